import type { PageRange, PageSet } from '@pages/core';

/** Page numbers, ranges, selections and sets in some order. A selection or a set is such a list itself. */
export type Pages = Iterable<number | PageRange | Iterable<number>>;

export interface PageRun {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

/**
 * The pages that a spec selects, in the order typed and with repeats. It is immutable and lazy: `1-999999` costs what
 * `1-9` does until it is iterated.
 */
export interface PageSelection extends Iterable<number> {
  /** The number of pages, repeats included. */
  readonly length: number;
  readonly isEmpty: boolean;
  /** One selection for each item that still has pages, in typed order: `1-2, 5` has two. */
  readonly groups: readonly PageSelection[];
  /** Whether the page is selected. Logarithmic, once the first call has built an index. False for any number that is no page. */
  has(page: number): boolean;
  /** The page at a zero-based index. A negative index counts from the end, as in `Array.prototype.at`. */
  at(index: number): number | undefined;
  /**
   * The pages from index `start` up to `end`, counted as in `Array.prototype.slice`. No run is expanded. The groups are
   * what is left of each item; a slice of a sorted selection is one group.
   */
  slice(start?: number, end?: number): PageSelection;
  /**
   * Its pages that are in a set or a selection, with their order and repeats. No range is expanded, but one with a step
   * of 3 or more in `pages` costs a step for each page.
   *
   * @example parsePagesOrThrow('1-5, 1').filter(new PageSet([1, 4])).toString() // '1, 4, 1'
   */
  filter(pages: Pages): PageSelection;
  /**
   * Its pages at these positions, which count from 1, in the order given. Any other position throws `invalid-argument`.
   * This maps an excerpt's page numbers back to the original's.
   *
   * @example parsePagesOrThrow('10-12, 20').pick([4, 1]).toString() // '20, 10'
   */
  pick(positions: Pages): PageSelection;
  /**
   * The positions, from 1, at which these pages stand. This follows pages into an excerpt or a reordered copy.
   *
   * @example parsePagesOrThrow('10-12, 20, 11').positionsOf([11]).toString() // '2, 5'
   */
  positionsOf(pages: Pages): PageSet;
  /** Slices of `size` pages, in order and lazily; the last may be shorter. `1-20` by 15 gives `1-15` and `16-20`. */
  chunks(size: number): IterableIterator<PageSelection>;
  /**
   * One page from each group in turn, as one group: `1-3, 6-4` gives 1 6 2 5 3 4, which mends a duplex scan. A group
   * that runs out is passed over. Throws `too-large` past 10,000,000 pages.
   */
  collate(): PageSelection;
  /**
   * Its runs in order, lazily: one for each item of its text. Both ends are pages of the run, and `step` leads from
   * `first` to `last`, so it is negative going down. A single page has a step of 1.
   *
   * @example [...parsePagesOrThrow('9-1 odd, 4').runs()] // [{ first: 9, last: 1, step: -2 }, { first: 4, last: 4, step: 1 }]
   */
  runs(): IterableIterator<PageRun>;
  /** The pages from last to first, lazily. */
  backward(): IterableIterator<number>;
  /** Throws `too-large` past 10,000,000 pages. */
  toArray(): number[];
  /** As `toArray`, but zero-based, as PDF libraries want. */
  toIndices(): number[];
  /**
   * Ascending runs in the selection's order, with both ends included: `1-3, 6-5` gives 1 to 3, 6 to 6 and 5 to 5.
   * `base: 0` counts from zero. Throws `too-large` past 10,000,000 ranges.
   */
  toRanges(options?: { readonly base?: 0 | 1 | undefined }): PageRange[];
  /** A new set of the pages, without their order and repeats. */
  toSet(): PageSet;
  /**
   * A short spec, in physical pages, that raises no doubt. It parses back to the same sequence in mini, with no options,
   * and with those that made it, less a `dialect`. Under `numbering: 'labels'` or an `offset` it reads `#3-#4`, and so
   * does any range that would look abbreviated: `#36-#9`. The empty selection gives ''.
   */
  toString(): string;
  /** The same text, so that `JSON.stringify` keeps the pages. */
  toJSON(): string;
}
