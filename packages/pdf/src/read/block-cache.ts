// Objects are small and lie close together, and each call of a source is dear. So short ranges are read in blocks.
// Invariant: a byte that is read again while its block is held must be the same, or the file has changed.
import { equalBytes } from '@noble/ciphers/utils';
import { PIECE_BYTES } from '../deferred.js';
import { fileChanged } from '../errors.js';

/** Gives exactly these bytes. They hold only until the next call, since a source may use one buffer for all. */
export type Fetch = (start: number, end: number) => Uint8Array;

const BLOCK_BYTES = 2048;

/** 32 MiB, so that the pages of a long scan are still held once its offsets have been checked. The oldest block goes first. */
const MAX_BLOCKS = 16_384;

/** While reads follow one another, each takes twice as many blocks as the last, up to this. */
const MAX_RUN = 64;

/** A range of more blocks is a stream's data, which is needed once and would only push the objects out. */
const MAX_HELD_RANGE = 4 * BLOCK_BYTES;

export class BlockCache {
  readonly #fetch: Fetch;
  readonly #size: number;
  readonly #blocks = new Map<number, Uint8Array>();
  /** The numbers of the held blocks, as a ring. */
  readonly #order: (number | undefined)[] = [];
  #added = 0;
  /** The last run of blocks that was read. */
  #run = { first: -Infinity, count: 0 };

  constructor(fetch: Fetch, size: number) {
    this.#fetch = fetch;
    this.#size = size;
  }

  /** The bytes of a range that lies within one block. They may be kept. */
  withinBlock(start: number, end: number): Uint8Array | undefined {
    const number = Math.floor(start / BLOCK_BYTES);
    const base = number * BLOCK_BYTES;
    return end > base + BLOCK_BYTES ? undefined : this.#block(number).subarray(start - base, end - base);
  }

  *pieces(start: number, end: number): Generator<Uint8Array> {
    const isShort = end - start <= MAX_HELD_RANGE;
    for (let at = start; at < end;) {
      const next = Math.min(end, isShort ? at + BLOCK_BYTES - (at % BLOCK_BYTES) : at + PIECE_BYTES);
      yield isShort ? this.withinBlock(at, next)! : this.#read(at, next);
      at = next;
    }
  }

  #block(number: number): Uint8Array {
    const held = this.#blocks.get(number);
    if (held) return held;
    const skipped = number - this.#run.first - this.#run.count;
    const count = skipped >= 0 && skipped <= 2 ? Math.min(2 * this.#run.count, MAX_RUN) : 1;
    const start = number * BLOCK_BYTES;
    const bytes = this.#read(start, Math.min(this.#size, start + count * BLOCK_BYTES)).slice();
    this.#run = { first: number, count };
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES)
      this.#hold(number + at / BLOCK_BYTES, bytes.subarray(at, at + BLOCK_BYTES));
    return this.#blocks.get(number)!;
  }

  #hold(number: number, block: Uint8Array): void {
    if (this.#blocks.has(number)) return;
    const slot = this.#added++ % MAX_BLOCKS;
    this.#blocks.delete(this.#order[slot] ?? -1);
    this.#order[slot] = number;
    this.#blocks.set(number, block);
  }

  #read(start: number, end: number): Uint8Array {
    const bytes = this.#fetch(start, end);
    for (let base = start - (start % BLOCK_BYTES); base < end; base += BLOCK_BYTES) {
      const held = this.#blocks.get(base / BLOCK_BYTES)?.subarray(Math.max(0, start - base), end - base);
      const at = Math.max(0, base - start);
      if (held && !equalBytes(held, bytes.subarray(at, at + held.length))) throw fileChanged();
    }
    return bytes;
  }
}
