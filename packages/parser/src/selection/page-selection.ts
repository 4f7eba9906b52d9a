import type { PageSet } from '@pages/core';

/**
 * The pages that a spec selects, in the order typed and with repeats. It is immutable and lazy: `1-999999` costs what
 * `1-9` does until it is iterated.
 */
export interface PageSelection extends Iterable<number> {
  /** The number of pages, repeats included. */
  readonly length: number;
  /** One selection for each item that still has pages, in typed order: `1-2, 5` has two. */
  readonly groups: readonly PageSelection[];
  /** Whether the page is selected. Logarithmic, once the first call has built an index. False for any number that is no page. */
  has(page: number): boolean;
  /** The page at a zero-based index. A negative index counts from the end, as in `Array.prototype.at`. */
  at(index: number): number | undefined;
  /** The pages from last to first, lazily. */
  backward(): IterableIterator<number>;
  /** Throws `too-large` past 10,000,000 pages. */
  toArray(): number[];
  /** As `toArray`, but zero-based, as PDF libraries want. */
  toIndices(): number[];
  /** A new set of the pages, without their order and repeats. */
  toSet(): PageSet;
  /** A short spec, in physical pages, that parses back to the same sequence. The empty selection gives ''. */
  toString(): string;
  /** The same text, so that `JSON.stringify` keeps the pages. */
  toJSON(): string;
}
