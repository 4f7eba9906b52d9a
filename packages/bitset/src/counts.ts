import { BLOCK_WORDS } from './algebra.js';
import { countBits, fillBits } from './words.js';

const BLOCK_BITS = 32 * BLOCK_WORDS;

export function blockOf(bit: number): number {
  return (bit / BLOCK_BITS) | 0;
}

/**
 * The set bits of each block of words, as a Fenwick tree: entry i, counted from 1, sums the `i & -i` blocks that end
 * with block i - 1. So a sum, a search and an update each take logarithmic time.
 */
export class Counts {
  private readonly sums: Int32Array;

  constructor(words: Int32Array) {
    const sums = new Int32Array(words.length / BLOCK_WORDS + 1);
    for (let i = 1; i < sums.length; i++) {
      sums[i]! += countBits(words, (i - 1) * BLOCK_WORDS, i * BLOCK_BITS);
      const parent = i + (i & -i);
      if (parent < sums.length) sums[parent]! += sums[i]!;
    }
    this.sums = sums;
  }

  add(block: number, change: number): void {
    const { sums } = this;
    for (let i = block + 1; i < sums.length; i += i & -i) sums[i]! += change;
  }

  /** Sets or clears `[start, end)` a block at a time, and returns how many bits changed. */
  fill(words: Int32Array, start: number, end: number, set: boolean): number {
    let changed = 0;
    for (let block = blockOf(start); start < end; start = ++block * BLOCK_BITS) {
      const flipped = fillBits(words, start, Math.min((block + 1) * BLOCK_BITS, end), set);
      this.add(block, set ? flipped : -flipped);
      changed += flipped;
    }
    return changed;
  }

  /** The set bits in the blocks before `block`. */
  before(block: number): number {
    let count = 0;
    for (let i = block; i > 0; i &= i - 1) count += this.sums[i]!;
    return count;
  }

  /** The block of the `n`th (from 0) set bit, which must exist. The plain twin is in test/twins.test.ts. */
  find(n: number): number {
    const { sums } = this;
    let block = 0;
    for (let step = 1 << (31 - Math.clz32(sums.length)); step > 0; step >>= 1) {
      if (block + step >= sums.length) continue;
      const sum = sums[block + step]!;
      // All ones if the bit lies past those blocks. A jump here would be wrongly predicted every other time.
      const past = (sum - n - 1) >> 31;
      block += step & past;
      n -= sum & past;
    }
    return block;
  }
}
