// The reader takes a file as `Bytes`, and asks only for the ranges that it needs. To it, both kinds are alike.
import { type Deferred, PIECE_BYTES, wholeOf } from '../deferred.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { findLastWord, findWord, isWhitespace } from '../syntax.js';
import type { BlockCache } from './block-cache.js';

export type Bytes = Uint8Array | Span;

/** A search reads this much first, and then twice as much each time, since most words are near. */
const FIRST_STEP = 64;

/** A file that is too large to be rebuilt is searched this far from its end, so that it is refused quickly. */
const MAX_TRAILING_JUNK = 2 ** 24;

/** A range of a source that is not in memory. */
export class Span implements Deferred {
  readonly length: number;
  readonly #cache: BlockCache;
  readonly #start: number;

  constructor(cache: BlockCache, start: number, length: number) {
    this.length = length;
    this.#cache = cache;
    this.#start = start;
  }

  /** A part of it, which is not read yet. What lies past the end is left out. */
  part(start: number, end: number): Span {
    return new Span(this.#cache, this.#start + start, Math.max(0, Math.min(end, this.length) - start));
  }

  /** Reads a part of it, which may be kept but not changed. */
  subarray(start: number, end: number): Uint8Array {
    const part = this.part(start, end);
    const near =
      part.length > 0 ? this.#cache.withinBlock(part.#start, part.#start + part.length) : undefined;
    return near ?? wholeOf(part);
  }

  pieces(): Iterable<Uint8Array> {
    return this.#cache.pieces(this.#start, this.#start + this.length);
  }
}

/** A part of the bytes, without reading it. */
export function partOf(bytes: Bytes, start: number, end: number = bytes.length): Bytes {
  return bytes instanceof Span ? bytes.part(start, end) : bytes.subarray(start, end);
}

/** The first place of `word` from `start` on that ends by `end`, or -1. */
export function search(bytes: Bytes, word: string, start: number, end: number): number {
  return firstPlace(bytes, start, end, word.length, (near) => findWord(near, word, 0));
}

/** The first place from `start` on that is no white space, or else `end`. */
export function skipWhitespace(bytes: Bytes, start: number, end: number): number {
  const place = firstPlace(bytes, start, end, 0, (near) => near.findIndex((byte) => !isWhitespace(byte)));
  return place < 0 ? end : place;
}

/** Each step is read with `overlap` bytes of the next, for a match that lies across the two. */
function firstPlace(
  bytes: Bytes,
  start: number,
  end: number,
  overlap: number,
  find: (near: Uint8Array) => number,
): number {
  for (let at = start, step = FIRST_STEP; at < end; at += step, step = Math.min(2 * step, PIECE_BYTES)) {
    const found = find(bytes.subarray(at, Math.min(end, at + step + overlap)));
    if (found >= 0) return at + found;
  }
  return -1;
}

/** The last place of `word`, or -1. */
export function searchBack(bytes: Bytes, word: string): number {
  const floor = bytes.length > MAX_FILE_BYTES ? bytes.length - MAX_TRAILING_JUNK : 0;
  for (let end = bytes.length, step = FIRST_STEP; end > floor; step = Math.min(2 * step, PIECE_BYTES)) {
    const start = Math.max(floor, end - step);
    const found = findLastWord(bytes.subarray(start, end + word.length), word);
    if (found >= 0) return start + found;
    end = start;
  }
  return -1;
}
