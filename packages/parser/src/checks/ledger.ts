// What each item does to the pages that are selected before it.

import type { Visits } from '../diagnostics/too-large.js';
import type { Item, Span } from '../syntax/items.js';
import type { TypedItem } from '../reading/typed-item.js';
import { Mask, partsOf } from '../selection/mask.js';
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
  /** Of an `inherited` removal: it names a page that those removals have named, or one far from all that are selected. */
  readonly removesAgain: boolean;
  readonly reachesOutside: boolean;
  /** Whether its last page was selected before it, and the document's last. */
  readonly hadItsEnd: boolean;
  readonly hadLastPage: boolean;
  /** Of an item that adds: whether it selects a page again that has been removed. */
  readonly bringsBack: () => boolean;
  /** Whether every page from one to another has been added by some item before it. */
  readonly wereAdded: (first: number, last: number) => boolean;
}

/** Is shown each item from the first that removes or might, right after its run was added. */
export class Ledger {
  readonly #selected: Mask;
  /** The pages of the first `size` runs that add. Few checks ask for them. */
  #added: { readonly pages: Mask; size: number } | undefined;
  readonly #runs: Runs;
  readonly #lastPage: number;
  /** How many runs `#selected` has taken in. */
  #seen = 0;
  #lowest = Infinity;
  #highest = 0;
  /** Where the last item that added ends, or where a spec starts that opens with a removal. */
  #start = 0;
  #leads = false;
  /** The removals since then: where they end, and the pages of those before the run at `next`. */
  #removed: { end: number; isByBang: boolean; pages: Mask | undefined; next: number } | undefined;

  constructor(runs: Runs, lastPage: number, visits: Visits) {
    this.#selected = new Mask(visits);
    this.#runs = runs;
    this.#lastPage = lastPage;
  }

  enter(item: TypedItem): Effect {
    const runs = this.#runs;
    this.#catchUp(runs.size - 1);
    const run = runs.get(this.#seen++);
    const before = {
      run,
      removals: this.#removed && { start: this.#start, end: this.#removed.end },
      removalsLead: this.#leads,
      isByBang: this.#removed?.isByBang ?? false,
      reachesOutside: this.#reachesOutside(run),
      hadItsEnd: this.#selected.has(Math.max(lastOf(run), 1)),
      hadLastPage: this.#selected.has(this.#lastPage),
      wereAdded: (first: number, last: number) => this.#addedPages().hasRange(first, last),
    };
    if (run.removes) {
      const removesAgain = item.origin === 'inherited' && this.#removesAgain(run, runs.size - 1);
      this.#noteRemoval(run, runs.size - 1, item.removedBy === 'bang');
      return { ...before, removesAgain, changed: this.#selected.delete(run), bringsBack: () => false };
    }
    const changed = this.#add(run);
    // After the 5 of `1-10, !3, 5, 7`, the 7 may as well be meant to remove.
    if (changed > 0 || isMarked(item)) this.#removed = undefined;
    if (item.origin === 'implied') [this.#start, this.#leads] = [item.start, true];
    const bringsBack = (): boolean =>
      changed > partsOf(run, this.#addedPages(), false).reduce((sum, { count }) => sum + count, 0);
    return { ...before, removesAgain: false, changed, bringsBack };
  }

  /**
   * Follows the run of an item in the notation, which is to have this index among the runs. Where a check might doubt
   * the item, it gives false and changes nothing. A removal `inherits` unless it has a `!`.
   */
  pass(run: ItemRun, index: number, inherits: boolean): boolean {
    if (!run.removes && !this.#removed) return true;
    this.#catchUp(index);
    if (run.removes) {
      if (inherits && run.count > 1 && (this.#reachesOutside(run) || this.#removesAgain(run, index)))
        return false;
      if (this.#selected.delete(run) === 0) return false;
      this.#noteRemoval(run, index, !inherits);
    } else {
      if (this.#leads || partsOf(run, this.#selected, false).length === 0) return false;
      this.#add(run);
      this.#removed = undefined;
    }
    this.#seen++;
    return true;
  }

  /** Takes in the runs before an index. All that it has not been shown add. */
  #catchUp(index: number): void {
    while (this.#seen < index) this.#add(this.#runs.get(this.#seen++));
  }

  /** By the runs before the latest. */
  #addedPages(): Mask {
    const added = (this.#added ??= { pages: new Mask(this.#selected.visits), size: 0 });
    for (const run of this.#runs.slice(added.size, this.#seen - 1)) if (!run.removes) added.pages.add(run);
    added.size = this.#seen - 1;
    return added.pages;
  }

  /** `odd except 3, 11-20` may end on the even page next to the last odd one. */
  #reachesOutside(run: Run): boolean {
    const up = ascending(run);
    return up.first < this.#lowest - 1 || lastOf(up) > this.#highest + 1;
  }

  #noteRemoval({ end }: ItemRun, index: number, isByBang: boolean): void {
    const removed = (this.#removed ??= { end, isByBang, pages: undefined, next: index });
    removed.end = end;
    removed.isByBang = isByBang;
  }

  /** Whether the removals before the run at an index have named one of its pages. */
  #removesAgain(run: Run, index: number): boolean {
    const removed = this.#removed;
    if (!removed) return false;
    const pages = (removed.pages ??= new Mask(this.#selected.visits));
    for (const earlier of this.#runs.slice(removed.next, index)) if (earlier.removes) pages.add(earlier);
    removed.next = index;
    return run.count > 0 && partsOf(run, pages, true).length > 0;
  }

  /** Gives how many pages were new. */
  #add(run: ItemRun): number {
    const up = ascending(run);
    this.#lowest = Math.min(this.#lowest, up.first);
    this.#highest = Math.max(this.#highest, lastOf(up));
    [this.#start, this.#leads] = [run.end, false];
    return this.#selected.add(run);
  }
}

/** `#5` is how a person says that a page is meant as it stands. */
export function isMarked({ from }: Item): boolean {
  return from.kind === 'physical' && from.numeral >= 0;
}
