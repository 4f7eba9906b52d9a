import { PageError, type PageRange, type ReadonlyPageSet } from '@pages/core';
import {
  BasePageSet,
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  checkPageSet,
  invalid,
  isPage,
  isPageSet,
  signal,
} from '@pages/core/internal';
import { and, andNot, or, xor } from './algebra.js';
import { BitIterator } from './bit-iterator.js';
import { Bits } from './bits.js';
import { bitsOf, hold } from './holder.js';
import { CLEAR, findBackward, findForward, meets, popcount, rangeStarts, selectBit, SET } from './words.js';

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
  declare readonly _bits: Bits;
  /** @internal */
  declare _signal: number;

  /** `pageCount` is 0 to 2^31-1. No memory is taken until pages are added. */
  constructor(pageCount: number) {
    super();
    checkCount('pageCount', pageCount, 2 ** 31 - 1);
    hold(this, new Bits(pageCount));
  }

  /** Copies pages in any order; a set is copied range by range. A page past `pageCount` throws `past-end`. */
  static from(pages: ReadonlyPageSet | Iterable<number>, pageCount: number): PageBitset {
    const set = new PageBitset(pageCount);
    if (isPageSet(pages)) return set.addAll(pages);
    checkIterable('pages', pages);
    for (const page of pages) set.add(page);
    return set;
  }

  /** Reads what `toBytes` wrote. A wrong length throws `invalid-argument`, and a bit past `pageCount` throws `past-end`. */
  static fromBytes(bytes: Uint8Array, pageCount: number): PageBitset {
    const set = new PageBitset(pageCount);
    // Not instanceof, which fails for an array from another frame.
    if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1)
      throw invalid('bytes', 'a Uint8Array', bytes);
    const length = Math.ceil(pageCount / 8);
    if (bytes.length !== length)
      throw invalid('bytes.length', `${length} for ${pageCount} pages`, bytes.length);
    set._bits.reserve(pageCount);
    const words = set._bits.edit();
    for (let i = 0; i < length; i++) words[i >> 2]! |= (bytes[i]! & 0xff) << (i * 8);
    checkFits(set, findBackward(words, words.length * 32, SET) + 1);
    return set;
  }

  /** The highest page that the set can hold. */
  get pageCount(): number {
    return this._bits.limit;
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
    // This is `bitsOf`, whose call would take a quarter of the time.
    const { words } = (typeof this._signal === 'number' && this._bits) as Bits;
    // As unsigned, the bit of a page below 1 lies past any array.
    const index = (page - 1) >>> 5;
    return (page | 0) === page && index < words.length && (words[index]! & (1 << (page - 1))) !== 0;
  }

  hasRange(first: number, last: number): boolean {
    checkEnds(first, last);
    const start = Math.min(first, last) - 1;
    const end = Math.max(first, last);
    return (
      start >= 0 && end <= bitsOf(this).end && findForward(bitsOf(this).words, start, end, CLEAR) === end
    );
  }

  overlaps(first: number, last: number): boolean {
    checkEnds(first, last);
    const end = Math.min(Math.max(first, last), bitsOf(this).end);
    return findForward(bitsOf(this).words, Math.max(Math.min(first, last) - 1, 0), end, SET) < end;
  }

  rangeAt(index: number): PageRange | undefined {
    checkInteger('index', index);
    const { words } = bitsOf(this);
    return index < 0 ? undefined : this.rangeOf(selectBit(words, 0, index, rangeStarts) + 1);
  }

  rank(page: number): number {
    checkInteger('page', page);
    const bits = bitsOf(this);
    return bits.rank(Math.max(Math.min(page, bits.end), 0));
  }

  next(page: number): number | undefined {
    checkInteger('page', page);
    const { words, end } = bitsOf(this);
    const bit = findForward(words, Math.max(page, 0), end, SET);
    return bit < end ? bit + 1 : undefined;
  }

  previous(page: number): number | undefined {
    checkInteger('page', page);
    const bit = findBackward(bitsOf(this).words, Math.min(page - 1, bitsOf(this).end), SET);
    return bit < 0 ? undefined : bit + 1;
  }

  values(): IterableIterator<number> {
    return new BitIterator(bitsOf(this));
  }

  *backward(): IterableIterator<number> {
    for (let page = this.last; page !== undefined; page = this.previous(page)) yield page;
  }

  override isSubsetOf(other: ReadonlyPageSet): boolean {
    return other instanceof PageBitset
      ? !meets(bitsOf(this).words, bitsOf(other).words, CLEAR)
      : super.isSubsetOf(other);
  }

  override isDisjointFrom(other: ReadonlyPageSet): boolean {
    return other instanceof PageBitset
      ? !meets(bitsOf(this).words, bitsOf(other).words, SET)
      : super.isDisjointFrom(other);
  }

  /** `ceil(pageCount / 8)` bytes. Page p is bit `(p - 1) % 8` of byte `(p - 1) >> 3`, lowest bit first. */
  toBytes(): Uint8Array {
    const { words, end } = bitsOf(this);
    const bytes = new Uint8Array(Math.ceil(this.pageCount / 8));
    for (let i = 0; i * 8 < end; i++) bytes[i] = words[i >> 2]! >>> (i * 8);
    return bytes;
  }

  /** Throws `page-below-one` or `past-end`. */
  add(page: number): this {
    const bits = this._bits;
    if (!isInt32(page) || page < 1 || page > bits.limit) {
      checkPage('page', page);
      checkFits(this, page);
    }
    bits.set(page - 1);
    signal(this, bits.changes);
    return this;
  }

  /** Whether the page was there. False for any number that is no page of this set. */
  delete(page: number): boolean {
    return isPage(page) && fill(this, page, page, false) > 0;
  }

  /** Returns how many pages were new. An end below 1 is raised to 1, reversed ends are swapped, and `past-end` adds nothing. */
  addRange(first: number, last: number): number {
    return fill(this, first, last, true);
  }

  /** Returns how many pages went. Ends are read as in `addRange`, but may lie past `pageCount`. */
  deleteRange(first: number, last: number): number {
    return fill(this, first, last, false);
  }

  /** Also gives the memory back. */
  clear(): void {
    this._bits.clear();
    edited(this);
  }

  clone(): PageBitset {
    const copy = new PageBitset(this.pageCount);
    copy._bits.copyFrom(bitsOf(this));
    return copy;
  }

  /** Union in place. If `other` has a page past `pageCount`, it throws `past-end` and adds nothing. */
  addAll(other: ReadonlyPageSet): this {
    makeRoomFor(this, other);
    if (other instanceof PageBitset) or(this._bits.edit(), bitsOf(other).words);
    else for (const { first, last } of other.ranges()) this.addRange(first, last);
    return edited(this);
  }

  /** Intersection in place. */
  retainAll(other: ReadonlyPageSet): this {
    const words = wordsOf(this, other);
    and(this._bits.edit(), words);
    return edited(this);
  }

  /** Difference in place. */
  deleteAll(other: ReadonlyPageSet): this {
    checkPageSet(other);
    if (other instanceof PageBitset) andNot(this._bits.edit(), bitsOf(other).words);
    else fillFrom(this._bits, other, false);
    return edited(this);
  }

  /** A new set with this one's `pageCount`. Throws `past-end` if `other` has a page past it. */
  union(other: ReadonlyPageSet): PageBitset {
    return this.clone().addAll(other);
  }

  /** A new set with this one's `pageCount`. */
  intersection(other: ReadonlyPageSet): PageBitset {
    return this.clone().retainAll(other);
  }

  /** A new set with this one's `pageCount`. */
  difference(other: ReadonlyPageSet): PageBitset {
    return this.clone().deleteAll(other);
  }

  /** A new set with this one's `pageCount`. Throws `past-end` if `other` has a page past it. */
  symmetricDifference(other: ReadonlyPageSet): PageBitset {
    const result = this.clone();
    makeRoomFor(result, other);
    xor(result._bits.edit(), wordsOf(result, other));
    return result;
  }

  /** A new set of the pages from 1 to `pageCount` that this one lacks. */
  complement(): PageBitset {
    const all = new PageBitset(this.pageCount);
    all._bits.fill(0, this.pageCount, true);
    return all.deleteAll(this);
  }

  protected pageAt(index: number): number {
    return bitsOf(this).select(index) + 1;
  }

  protected rangeFirst(member: number): number {
    return findBackward(bitsOf(this).words, member, CLEAR) + 2;
  }

  protected rangeLast(member: number): number {
    return findForward(bitsOf(this).words, member, bitsOf(this).end, CLEAR);
  }
}

function isInt32(value: unknown): boolean {
  return typeof value === 'number' && (value | 0) === value;
}

function edited<T extends PageBitset>(set: T): T {
  signal(set, set._bits.changes);
  return set;
}

function checkFits({ _bits: { limit } }: PageBitset, page: number): void {
  if (page > limit) throw new PageError('past-end', `page ${page} is past the page count, ${limit}`);
}

function fill(set: PageBitset, first: number, last: number, adds: boolean): number {
  const bits = set._bits;
  // Ends that need no mending skip the calls, which leaves V8 room to inline the rest.
  if (!isInt32(first) || !isInt32(last) || first < 1 || first > last || last > bits.limit) {
    checkEnds(first, last);
    const high = Math.max(first, last, 1);
    first = Math.max(Math.min(first, last), 1);
    last = high;
    if (adds) checkFits(set, last);
  }
  const changed = bits.fill(first - 1, last, adds);
  signal(set, bits.changes);
  return changed;
}

function makeRoomFor(set: PageBitset, other: ReadonlyPageSet): void {
  checkPageSet(other);
  const last = other.last ?? 0;
  checkFits(set, last);
  set._bits.reserve(last);
}

/** The pages of `other` as words, at least as far as `set` has room. */
function wordsOf(set: PageBitset, other: ReadonlyPageSet): Int32Array {
  checkPageSet(other);
  if (other instanceof PageBitset) return bitsOf(other).words;
  const bits = new Bits(set._bits.end);
  fillFrom(bits, other, true);
  return bits.words;
}

/** Sets or clears the pages of `other`, as far as the bits reach. */
function fillFrom(bits: Bits, other: ReadonlyPageSet, set: boolean): void {
  for (const { first, last } of other.ranges()) {
    if (first > bits.limit) break;
    bits.fill(first - 1, Math.min(last, bits.limit), set);
  }
}
