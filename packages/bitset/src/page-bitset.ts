import { PageSet, type PageRange } from '@pages/core';
import {
  BasePageSet,
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  checkRange,
  edited,
  FOR_QUESTIONS,
  forEachPair,
  invalid,
  isPage,
  isPageSet,
  isSelection,
  settleEnds,
  stateToEdit,
  type OtherSet,
  type SetOrSelection,
} from '@pages/core/internal';
import { and, andNot, or, xor } from './algebra.js';
import { BitIterator } from './bit-iterator.js';
import { Bits } from './bits.js';
import { bytesOf, readBytes } from './bytes.js';
import { bitsOf, bitsToEdit, holdBits } from './holder.js';
import { findBackward, findForward, meets, popcount, rangeStarts, selectBit } from './words.js';

/** V8 treats a constant of this module as fixed, but not an import. */
const BOX: typeof FOR_QUESTIONS = FOR_QUESTIONS;

/**
 * A set of pages from 1 to `pageCount`, one bit a page. `has`, `add` and `delete` take constant time. `at` and `rank` are
 * logarithmic once the first call has counted the pages. Ranges, algebra, `rangeAt` and `rangeCount` go a word at a time.
 *
 * @example
 * const seen = new PageBitset(999_999);
 * seen.addRange(1, 500); // 500
 * seen.complement().first; // 501
 */
export class PageBitset extends BasePageSet {
  /** @internal */
  declare readonly [BOX]: { open(set: PageBitset): Bits };

  /** `pageCount` is 0 to 2^31-1. No memory is taken until pages are added. */
  constructor(pageCount: number) {
    super();
    checkCount('pageCount', pageCount, 2 ** 31 - 1);
    holdBits(this, new Bits(pageCount));
  }

  /**
   * Takes what `new PageSet` does: pages and ranges in any order, a set, or a selection. Throws as that does, and
   * `past-end` for a page past `pageCount`.
   */
  static from(items: Iterable<number | PageRange>, pageCount: number): PageBitset {
    const set = new PageBitset(pageCount);
    if (isPageSet(items) || isSelection(items)) return set.addAll(items);
    checkIterable('items', items);
    for (const item of items) {
      if (typeof item === 'object') addChecked(set, item);
      else set.add(item);
    }
    return set;
  }

  /** Reads what `toJSON` of either page set wrote, once parsed. Throws as `from` does. */
  static fromJSON(json: unknown, pageCount: number): PageBitset {
    const set = new PageBitset(pageCount);
    forEachPair(json, (first, last) => addChecked(set, { first, last }));
    return set;
  }

  /** Reads what `toBytes` wrote. A wrong length throws `invalid-argument`, and a bit past `pageCount` throws `past-end`. */
  static fromBytes(bytes: Uint8Array, pageCount: number): PageBitset {
    const set = new PageBitset(pageCount);
    readBytes(bitsToEdit(set), bytes);
    return set;
  }

  /** The highest page that the set can hold. */
  get pageCount(): number {
    // No edit changes it, so a watcher need not ask again.
    return bitsToEdit(this).limit;
  }

  get size(): number {
    return bitsOf(this).size;
  }

  get rangeCount(): number {
    const { words } = bitsOf(this);
    let count = 0;
    for (let i = 0; i < words.length; i++) count += popcount(rangeStarts(words, i));
    return count;
  }

  has(page: number): boolean {
    if (typeof page !== 'number') throw invalid('page', 'a number', page);
    // This is `bitsOf`. Through code that all kinds of value share, `has` takes up to four times as long.
    const { words } = this[BOX].open(this);
    const bit = page - 1;
    const index = bit >> 5;
    return (page | 0) === page && page > 0 && index < words.length && (words[index]! & (1 << bit)) !== 0;
  }

  hasRange(first: number, last: number): boolean {
    checkEnds(first, last);
    const start = Math.min(first, last) - 1;
    const end = Math.max(first, last);
    return (
      start >= 0 && end <= bitsOf(this).end && findForward(bitsOf(this).words, start, end, 'clear') === end
    );
  }

  overlaps(first: number, last: number): boolean {
    const { start, end } = settleEnds(first, last);
    const bits = bitsOf(this);
    const stop = Math.min(end, bits.end);
    return findForward(bits.words, start, stop, 'set') < stop;
  }

  rank(page: number): number {
    checkInteger('page', page);
    const bits = bitsOf(this);
    return bits.rank(Math.max(Math.min(page, bits.end), 0));
  }

  next(page: number): number | undefined {
    checkInteger('page', page);
    const { words, end } = bitsOf(this);
    const bit = findForward(words, Math.max(page, 0), end, 'set');
    return bit < end ? bit + 1 : undefined;
  }

  previous(page: number): number | undefined {
    checkInteger('page', page);
    const bit = findBackward(bitsOf(this).words, Math.min(page - 1, bitsOf(this).end), 'set');
    return bit < 0 ? undefined : bit + 1;
  }

  values(): IterableIterator<number> {
    return new BitIterator(bitsOf(this));
  }

  *backward(): IterableIterator<number> {
    for (let page = this.last; page !== undefined; page = this.previous(page)) yield page;
  }

  *ranges(): IterableIterator<PageRange> {
    for (let first = this.first; first !== undefined;) {
      const last = this.rangeLast(first);
      yield { first, last };
      first = this.next(last);
    }
  }

  override isSubsetOf(other: SetOrSelection): boolean {
    return other instanceof PageBitset
      ? !meets(bitsOf(this).words, bitsOf(other).words, 'clear')
      : super.isSubsetOf(other);
  }

  override isDisjointFrom(other: SetOrSelection): boolean {
    return other instanceof PageBitset
      ? !meets(bitsOf(this).words, bitsOf(other).words, 'set')
      : super.isDisjointFrom(other);
  }

  /** `ceil(pageCount / 8)` bytes. Page p is bit `(p - 1) % 8` of byte `(p - 1) >> 3`, lowest bit first. */
  toBytes(): Uint8Array {
    return bytesOf(bitsOf(this));
  }

  /** Throws `page-below-one` or `past-end`. */
  add(page: number): this {
    // This is `bitsToEdit`, whose call would take a fifth of the time.
    const bits = stateToEdit(this) as Bits;
    if (!isInt32(page) || page < 1 || page > bits.limit) {
      checkPage('page', page);
      bits.checkFits(page);
    }
    edited(this, bits.set(page - 1) > 0);
    return this;
  }

  /** Whether the page was there. False for any number that is no page of this set. */
  delete(page: number): boolean {
    const wasThere = isPage(page) && bitsToEdit(this).unset(page - 1) > 0;
    edited(this, wasThere);
    return wasThere;
  }

  /** Returns how many pages were new. The ends may come in either order, what lies below page 1 is left out, and `past-end` adds nothing. */
  addRange(first: number, last: number): number {
    return fill(this, first, last, true);
  }

  /** Returns how many pages went. Ends are read as in `addRange`, but may lie past `pageCount`. */
  deleteRange(first: number, last: number): number {
    return fill(this, first, last, false);
  }

  /** Also gives the memory back. */
  clear(): void {
    bitsToEdit(this).clear();
    edited(this, true);
  }

  clone(): PageBitset {
    const copy = new PageBitset(this.pageCount);
    bitsToEdit(copy).copyFrom(bitsOf(this));
    return copy;
  }

  /** Union in place. If `other` has a page past `pageCount`, it throws `past-end` and adds nothing. */
  addAll(other: SetOrSelection): this {
    const set = this.asSet(other);
    const bits = bitsToEdit(this);
    const last = set.last ?? 0;
    bits.checkFits(last);
    if (set instanceof PageBitset) bits.rewrite(last, (words) => or(words, bitsOf(set).words));
    else {
      bits.reserve(last);
      fillFrom(bits, set, true);
    }
    edited(this, true);
    return this;
  }

  /** Intersection in place. */
  retainAll(other: SetOrSelection): this {
    const set = this.asSet(other);
    const bits = bitsToEdit(this);
    bits.rewrite(0, (words) => and(words, wordsOf(set, bits.end)));
    edited(this, true);
    return this;
  }

  /** Difference in place. */
  deleteAll(other: SetOrSelection): this {
    const set = this.asSet(other);
    const bits = bitsToEdit(this);
    if (set instanceof PageBitset) bits.rewrite(0, (words) => andNot(words, bitsOf(set).words));
    else fillFrom(bits, set, false);
    edited(this, true);
    return this;
  }

  /** A new set with this one's `pageCount`. Throws `past-end` if `other` has a page past it. */
  union(other: SetOrSelection): PageBitset {
    return this.clone().addAll(other);
  }

  /** A new set with this one's `pageCount`. */
  intersection(other: SetOrSelection): PageBitset {
    return this.clone().retainAll(other);
  }

  /** A new set with this one's `pageCount`. */
  difference(other: SetOrSelection): PageBitset {
    return this.clone().deleteAll(other);
  }

  /** A new set with this one's `pageCount`. Throws `past-end` if `other` has a page past it. */
  symmetricDifference(other: SetOrSelection): PageBitset {
    const set = this.asSet(other);
    const result = this.clone();
    const bits = bitsToEdit(result);
    const last = set.last ?? 0;
    bits.checkFits(last);
    bits.rewrite(last, (words) => xor(words, wordsOf(set, last)));
    return result;
  }

  /** A new set of the pages from 1 to `pageCount` that this one lacks. */
  complement(): PageBitset {
    const all = new PageBitset(this.pageCount);
    bitsToEdit(all).fill(0, this.pageCount, true);
    return all.deleteAll(this);
  }

  protected pageAt(index: number): number {
    return bitsOf(this).select(index) + 1;
  }

  protected nthRange(index: number): PageRange | undefined {
    return this.rangeOf(selectBit(bitsOf(this).words, 0, index, rangeStarts) + 1);
  }

  protected rangeFirst(member: number): number {
    return findBackward(bitsOf(this).words, member, 'clear') + 2;
  }

  protected rangeLast(member: number): number {
    return findForward(bitsOf(this).words, member, bitsOf(this).end, 'clear');
  }

  protected newPageSet(pages?: Iterable<number>): PageSet {
    return new PageSet(pages);
  }
}

function isInt32(value: unknown): boolean {
  return typeof value === 'number' && (value | 0) === value;
}

function addChecked(set: PageBitset, range: unknown): void {
  checkRange(range);
  set.addRange(range.first, range.last);
}

function fill(set: PageBitset, first: number, last: number, adds: boolean): number {
  const { start, end } = settleEnds(first, last);
  const bits = bitsToEdit(set);
  if (adds) bits.checkFits(end);
  const changed = bits.fill(start, end, adds);
  edited(set, changed > 0);
  return changed;
}

/** The pages of `other` as words, at least as far as page `last`. */
function wordsOf(other: OtherSet, last: number): Int32Array {
  if (other instanceof PageBitset) return bitsOf(other).words;
  const bits = new Bits(last);
  fillFrom(bits, other, true);
  return bits.words;
}

/** Sets or clears the pages of `other`, as far as the bits reach. */
function fillFrom(bits: Bits, other: OtherSet, set: boolean): void {
  for (const { first, last } of other.ranges()) {
    if (first > bits.limit) break;
    bits.fill(first - 1, Math.min(last, bits.limit), set);
  }
}
