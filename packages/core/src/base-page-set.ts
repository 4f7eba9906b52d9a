import {
  baseOf,
  checkInteger,
  checkPositive,
  invalid,
  MAX_ARRAY_LENGTH,
  MAX_PAGE,
  mustBe,
} from './checks.js';
import { PageError } from './errors.js';
import { inspectRanges } from './inspect.js';
import type { PageRange } from './page-range.js';
import type { PageSet } from './page-set.js';
import type { OtherSet, ReadonlyPageSet, SetOrSelection } from './readonly-page-set.js';
import { isSelection } from './selection.js';
import { tagFor } from './value.js';

/** Goes by shape, so that a set from another copy of this package, or a user's own, counts too. */
export function isPageSet(value: unknown): value is ReadonlyPageSet {
  const set = value as Partial<ReadonlyPageSet> | null | undefined;
  return typeof set?.ranges === 'function' && typeof set.hasRange === 'function';
}

/** A selection never changes, so one that is compared with many sets is read once. */
const setsOfSelections = /* @__PURE__ */ new WeakMap<object, PageSet>();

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
  abstract rank(page: number): number;
  abstract next(page: number): number | undefined;
  abstract previous(page: number): number | undefined;
  abstract values(): IterableIterator<number>;
  abstract backward(): IterableIterator<number>;
  abstract ranges(): IterableIterator<PageRange>;
  abstract clone(): ReadonlyPageSet;
  abstract union(other: SetOrSelection): ReadonlyPageSet;
  abstract intersection(other: SetOrSelection): ReadonlyPageSet;
  abstract difference(other: SetOrSelection): ReadonlyPageSet;
  abstract symmetricDifference(other: SetOrSelection): ReadonlyPageSet;

  /** `index` is at least 0 and below `size`. */
  protected abstract pageAt(index: number): number;
  /** `index` is at least 0, and may be past the last range. */
  protected abstract nthRange(index: number): PageRange | undefined;
  /** The first page of the range that holds `member`. */
  protected abstract rangeFirst(member: number): number;
  /** The last page of the range that holds `member`. */
  protected abstract rangeLast(member: number): number;
  /** `new PageSet(pages)`. This file cannot import a class that extends its own. */
  protected abstract newPageSet(pages?: Iterable<number>): PageSet;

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

  rangeAt(index: number): PageRange | undefined {
    checkInteger('index', index);
    if (index < 0) index += this.rangeCount;
    return index < 0 ? undefined : this.nthRange(index);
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

  chunks(size: number): IterableIterator<PageSet> {
    // Outside the generator, so that a mistake throws where it is made.
    checkPositive('size', size);
    return this.chunksOf(size);
  }

  toArray(): number[] {
    checkArrayLength(this.size);
    const pages = new Array<number>(this.size);
    let index = 0;
    for (const page of this) pages[index++] = page;
    return pages;
  }

  toIndices(): number[] {
    return this.toArray().map((page) => page - 1);
  }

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

  equals(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    return this.size === set.size && this.isSubsetOf(set);
  }

  isSubsetOf(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    for (const { first, last } of this.ranges()) if (!set.hasRange(first, last)) return false;
    return true;
  }

  isSupersetOf(other: SetOrSelection): boolean {
    return this.asSet(other).isSubsetOf(this);
  }

  isDisjointFrom(other: SetOrSelection): boolean {
    const set = this.asSet(other);
    for (const { first, last } of this.ranges()) if (set.overlaps(first, last)) return false;
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return inspectRanges(`${this.constructor.name}(${this.size})`, this.ranges(), rangeText);
  }

  /** The argument of algebra or of a comparison, checked, as a set that must not be edited. */
  protected asSet(other: SetOrSelection): OtherSet {
    if (isPageSet(other)) return other;
    if (!isSelection(other)) throw invalid('other', 'a PageSet, a PageBitset or a selection', other);
    const set = setsOfSelections.get(other) ?? this.newPageSet(other);
    setsOfSelections.set(other, set);
    return set;
  }

  private *chunksOf(size: number): Generator<PageSet> {
    let chunk = this.newPageSet();
    for (let first = this.first; first !== undefined;) {
      const full = Math.min(first + (size - chunk.size - 1), MAX_PAGE);
      // A bitset would scan a long range to its end, for each chunk of it.
      const last = this.hasRange(first, full) ? full : this.rangeLast(first);
      chunk.addRange(first, last);
      if (chunk.size === size) {
        yield chunk;
        chunk = this.newPageSet();
      }
      first = this.next(last);
    }
    if (!chunk.isEmpty) yield chunk;
  }
}
