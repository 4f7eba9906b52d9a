import { baseOf, checkInteger, invalid, MAX_ARRAY_LENGTH, MAX_PAGE, mustBe } from './checks.js';
import { PageError } from './errors.js';
import { inspectRanges } from './inspect.js';
import type { PageRange } from './page-range.js';
import type { ReadonlyPageSet } from './readonly-page-set.js';
import { tagFor } from './value.js';

/** Goes by shape, so that a set from another copy of this package, or a user's own, counts too. */
export function isPageSet(value: unknown): value is ReadonlyPageSet {
  const set = value as Partial<ReadonlyPageSet> | null | undefined;
  return typeof set?.ranges === 'function' && typeof set.hasRange === 'function';
}

export function checkPageSet(other: unknown): void {
  if (!isPageSet(other)) throw invalid('other', 'a PageSet or PageBitset', other);
}

function rangeText({ first, last }: PageRange): string {
  return first === last ? `${first}` : `${first}-${last}`;
}

function orThrow(page: number | undefined): number {
  if (page === undefined) throw new PageError('no-pages', 'the set has no pages');
  return page;
}

function checkArrayLength(length: number): void {
  if (length > MAX_ARRAY_LENGTH) {
    throw new PageError('too-large', mustBe('the length of an array', `at most ${MAX_ARRAY_LENGTH}`, length));
  }
}

/** What every page set answers in the same way, given a few questions that depend on its storage. */
export abstract class BasePageSet implements ReadonlyPageSet {
  abstract readonly size: number;
  abstract readonly rangeCount: number;
  abstract has(page: number): boolean;
  abstract hasRange(first: number, last: number): boolean;
  abstract overlaps(first: number, last: number): boolean;
  abstract rangeAt(index: number): PageRange | undefined;
  abstract rank(page: number): number;
  abstract next(page: number): number | undefined;
  abstract previous(page: number): number | undefined;
  abstract values(): IterableIterator<number>;
  abstract backward(): IterableIterator<number>;

  /** `index` is at least 0 and below `size`. */
  protected abstract pageAt(index: number): number;
  /** The first page of the range that holds `member`. */
  protected abstract rangeFirst(member: number): number;
  /** The last page of the range that holds `member`. */
  protected abstract rangeLast(member: number): number;

  /** The name of the class, as a String object. */
  get [Symbol.toStringTag](): string {
    return tagFor(this.constructor.name);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get first(): number | undefined {
    return this.next(0);
  }

  get last(): number | undefined {
    return this.has(MAX_PAGE) ? MAX_PAGE : this.previous(MAX_PAGE);
  }

  firstOrThrow(): number {
    return orThrow(this.first);
  }

  lastOrThrow(): number {
    return orThrow(this.last);
  }

  rangeOf(page: number): PageRange | undefined {
    return this.has(page) ? { first: this.rangeFirst(page), last: this.rangeLast(page) } : undefined;
  }

  at(index: number): number | undefined {
    checkInteger('index', index);
    if (index < 0) index += this.size;
    return index >= 0 && index < this.size ? this.pageAt(index) : undefined;
  }

  [Symbol.iterator](): IterableIterator<number> {
    return this.values();
  }

  keys(): IterableIterator<number> {
    return this.values();
  }

  *ranges(): IterableIterator<PageRange> {
    for (let first = this.first; first !== undefined;) {
      const last = this.rangeLast(first);
      yield { first, last };
      first = this.next(last);
    }
  }

  toArray(): number[] {
    checkArrayLength(this.size);
    const pages = new Array<number>(this.size);
    let index = 0;
    for (const page of this) pages[index++] = page;
    return pages;
  }

  /** As `toArray`, but zero-based, as PDF libraries want. */
  toIndices(): number[] {
    return this.toArray().map((page) => page - 1);
  }

  /**
   * The ranges in ascending order, with both ends included. `base` is the number of the first page: 1 by default, or 0.
   * Throws `too-large` past 10,000,000 ranges.
   *
   * @example new PageSet([1, 2, 3, 7]).toRanges({ base: 0 }) // [{ first: 0, last: 2 }, { first: 6, last: 6 }]
   */
  toRanges(options?: { readonly base?: 0 | 1 | undefined }): { first: number; last: number }[] {
    const shift = baseOf(options) - 1;
    checkArrayLength(this.rangeCount);
    return Array.from(this.ranges(), ({ first, last }) => ({ first: first + shift, last: last + shift }));
  }

  toJSON(): [number, number][] {
    return Array.from(this.ranges(), ({ first, last }) => [first, last]);
  }

  toString(): string {
    return Array.from(this.ranges(), rangeText).join(', ');
  }

  equals(other: ReadonlyPageSet): boolean {
    checkPageSet(other);
    return this.size === other.size && this.isSubsetOf(other);
  }

  isSubsetOf(other: ReadonlyPageSet): boolean {
    checkPageSet(other);
    for (const { first, last } of this.ranges()) if (!other.hasRange(first, last)) return false;
    return true;
  }

  isSupersetOf(other: ReadonlyPageSet): boolean {
    checkPageSet(other);
    return other.isSubsetOf(this);
  }

  isDisjointFrom(other: ReadonlyPageSet): boolean {
    checkPageSet(other);
    for (const { first, last } of this.ranges()) if (other.overlaps(first, last)) return false;
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return inspectRanges(`${this.constructor.name}(${this.size})`, this.ranges(), rangeText);
  }
}
