import type { Diagnostic, ErrorCode } from '../diagnostics/diagnostic.js';
import { SpecError } from '../errors.js';
import { DEFAULT_MAX_PAGES, MAX_DIAGNOSTICS, MAX_PAGE, MAX_TEXT_LENGTH, MAX_VISITS } from '../limits.js';
import { NotationReader, type Listener } from '../notation/reader.js';
import type { Run } from '../selection/run.js';
import type { Span } from '../syntax/items.js';
import { check } from './check.js';
import { diagnostic, fixOf, wordingOf } from './diagnose.js';
import { readingsOf } from './readings.js';
import { applyRemovals, type TypedRun } from './removals.js';
import { Selection, type MiniSelection } from './selection.js';

/** They mean what they do in `@pages/parser`. Any other option throws `invalid-argument`. */
export interface MiniOptions {
  /** 1 to 999,999. Without it, `last`, `odd`, `8-` and the like give `needs-page-count`. */
  readonly pageCount?: number | null | undefined;
  /** A cap on the pages that are left after removals. */
  readonly maxSelected?: number | undefined;
  /** Blank text, or no pages left, is an empty selection instead of an error. */
  readonly allowEmpty?: boolean | undefined;
  /** Text with a second likely meaning is always an error here. */
  readonly ambiguous?: 'error' | undefined;
}

/** Mini has no warnings, so the diagnostics are empty when it is `ok`. */
export type MiniResult =
  | { readonly ok: true; readonly selection: MiniSelection; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: Diagnostic[] };

type Refuse = NonNullable<Listener['refuse']>;

interface ItemRun extends TypedRun, Span {
  /** It is meant even where it changes nothing: `#5`, and the `!last` that serves documents of any length. */
  readonly isFirm: boolean;
}

function isAllowed(name: string, value: unknown): boolean {
  const isCount = Number.isSafeInteger(value) && (value as number) > 0;
  if (name === 'pageCount') return value === null || (isCount && (value as number) <= MAX_PAGE);
  if (name === 'maxSelected') return isCount;
  return name === 'allowEmpty' ? typeof value === 'boolean' : name === 'ambiguous' && value === 'error';
}

function itself(number: number): number {
  return number;
}

/** Follows the runs, and refuses the first that removes nothing, or that may be meant to remove. */
function doubtRemovals(
  [first, second]: readonly Span[],
  refuse: Refuse,
): (run: ItemRun, changed: number) => void {
  /** What the items so far end in. A `leading` removal has no typed pages before it. */
  let latest: 'pages' | 'removal' | 'leading' | 'doubt' | undefined;
  return (run, changed) => {
    if (latest === 'doubt') return;
    // `!3, 1-10` and `1-10, !3, 5`
    const isDoubted = run.removes
      ? changed === 0
      : changed < run.count && (latest === 'leading' || (latest === 'removal' && changed === 0));
    if (isDoubted && !run.isFirm) {
      refuse(run.removes ? 'removes-nothing' : 'looks-like-removal', run);
      latest = 'doubt';
    } else if (!run.removes) {
      // The `all` before a leading `!` ends where that does.
      latest = run === first && run.end === second?.end ? 'leading' : 'pages';
    } else if (latest === 'pages') {
      latest = 'removal';
    }
  };
}

/**
 * Reads the notation of a print dialog, such as `1-3, 5`, `8-` or `odd, !3`. No text makes it throw. What it accepts,
 * `parsePages` of `@pages/parser` reads to the same pages with no diagnostic.
 *
 * @example
 * const result = parsePages('1-3, last', { pageCount: 10 });
 * if (result.ok) result.selection.toArray(); // [1, 2, 3, 10]
 */
export function parsePages(text: string, options: MiniOptions = {}): MiniResult {
  check(typeof text === 'string', 'text');
  check(Object(options) === options, 'options');
  for (const [name, value] of Object.entries(options))
    check(value === undefined || isAllowed(name, value), name);

  const { maxSelected = Infinity, allowEmpty } = options;
  const pageCount = options.pageCount ?? undefined;
  const all = { start: 0, end: text.length };
  const diagnostics: Diagnostic[] = [];
  const mayRemove = text.includes('!') || text.includes('！');
  /** Only a text with a removal needs more than the pages of its items. */
  const runs: Run[] = [];
  const items: ItemRun[] = [];
  let named = 0;
  let hasItems = false as boolean;

  const refuse: Refuse = (code, span, item) => {
    const readings = item === span ? readingsOf(text, code, item, pageCount) : undefined;
    const fix = item === span ? readings?.fix : item && fixOf(text, item, span, pageCount);
    const wording = wordingOf(code, pageCount, readings?.keep);
    return diagnostics.push(diagnostic(text, code, readings?.at ?? span, wording, fix)) < MAX_DIAGNOSTICS;
  };
  const refuseSize = (limit: number, reason: string): false => {
    const message = `The limit is ${limit} ${reason === 'text' ? 'characters' : 'pages'}.`;
    diagnostics.push(diagnostic(text, 'too-large', all, [message, { limit, reason }]));
    return false;
  };
  const add: Listener['add'] = (first, count, step, start, end, item) => {
    // With an item missing, nothing can be said of the others together.
    if (diagnostics.length > 0) return true;
    if ((named += count) > DEFAULT_MAX_PAGES) return refuseSize(DEFAULT_MAX_PAGES, 'pages');
    if (named > maxSelected && !mayRemove) return refuseSize(maxSelected, 'selected');
    hasItems = true;
    const removes = !!item?.removes;
    const isFirm = !!item && (removes ? !item.from.value && !item.to.value : item.from.text.startsWith('#'));
    if (count === 0 && !removes) return true;
    if (mayRemove) items.push({ first, count, step, start, end, removes, isFirm });
    else runs.push({ first, count, step });
    return true;
  };

  const numbering = { pageCount, highest: pageCount, offset: 0, pageOf: itself };
  if (text.length > MAX_TEXT_LENGTH) refuseSize(MAX_TEXT_LENGTH, 'text');
  else new NotationReader(text, numbering, { add, refuse }).read(0);
  if (diagnostics.length > 0) return { ok: false, diagnostics };

  const visits = Math.max(MAX_VISITS, text.length);
  const kept = mayRemove ? applyRemovals(items, visits, doubtRemovals(items, refuse)) : runs;
  if (!kept) refuseSize(visits, 'visits');
  else if (diagnostics.length === 0) {
    const selection = new Selection(kept);
    if (selection.length > maxSelected) refuseSize(maxSelected, 'selected');
    else if (selection.length > 0 || allowEmpty) return { ok: true, selection, diagnostics };
    else refuse(hasItems ? 'selects-nothing' : 'empty-spec', all);
  }
  return { ok: false, diagnostics };
}

/** As `parsePages`, but a bad spec throws a `SpecError`, with `diagnostics` and the first one's `code`. */
export function parsePagesOrThrow(text: string, options?: MiniOptions): MiniSelection {
  const result = parsePages(text, options);
  if (result.ok) return result.selection;
  const { code, message } = result.diagnostics[0]!;
  throw new SpecError(code as ErrorCode, message, result.diagnostics);
}
