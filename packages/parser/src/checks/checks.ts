import type { Doubt, Report } from '../diagnostics/report.js';
import { MAX_DIAGNOSTICS, MAX_PAGE } from '../limits.js';
import type { Settings } from '../settings/options.js';
import type { Style } from '../reading/read.js';
import type { TypedItem } from '../reading/typed-item.js';
import type { Run } from '../selection/run.js';
import type { ItemRun, Runs } from '../selection/runs.js';
import { isBareReversal } from './clauses.js';
import { Ledger } from './ledger.js';
import { CHECKS } from './doubts.js';

/** A clause is short, so no check looks further back. */
export const MAX_LIST_LENGTH = 8;

/** Shows each item of one text to the checks, right after the resolver has seen it. */
export class Checks {
  readonly #list: TypedItem[] = [];
  readonly #added: { readonly item: TypedItem; readonly run: Run }[] = [];
  #ledger: Ledger | undefined;
  /** With an item missing, a removal that seems to find nothing may be right. */
  #isWhole: boolean;
  /** The latest item in doubt that selects a removed page again. No `keep` may confirm it. */
  #broughtBack: TypedItem | undefined;
  /** Doubts that count only in a text of some style. */
  readonly #waiting: Record<keyof Style, Doubt[]> = { isProse: [], hasLabels: [] };

  constructor(
    readonly text: string,
    readonly settings: Settings,
    readonly report: Report,
    readonly runs: Runs,
  ) {
    this.#isWhole = !settings.defersRemovals;
  }

  /** Whether no item has said which pages are wanted, so that one that seems to remove may be those. */
  get awaitsPages(): boolean {
    return this.#added.every(({ item }) => isBareReversal(item));
  }

  /** Whether there is room for another doubt of a number among labels. */
  get mindsLabels(): boolean {
    return this.#waiting.hasLabels.length < MAX_DIAGNOSTICS;
  }

  /** Is shown the run of an item that the rules have not read, before it is added. False if it must be read after all. */
  pass(run: ItemRun, inherits: boolean): boolean {
    const { report } = this;
    // The next few items that add may narrow an `odd` or an `8-`.
    if (!run.removes && this.#added.some(({ item }) => item.from.numeral < 0 || item.to.numeral < 0))
      return false;
    this.#isWhole &&= report.errors.length === 0 && !report.isFullOfDoubts(run.start);
    if (!this.#isWhole) return true;
    if (run.removes) this.#openLedger();
    return this.#ledger?.pass(run, this.runs.size, inherits) ?? true;
  }

  /** `isResolved` tells whether the item's run is the latest of the runs. */
  push(item: TypedItem, isResolved: boolean): void {
    const { text, settings, report } = this;
    this.#isWhole &&= isResolved && report.errors.length === 0;
    if (item.kind === 'remove' || item.origin) this.#openLedger();
    const effect = this.#isWhole ? this.#ledger?.enter(item) : undefined;
    if (item.origin === 'implied') return;

    const list = this.#list;
    if (item.joint === 'none') list.length = 0;
    const run = isResolved ? this.runs.get(this.runs.size - 1) : undefined;
    const scene = { text, settings, item, previous: list.at(-1), list, run, added: this.#added, effect };
    for (const { find, needs } of CHECKS) {
      const found = find(scene);
      if (found && effect?.bringsBack()) this.#broughtBack = item;
      const doubt =
        found && this.#broughtBack && found.at.start < this.#broughtBack.end ? { ...found, keep: [] } : found;
      if (doubt && !needs) report.doubt(doubt);
      else if (doubt && needs && this.#waiting[needs].length < MAX_DIAGNOSTICS)
        this.#waiting[needs].push(doubt);
    }
    if (run && item.kind === 'add' && this.#added.push({ item, run }) > MAX_LIST_LENGTH) this.#added.shift();
    if (list.push(item) > MAX_LIST_LENGTH) list.shift();
  }

  /** At the end of the text. */
  close(style: Style): void {
    for (const needs of ['hasLabels', 'isProse'] as const) {
      if (style[needs]) for (const doubt of this.#waiting[needs]) this.report.doubt(doubt);
    }
  }

  #openLedger(): void {
    this.#ledger ??= new Ledger(this.runs, this.settings.pageCount ?? MAX_PAGE, this.report.visits);
  }
}
