import type { PageRange } from './page-range.js';
import type { PageSet } from './page-set.js';
import type { Selection } from './selection.js';

/** All that one set asks of another, so that a set of another version will do. */
export type OtherSet = Pick<
  ReadonlyPageSet,
  'size' | 'last' | 'ranges' | 'hasRange' | 'overlaps' | 'isSubsetOf'
>;

/** A `PageSet`, a `PageBitset`, or a selection, full or mini, whose order and repeats do not count. */
export type SetOrSelection = OtherSet | Selection;

/**
 * A set of page numbers, seen as ranges that ascend and never touch. It has every question that `PageSet` and
 * `PageBitset` answer alike. A set that it makes is of its own class, but for `chunks`.
 *
 * An iterator whose set changes goes on from the last page it gave, over the set as it now is.
 */
export interface ReadonlyPageSet extends Iterable<number> {
  /** The number of pages. */
  readonly size: number;
  readonly isEmpty: boolean;
  /** The number of ranges: 2 for `1-5, 7`. */
  readonly rangeCount: number;
  /** The lowest page, or undefined when empty. */
  readonly first: number | undefined;
  /** The highest page, or undefined when empty. */
  readonly last: number | undefined;
  /** As `first`, but throws `no-pages` when empty. */
  firstOrThrow(): number;
  /** As `last`, but throws `no-pages` when empty. */
  lastOrThrow(): number;

  /** False for any number that is no page, such as 0, 1.5 or NaN. */
  has(page: number): boolean;
  /** Whether every page between the ends is in the set. The ends may come in either order. */
  hasRange(first: number, last: number): boolean;
  /** Whether any page between the ends is in the set. The ends may come in either order. */
  overlaps(first: number, last: number): boolean;
  /** The whole range that holds `page`: in `1-5, 7`, `rangeOf(3)` is 1 to 5. */
  rangeOf(page: number): PageRange | undefined;
  /** The range at a zero-based index. A negative index counts from the end, as in `at`. */
  rangeAt(index: number): PageRange | undefined;
  /** The page at a zero-based index. A negative index counts from the end, as in `Array.prototype.at`. */
  at(index: number): number | undefined;
  /** How many pages are at or below `page`, which may be any safe integer. */
  rank(page: number): number;
  /** The nearest member strictly after `page`, which may be any safe integer. */
  next(page: number): number | undefined;
  /** The nearest member strictly before `page`, which may be any safe integer. */
  previous(page: number): number | undefined;

  /** The pages in ascending order, lazily. */
  values(): IterableIterator<number>;
  /** The same as `values`, so that native `Set` methods accept this set. */
  keys(): IterableIterator<number>;
  /** The pages in descending order, lazily. */
  backward(): IterableIterator<number>;
  /** The ranges in ascending order, lazily. */
  ranges(): IterableIterator<PageRange>;
  /**
   * New sets of `size` pages each, ascending and lazily; the last may have fewer. No range is expanded.
   *
   * @example Array.from(new PageSet([1, 2, 5, 6, 7]).chunks(3), String) // ['1-2, 5', '6-7']
   */
  chunks(size: number): IterableIterator<PageSet>;

  /** Throws `too-large` past 10,000,000 pages. */
  toArray(): number[];
  /** As `toArray`, but zero-based, as PDF libraries want. */
  toIndices(): number[];
  /**
   * The ranges in ascending order, with both ends included. `base` is the number of the first page: 1 by default, or 0.
   * Throws `too-large` past 10,000,000 ranges.
   *
   * @example new PageSet([1, 2, 3, 7]).toRanges({ base: 0 }) // [{ first: 0, last: 2 }, { first: 6, last: 6 }]
   */
  toRanges(options?: { readonly base?: 0 | 1 | undefined }): { first: number; last: number }[];
  /** The ranges as `[first, last]` pairs: `[[1, 5], [10, 15]]`. */
  toJSON(): [number, number][];
  /** Such as `1-5, 7, 10-15`. The empty set gives the empty string. */
  toString(): string;

  /** Whether both hold the same pages, whatever their kind. */
  equals(other: SetOrSelection): boolean;
  isSubsetOf(other: SetOrSelection): boolean;
  isSupersetOf(other: SetOrSelection): boolean;
  isDisjointFrom(other: SetOrSelection): boolean;

  clone(): ReadonlyPageSet;
  /** A new set of the pages in either. */
  union(other: SetOrSelection): ReadonlyPageSet;
  /** A new set of the pages in both. */
  intersection(other: SetOrSelection): ReadonlyPageSet;
  /** A new set of the pages in this one but not in `other`. */
  difference(other: SetOrSelection): ReadonlyPageSet;
  /** A new set of the pages in exactly one of the two. */
  symmetricDifference(other: SetOrSelection): ReadonlyPageSet;
}
