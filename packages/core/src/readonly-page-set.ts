import type { PageRange } from './page-range.js';

/**
 * A set of page numbers, seen as ranges that ascend and never touch. `PageSet` and `PageBitset` both are one.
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
  /** The range at a zero-based index. Undefined outside 0 to `rangeCount - 1`. */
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

  /** Throws `too-large` past 10,000,000 pages. */
  toArray(): number[];
  /** The ranges as `[first, last]` pairs: `[[1, 5], [10, 15]]`. */
  toJSON(): [number, number][];
  /** Such as `1-5, 7, 10-15`. The empty set gives the empty string. */
  toString(): string;

  /** Whether both hold the same pages, whatever their kind. */
  equals(other: ReadonlyPageSet): boolean;
  isSubsetOf(other: ReadonlyPageSet): boolean;
  isSupersetOf(other: ReadonlyPageSet): boolean;
  isDisjointFrom(other: ReadonlyPageSet): boolean;
}
