// Page p is the engine's half-open range [p - 1, p), so pages `first` to `last` are [first - 1, last).

import { BasePageSet, checkPageSet, isPageSet } from './base-page-set.js';
import {
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  forEachPair,
  isPage,
} from './checks.js';
import { Boundaries } from './engine/boundaries.js';
import { DIFFERENCE, INTERSECTION, merge, SYMMETRIC_DIFFERENCE, UNION } from './engine/merge.js';
import { PageIterator } from './page-iterator.js';
import { checkRange, type PageRange } from './page-range.js';
import type { ReadonlyPageSet } from './readonly-page-set.js';

/**
 * A set of pages from 1 to 2^53-1, kept as merged ranges. Cost depends on the number of ranges, never on their width:
 * edits and lookups are logarithmic, and set algebra is linear.
 *
 * @example
 * const pages = new PageSet([7, { first: 1, last: 5 }]);
 * pages.addRange(6, 9); // 3
 * pages.toString(); // '1-9'
 */
export class PageSet extends BasePageSet {
  #bounds = new Boundaries();

  /**
   * Takes pages and ranges in any order, overlapping or not; another set is copied range by range. Throws
   * `page-below-one` or `range-reversed`.
   */
  constructor(items?: Iterable<number | PageRange>) {
    super();
    if (items === undefined) return;
    checkIterable('items', items);
    for (const item of isPageSet(items) ? items.ranges() : items) {
      if (typeof item === 'object') this.#addChecked(item);
      else this.add(item);
    }
  }

  /** Reads what `toJSON` wrote, once parsed. Throws as the constructor does, and `invalid-argument` on any other shape. */
  static fromJSON(json: unknown): PageSet {
    const set = new PageSet();
    forEachPair(json, (first, last) => set.#addChecked({ first, last }));
    return set;
  }

  static #over(bounds: Boundaries): PageSet {
    const set = new PageSet();
    set.#bounds = bounds;
    return set;
  }

  get [Symbol.toStringTag](): string {
    return 'PageSet';
  }

  get size(): number {
    return this.#bounds.root.length;
  }

  get rangeCount(): number {
    return this.#bounds.root.rangeCount;
  }

  has(page: number): boolean {
    return isPage(page) && this.#bounds.root.has(page - 1);
  }

  hasRange(first: number, last: number): boolean {
    checkEnds(first, last);
    const low = Math.min(first, last);
    return this.has(low) && this.rangeLast(low) >= Math.max(first, last);
  }

  overlaps(first: number, last: number): boolean {
    checkEnds(first, last);
    const range = this.#bounds.root.rangeAfter(Math.min(first, last) - 1);
    return range !== undefined && range.start < Math.max(first, last);
  }

  rangeAt(index: number): PageRange | undefined {
    checkInteger('index', index);
    if (index < 0 || index >= this.rangeCount) return undefined;
    const { start, end } = this.#bounds.root.rangeAt(index);
    return { first: start + 1, last: end };
  }

  rank(page: number): number {
    checkInteger('page', page);
    return this.#bounds.root.lengthBefore(page);
  }

  next(page: number): number | undefined {
    checkInteger('page', page);
    const range = this.#bounds.root.rangeAfter(page);
    return range && Math.max(range.start, page) + 1;
  }

  previous(page: number): number | undefined {
    checkInteger('page', page);
    const range = this.#bounds.root.rangeBefore(page - 1);
    return range && Math.min(range.end, page - 1);
  }

  values(): IterableIterator<number> {
    return new PageIterator(this.#bounds, 1);
  }

  backward(): IterableIterator<number> {
    return new PageIterator(this.#bounds, -1);
  }

  /** A page below 1 throws `page-below-one`. */
  add(page: number): this {
    checkPage('page', page);
    this.#bounds.paint(page - 1, page, true);
    return this;
  }

  /** Whether the page was there. False for any number that is no page. */
  delete(page: number): boolean {
    return isPage(page) && this.#bounds.paint(page - 1, page, false) > 0;
  }

  /** Returns how many pages were new. An end below 1 is raised to 1, and then reversed ends are swapped. */
  addRange(first: number, last: number): number {
    return this.#paint(first, last, true);
  }

  /** Returns how many pages went. Ends are read as in `addRange`, so `deleteRange(-3, 0)` removes page 1. */
  deleteRange(first: number, last: number): number {
    return this.#paint(first, last, false);
  }

  clear(): void {
    this.#bounds.clear();
  }

  clone(): PageSet {
    return PageSet.#over(this.#bounds.clone());
  }

  /** A new set of the pages in either. */
  union(other: ReadonlyPageSet): PageSet {
    return this.#merge(other, UNION);
  }

  /** A new set of the pages in both. */
  intersection(other: ReadonlyPageSet): PageSet {
    return this.#merge(other, INTERSECTION);
  }

  /** A new set of the pages in this one but not in `other`. */
  difference(other: ReadonlyPageSet): PageSet {
    return this.#merge(other, DIFFERENCE);
  }

  /** A new set of the pages in exactly one of the two. */
  symmetricDifference(other: ReadonlyPageSet): PageSet {
    return this.#merge(other, SYMMETRIC_DIFFERENCE);
  }

  /** A new set of the pages from 1 to `pageCount` that this one lacks. `pageCount` may be 0. */
  complement(pageCount: number): PageSet {
    checkCount('pageCount', pageCount);
    const all = new PageSet();
    all.#bounds.paint(0, pageCount, true);
    return all.difference(this);
  }

  protected pageAt(index: number): number {
    return this.#bounds.root.pointAt(index) + 1;
  }

  protected rangeFirst(member: number): number {
    return this.#bounds.root.rangeAfter(member - 1)!.start + 1;
  }

  protected rangeLast(member: number): number {
    return this.#bounds.root.rangeAfter(member - 1)!.end;
  }

  #addChecked(range: unknown): void {
    checkRange(range);
    this.#bounds.paint(range.first - 1, range.last, true);
  }

  #paint(first: number, last: number, covered: boolean): number {
    checkEnds(first, last);
    return this.#bounds.paint(Math.max(Math.min(first, last), 1) - 1, Math.max(first, last, 1), covered);
  }

  #merge(other: ReadonlyPageSet, table: number): PageSet {
    checkPageSet(other);
    const operand = other instanceof PageSet ? other : new PageSet(other);
    return PageSet.#over(merge(this.#bounds, operand.#bounds, table));
  }
}
