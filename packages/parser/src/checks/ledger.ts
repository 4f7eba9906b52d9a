// What each item does to the pages that are selected before it.

import type { Item, Span } from '../syntax/items.js';
import type { TypedItem } from '../reading/typed-item.js';
import { Mask } from '../selection/mask.js';
import { ascending, lastOf, type Run } from '../selection/run.js';
import type { ItemRun, Runs } from '../selection/runs.js';

export interface Effect {
  readonly run: Run;
  /** How many pages it selects anew, or takes away. */
  readonly changed: number;
  /** The removals since the last item that added, and whether the spec starts with them. */
  readonly removals: Span | undefined;
  readonly removalsLead: boolean;
  /** Whether the latest of them has a `!`. */
  readonly isByBang: boolean;
  /** Of a removal: it names a page that those removals have named, or one far from all that are selected. */
  readonly removesAgain: boolean;
  readonly reachesOutside: boolean;
  /** Whether its last page was selected before it, and the document's last. */
  readonly hadItsEnd: boolean;
  readonly hadLastPage: boolean;
  /** Whether every page from one to another has been added by some item so far. */
  readonly wereAdded: (first: number, last: number) => boolean;
}

/** Is shown each item from the first that removes or might, right after its run was added. */
export class Ledger {
  readonly #selected = new Mask();
  readonly #added = new Mask();
  readonly #runs: Runs;
  readonly #lastPage: number;
  /** How many runs `#selected` has taken in. */
  #seen = 0;
  #lowest = Infinity;
  #highest = 0;
  /** Where the last item that added ends, or where a spec starts that opens with a removal. */
  #start = 0;
  #leads = false;
  /** The pages of the removals since then, and where they end. */
  #removed: { readonly pages: Mask; end: number; isByBang: boolean } | undefined;

  constructor(runs: Runs, lastPage: number) {
    this.#runs = runs;
    this.#lastPage = lastPage;
  }

  enter(item: TypedItem): Effect {
    const runs = this.#runs;
    while (this.#seen < runs.size - 1) this.#add(runs.get(this.#seen++));
    const run = runs.get(this.#seen++);
    const up = ascending(run);
    const before = {
      run,
      removals: this.#removed && { start: this.#start, end: this.#removed.end },
      removalsLead: this.#leads,
      isByBang: this.#removed?.isByBang ?? false,
      // `odd except 3, 11-20` may end on the even page next to the last odd one.
      reachesOutside: up.first < this.#lowest - 1 || lastOf(up) > this.#highest + 1,
      hadItsEnd: this.#selected.has(Math.max(lastOf(run), 1)),
      hadLastPage: this.#selected.has(this.#lastPage),
      wereAdded: (first: number, last: number) => this.#added.hasRange(first, last),
    };
    if (run.removes) {
      const removed = (this.#removed ??= { pages: new Mask(), end: 0, isByBang: false });
      [removed.end, removed.isByBang] = [item.end, item.removedBy === 'bang'];
      return {
        ...before,
        removesAgain: removed.pages.add(run) < run.count,
        changed: this.#selected.delete(run),
      };
    }
    const changed = this.#add(run);
    // After the 5 of `1-10, !3, 5, 7`, the 7 may as well be meant to remove.
    if (changed > 0 || isMarked(item)) this.#removed = undefined;
    if (item.origin === 'implied') [this.#start, this.#leads] = [item.start, true];
    return { ...before, removesAgain: false, changed };
  }

  /** Gives how many pages were new. */
  #add(run: ItemRun): number {
    const up = ascending(run);
    this.#lowest = Math.min(this.#lowest, up.first);
    this.#highest = Math.max(this.#highest, lastOf(up));
    [this.#start, this.#leads] = [run.end, false];
    this.#added.add(run);
    return this.#selected.add(run);
  }
}

/** `#5` is how a person says that a page is meant as it stands. */
export function isMarked({ from }: Item): boolean {
  return from.kind === 'physical' && from.numeral >= 0;
}
