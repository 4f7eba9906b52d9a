import { BLOCK_WORDS } from './algebra.js';
import { countBits, fillBits } from './words.js';

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const UNCOUNTED = -1;

function wordsFor(bitCount: number): number {
  return Math.ceil(bitCount / 32 / BLOCK_WORDS) * BLOCK_WORDS;
}

/** A PageBitset's storage. It grows as far as the highest page added, and no bit at or past `limit` is ever set. */
export class Bits {
  words: Int32Array = NO_WORDS;
  /** Counting would triple the time of whole-array algebra, so after that it waits until someone asks. */
  private count = 0;

  constructor(readonly limit: number) {}

  get size(): number {
    if (this.count === UNCOUNTED) this.count = countBits(this.words);
    return this.count;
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
  }

  set(bit: number): void {
    const index = bit >> 5;
    if (index >= this.words.length) this.reserve(bit + 1);
    const word = this.words[index]!;
    this.words[index] = word | (1 << bit);
    if (this.count !== UNCOUNTED) this.count += (~word >>> bit) & 1;
  }

  /** Sets or clears `[start, end)`, and returns how many bits changed. */
  fill(start: number, end: number, set: boolean): number {
    if (set) this.reserve(end);
    else end = Math.min(end, this.end);
    if (start >= end) return 0;
    const changed = fillBits(this.words, start, end, set ? -1 : 0);
    if (this.count !== UNCOUNTED) this.count += set ? changed : -changed;
    return changed;
  }

  /** The words, for a change that keeps no count. */
  edit(): Int32Array {
    this.count = UNCOUNTED;
    return this.words;
  }

  copyFrom(other: Bits): void {
    this.words = other.words.slice();
    this.count = other.count;
  }

  clear(): void {
    this.words = NO_WORDS;
    this.count = 0;
  }
}
