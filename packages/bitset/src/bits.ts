import { BLOCK_WORDS } from './algebra.js';
import { BLOCK_BITS, blockOf, Counts } from './counts.js';
import { countBits, fillBits, selectBit } from './words.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

function wordsFor(bitCount: number): number {
  return Math.ceil(bitCount / BLOCK_BITS) * BLOCK_WORDS;
}

/** A PageBitset's storage. It grows as far as the highest page added, and no bit at or past `limit` is ever set. */
export class Bits {
  words: Int32Array = NO_WORDS;
  /** The size less `changes`, so that adding pages has only one number to keep. */
  private surplus = 0;
  /** Counting would triple the time of whole-array algebra, so after that it waits until someone asks. */
  private isCounted = true;
  /** Made by the first `rank` or `select`, kept up by `set` and `fill`, and dropped when the words change otherwise. */
  private counts: Counts | undefined;
  /** Goes up by the bits that an edit changed, or by one if it did not count them. */
  changes = 0;

  constructor(readonly limit: number) {}

  /** Vue leaves alone what has a tag. The set that holds this tells it of changes. */
  get [Symbol.toStringTag](): string {
    return 'Bits';
  }

  get size(): number {
    if (!this.isCounted) this.surplus = countBits(this.words, 0, 32 * this.words.length) - this.changes;
    this.isCounted = true;
    return this.surplus + this.changes;
  }

  /** Where searches stop: nothing from here on is set. */
  get end(): number {
    return Math.min(this.words.length * 32, this.limit);
  }

  /** Makes room for the bits below `end`. */
  reserve(end: number): void {
    const { words } = this;
    if (end <= words.length * 32) return;
    this.words = new Int32Array(Math.min(Math.max(wordsFor(end), words.length * 2), wordsFor(this.limit)));
    this.words.set(words);
    this.counts = undefined;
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

  set(bit: number): void {
    const index = bit >> 5;
    if (index >= this.words.length) this.reserve(bit + 1);
    const word = this.words[index]!;
    this.words[index] = word | (1 << bit);
    const added = (~word >>> bit) & 1;
    this.changes += added;
    this.counts?.add(blockOf(bit), added);
  }

  /** Sets or clears `[start, end)`, and returns how many bits changed. */
  fill(start: number, end: number, set: boolean): number {
    if (!set) end = Math.min(end, this.end);
    else if (end > 32 * this.words.length) this.reserve(end);
    if (start >= end) return 0;
    const { words, counts } = this;
    const changed = counts ? counts.fill(words, start, end, set) : fillBits(words, start, end, set ? -1 : 0);
    this.changes += changed;
    if (!set) this.surplus -= 2 * changed;
    return changed;
  }

  /** The words, for a change that keeps no count. */
  edit(): Int32Array {
    this.isCounted = false;
    this.counts = undefined;
    this.changes++;
    return this.words;
  }

  copyFrom(other: Bits): void {
    this.words = other.words.slice();
    this.surplus = other.surplus + other.changes - this.changes;
    this.isCounted = other.isCounted;
  }

  clear(): void {
    this.edit();
    this.words = NO_WORDS;
  }
}
