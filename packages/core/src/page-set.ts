// Page p is the engine's half-open range [p - 1, p), so pages `first` to `last` are [first - 1, last).

import { BasePageSet, isPageSet } from './base-page-set.js';
import {
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  forEachPair,
  isPage,
  MAX_PAGE,
  settleEnds,
} from './checks.js';
import { difference, intersection, shifted, symmetricDifference, union } from './engine/algebra.js';
import { collect, type AddRange } from './engine/collect.js';
import { BEYOND } from './engine/node.js';
import { lengthBefore, overlaps, pointAt, rangeAt, spanAt } from './engine/search.js';
import { Tree } from './engine/tree.js';
import { meets, sameBoundaries } from './engine/walk.js';
import { PageError } from './errors.js';
import { combineWith, holdTree, paintOn, rootOf, treeOf } from './holder.js';
import { PageIterator } from './page-iterator.js';
import { checkRange, type PageRange } from './page-range.js';
import { rangesIn } from './range-iterator.js';
import type { OtherSet, SetOrSelection } from './readonly-page-set.js';
import { addRuns, isSelection } from './selection.js';

/**
 * A set of pages from 1 to 2^53-1, kept as merged ranges. Cost depends on the number of ranges, never on their width:
 * edits and lookups are logarithmic, a clone costs what is later changed, and algebra at most linear time.
 *
 * @example
 * const pages = new PageSet([7, { first: 1, last: 5 }]);
 * pages.addRange(6, 9); // 3
 * pages.toString(); // '1-9'
 */
export class PageSet extends BasePageSet {
  /**
   * Takes pages and ranges in any order, overlapping or not, another set, or a selection. Throws
   * `page-below-one` or `range-reversed`.
   */
  constructor(items?: Iterable<number | PageRange>);
  /** @internal */
  constructor(tree: Tree);
  constructor(items?: Iterable<number | PageRange> | Tree) {
    super();
    holdTree(this, items instanceof Tree ? items : read(items), contents);
  }

  /** Reads what `toJSON` wrote, once parsed. Throws as the constructor does, and `invalid-argument` on any other shape. */
  static fromJSON(json: unknown): PageSet {
    return new PageSet(collect((add) => forEachPair(json, (first, last) => addRange(add, { first, last }))));
  }

  get size(): number {
    return rootOf(this).length;
  }

  get rangeCount(): number {
    return rootOf(this).rangeCount;
  }

  has(page: number): boolean {
    return isPage(page) && spanAt(rootOf(this), page - 1).covered;
  }

  hasRange(first: number, last: number): boolean {
    checkEnds(first, last);
    const { covered, end } = spanAt(rootOf(this), Math.min(first, last) - 1);
    return covered && end >= Math.max(first, last);
  }

  overlaps(first: number, last: number): boolean {
    const { start, end } = settleEnds(first, last);
    return overlaps(rootOf(this), start, end);
  }

  rank(page: number): number {
    checkInteger('page', page);
    return lengthBefore(rootOf(this), page);
  }

  next(page: number): number | undefined {
    checkInteger('page', page);
    const { covered, end } = spanAt(rootOf(this), page);
    if (covered) return page + 1;
    return end < BEYOND ? end + 1 : undefined;
  }

  previous(page: number): number | undefined {
    checkInteger('page', page);
    const { covered, start } = spanAt(rootOf(this), page - 2);
    if (covered) return page - 1;
    return start > 0 ? start : undefined;
  }

  values(): IterableIterator<number> {
    return new PageIterator(treeOf(this), 1);
  }

  backward(): IterableIterator<number> {
    return new PageIterator(treeOf(this), -1);
  }

  ranges(): IterableIterator<PageRange> {
    return rangesIn(treeOf(this));
  }

  override equals(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    return set instanceof PageSet ? sameBoundaries(rootOf(this), rootOf(set)) : super.equals(set);
  }

  override isSubsetOf(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    return set instanceof PageSet ? !meets(rootOf(this), rootOf(set), 'gaps') : super.isSubsetOf(set);
  }

  override isDisjointFrom(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    return set instanceof PageSet ? !meets(rootOf(this), rootOf(set), 'ranges') : super.isDisjointFrom(set);
  }

  /** A page below 1 throws `page-below-one`. */
  add(page: number): this {
    checkPage('page', page);
    paintOn(this, page - 1, page, true);
    return this;
  }

  /** Whether the page was there. False for any number that is no page. */
  delete(page: number): boolean {
    return isPage(page) && paintOn(this, page - 1, page, false) > 0;
  }

  /** Returns how many pages were new. The ends may come in either order, and what lies below page 1 is left out. */
  addRange(first: number, last: number): number {
    return paintPages(this, first, last, true);
  }

  /** Returns how many pages went. Ends are read as in `addRange`, so `deleteRange(-3, 0)` removes nothing. */
  deleteRange(first: number, last: number): number {
    return paintPages(this, first, last, false);
  }

  /** Union in place. */
  addAll(other: SetOrSelection): this {
    combineWith(this, union, operand(this.asSet(other)));
    return this;
  }

  /** Intersection in place. */
  retainAll(other: SetOrSelection): this {
    combineWith(this, intersection, operand(this.asSet(other)));
    return this;
  }

  /** Difference in place. */
  deleteAll(other: SetOrSelection): this {
    combineWith(this, difference, operand(this.asSet(other)));
    return this;
  }

  clear(): void {
    paintOn(this, 0, BEYOND, false);
  }

  clone(): PageSet {
    return new PageSet(treeOf(this).clone());
  }

  union(other: SetOrSelection): PageSet {
    return new PageSet(union(treeOf(this), operand(this.asSet(other))));
  }

  intersection(other: SetOrSelection): PageSet {
    return new PageSet(intersection(treeOf(this), operand(this.asSet(other))));
  }

  difference(other: SetOrSelection): PageSet {
    return new PageSet(difference(treeOf(this), operand(this.asSet(other))));
  }

  symmetricDifference(other: SetOrSelection): PageSet {
    return new PageSet(symmetricDifference(treeOf(this), operand(this.asSet(other))));
  }

  /** A new set of the pages from 1 to `pageCount` that this one lacks. `pageCount` may be 0. */
  complement(pageCount: number): PageSet {
    checkCount('pageCount', pageCount);
    const all = new Tree();
    all.paint(0, pageCount, true);
    return new PageSet(difference(all, treeOf(this)));
  }

  /**
   * A new set of the same pages, in a document into which `by` pages were inserted before page `from`. The new pages
   * are not in it. A negative `by` means that so many were deleted from `from` on. It takes time linear in the ranges,
   * and throws `past-end` if a page would pass 2^53-1.
   *
   * @example new PageSet([1, 5, 6]).shift(2, 6).toString() // '1, 5, 8'
   */
  shift(by: number, from = 1): PageSet {
    checkInteger('by', by);
    checkPage('from', from);
    const last = this.last ?? 0;
    if (last >= from && by > MAX_PAGE - last)
      throw new PageError('past-end', `page ${last} shifted by ${by} is past the highest page, ${MAX_PAGE}`);
    return new PageSet(shifted(treeOf(this), from - 1, by));
  }

  protected pageAt(index: number): number {
    return pointAt(rootOf(this), index) + 1;
  }

  protected nthRange(index: number): PageRange | undefined {
    if (index >= this.rangeCount) return undefined;
    const { start, end } = rangeAt(rootOf(this), index);
    return { first: start + 1, last: end };
  }

  protected rangeFirst(member: number): number {
    return spanAt(rootOf(this), member - 1).start + 1;
  }

  protected rangeLast(member: number): number {
    return spanAt(rootOf(this), member - 1).end;
  }

  protected newPageSet(pages?: Iterable<number>): PageSet {
    return new PageSet(pages);
  }
}

/** Whatever a subclass makes of `toString`. */
function contents(this: PageSet): string {
  return PageSet.prototype.toString.call(this);
}

function addRange(add: AddRange, range: unknown): void {
  checkRange(range);
  add(range.first - 1, range.last);
}

function read(items: Iterable<number | PageRange> | undefined): Tree {
  if (items === undefined) return new Tree();
  checkIterable('items', items);
  if (items instanceof PageSet) return treeOf(items).clone();
  if (isSelection(items)) return collect((add) => addRuns(add, items));
  return collect((add) => {
    for (const item of isPageSet(items) ? items.ranges() : items) {
      if (typeof item === 'object') addRange(add, item);
      else {
        checkPage('page', item);
        add(item - 1, item);
      }
    }
  });
}

function operand(other: OtherSet): Tree {
  return other instanceof PageSet ? treeOf(other) : read(other.ranges());
}

function paintPages(set: PageSet, first: number, last: number, covered: boolean): number {
  const { start, end } = settleEnds(first, last);
  return paintOn(set, start, end, covered);
}
