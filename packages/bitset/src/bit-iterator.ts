import type { Bits } from './bits.js';
import { lowestBit } from './words.js';

/** Past every page, so an iterator that stands here finds no more, whatever is added. */
const FINISHED = 2 ** 31 - 1;

/** Walks the pages upward. It keeps nothing but its place, so it sees every edit. A generator is three times slower. */
export class BitIterator implements IterableIterator<number> {
  readonly #bits: Bits;
  /** The last page given, which is also the next bit to look at. */
  #page = 0;

  constructor(bits: Bits) {
    this.#bits = bits;
  }

  next(): IteratorResult<number, undefined> {
    const { words } = this.#bits;
    let page = this.#page;
    let index = page >> 5;
    // The bits below `page` have been given.
    let word = index < words.length ? (words[index]! >>> page) << page : 0;
    while (word === 0 && ++index < words.length) word = words[index]!;
    const done = word === 0;
    this.#page = page = done ? FINISHED : (index << 5) + lowestBit(word) + 1;
    // One object literal, which the optimiser can then remove.
    return { done, value: done ? undefined : page } as IteratorResult<number, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
