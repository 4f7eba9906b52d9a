import { checkOrder, checkPage, checkPositive, invalid, isPage } from './checks.js';

/** The pages from `first` to `last`, both included. `first` is at least 1 and at most `last`. */
export interface PageRange {
  readonly first: number;
  readonly last: number;
}

export interface RangePagesOptions {
  /** Start at `last` and go down. */
  readonly backward?: boolean | undefined;
  /** The distance between pages, counted from where the walk starts. 1 by default. */
  readonly step?: number | undefined;
}

export function checkRange(range: unknown): asserts range is PageRange {
  if (typeof range !== 'object' || range === null || !('first' in range))
    throw invalid('range', '{ first, last }', range);
  const { first, last } = range as Partial<PageRange>;
  checkPage('first', first);
  checkPage('last', last);
  checkOrder(first, last);
}

/**
 * The range between two pages, given in either order. A page below 1 throws `page-below-one`.
 *
 * @example pageRange(7, 3) // { first: 3, last: 7 }
 */
export function pageRange(a: number, b: number): PageRange {
  checkPage('a', a);
  checkPage('b', b);
  return { first: Math.min(a, b), last: Math.max(a, b) };
}

/** How many pages the range holds: 3 to 7 holds five. */
export function rangeSize(range: PageRange): number {
  checkRange(range);
  return range.last - range.first + 1;
}

/** False for any number that is no page, such as 3.5. */
export function rangeHas(range: PageRange, page: number): boolean {
  checkRange(range);
  return isPage(page) && range.first <= page && page <= range.last;
}

/** Whether the ranges share a page. 1 to 3 and 4 to 6 only touch. */
export function rangesOverlap(a: PageRange, b: PageRange): boolean {
  checkRange(a);
  checkRange(b);
  return a.first <= b.last && b.first <= a.last;
}

/**
 * The range's pages, one at a time. The result can be iterated again.
 *
 * @example [...rangePages(pageRange(1, 6), { backward: true, step: 2 })] // [6, 4, 2]
 */
export function rangePages(range: PageRange, options: RangePagesOptions = {}): Iterable<number> {
  checkRange(range);
  if (Object(options) !== options) throw invalid('options', 'an object', options);
  const { first, last } = range;
  const { backward = false, step = 1 } = options;
  if (typeof backward !== 'boolean') throw invalid('backward', 'a boolean', backward);
  checkPositive('step', step);
  return {
    *[Symbol.iterator](): Generator<number> {
      for (let offset = 0; offset <= last - first; offset += step)
        yield backward ? last - offset : first + offset;
    },
  };
}
