import { PageError } from '@pages/core';
import { BLOCK_WORDS } from './algebra.js';
import { blockOf, Counts } from './counts.js';
import { countBits, fillBits, selectBit, wordsInUse } from './words.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** Less spare room than these 4 kB is not worth a new array. */
const MIN_FREED_WORDS = 1024;

function inWholeBlocks(wordCount: number): number {
  return Math.ceil(wordCount / BLOCK_WORDS) * BLOCK_WORDS;
}

/**
 * A PageBitset's state. No bit at or past `limit` is ever set. The words double as the highest page rises, and are cut
 * back once it lies in their first quarter.
 */
export class Bits {
  /** Whole blocks. */
  words: Int32Array = NO_WORDS;
  /** The words from here on are zero. */
  private used = 0;
  /** The most that `used` has been. */
  private peak = 0;
  /**
   * The words that were trimmed and then needed again. Removals, and growth past the peak, must work this off before the
   * next trim. So adding and deleting one far page in turn does not scan and allocate all the words each time.
   */
  private debt = 0;
  /** The set bits, if `isCounted`. */
  private count = 0;
  /** Counting would triple the time of whole-array algebra, so after that it waits until someone asks. */
  private isCounted = true;
  /** Made by the first `rank` or `select`, kept up by `set` and `fill`, and dropped when the words change otherwise. */
  private counts: Counts | undefined;

  constructor(readonly limit: number) {}

  get size(): number {
    if (!this.isCounted) this.count = countBits(this.words, 0, this.end);
    this.isCounted = true;
    return this.count;
  }

  /** Where searches stop: nothing from here on is set. */
  get end(): number {
    return Math.min(32 * this.used, this.limit);
  }

  checkFits(page: number): void {
    if (page > this.limit)
      throw new PageError('past-end', `page ${page} is past the page count, ${this.limit}`);
  }

  /** The set bits below `end`, which is from 0 to `this.end`. */
  rank(end: number): number {
    const block = blockOf(end);
    const counts = (this.counts ??= new Counts(this.words));
    return counts.before(block) + countBits(this.words, block * BLOCK_WORDS, end);
  }

  /** The position of the `n`th (from 0) set bit, which must exist. */
  select(n: number): number {
    const counts = (this.counts ??= new Counts(this.words));
    const block = counts.find(n);
    return selectBit(this.words, block * BLOCK_WORDS, n - counts.before(block));
  }

  /** The fast path for `fill(bit, bit + 1, true)`. */
  set(bit: number): number {
    const index = bit >> 5;
    if (index >= this.used) this.reserve(bit + 1);
    const word = this.words[index]!;
    this.words[index] = word | (1 << bit);
    const added = (~word >>> bit) & 1;
    this.count += added;
    this.counts?.add(blockOf(bit), added);
    return added;
  }

  /** The fast path for `fill(bit, bit + 1, false)`. */
  unset(bit: number): number {
    if (bit >= 32 * this.used) return 0;
    const index = bit >> 5;
    const word = this.words[index]!;
    this.words[index] = word & ~(1 << bit);
    const removed = (word >>> bit) & 1;
    if (this.counts && removed) this.counts.add(blockOf(bit), -1);
    this.afterRemoval(removed, 1);
    return removed;
  }

  /** Sets or clears `[start, end)`, and returns how many bits changed. */
  fill(start: number, end: number, set: boolean): number {
    if (!set) end = Math.min(end, this.end);
    else if (end > 32 * this.used) this.reserve(end);
    if (start >= end) return 0;
    const { words, counts } = this;
    const changed = counts ? counts.fill(words, start, end, set) : fillBits(words, start, end, set);
    if (set) this.count += changed;
    else this.afterRemoval(changed, end - start);
    return changed;
  }

  /** Makes room for the bits below `reach`, and lets `change` write to the words as far as `this.end`. */
  rewrite(reach: number, change: (words: Int32Array) => void): void {
    this.reserve(reach);
    change(this.words);
    this.isCounted = false;
    this.counts = undefined;
    this.trim(this.words.length);
  }

  /** Makes this, which is empty, a copy of `other` without its spare room. */
  copyFrom(other: Bits): void {
    this.used = this.peak = wordsInUse(other.words, other.used);
    this.words = other.words.slice(0, inWholeBlocks(this.used));
    this.count = other.count;
    this.isCounted = other.isCounted;
  }

  clear(): void {
    this.words = NO_WORDS;
    this.counts = undefined;
    this.used = this.peak = this.debt = this.count = 0;
  }

  /** Makes room for the bits below `end`. */
  reserve(end: number): void {
    const needed = Math.ceil(end / 32);
    if (needed <= this.used) return;
    if (needed > this.words.length) this.resize(Math.max(needed, 2 * this.words.length));
    const fresh = Math.max(needed - this.peak, 0);
    const regained = needed - this.used - fresh;
    this.debt = Math.max(this.debt + regained - fresh, 0);
    this.peak += fresh;
    this.used = needed;
  }

  /** `removed` bits have gone from a stretch of `width`, which the words reach. */
  private afterRemoval(removed: number, width: number): void {
    this.count -= removed;
    if (this.words[this.used - 1] === 0) this.trim(BLOCK_WORDS + (width >> 5));
  }

  /** Gives back the room above the highest page, after a removal that cost about `work` words. A small one counts as a block. */
  private trim(work: number): void {
    this.debt = Math.max(this.debt - work, 0);
    if (this.debt > 0) return;
    const room = this.words.length;
    const used = (this.used = wordsInUse(this.words, this.used));
    if (4 * used <= room && room - 2 * used >= MIN_FREED_WORDS) this.resize(2 * used);
  }

  private resize(wordCount: number): void {
    const words = new Int32Array(inWholeBlocks(Math.min(wordCount, this.limit / 32)));
    words.set(this.words.subarray(0, this.used));
    this.words = words;
    this.counts = undefined;
  }
}
