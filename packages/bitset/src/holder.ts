// How a PageBitset holds its bits.

import type { Bits } from './bits.js';
import { findBackward, SET } from './words.js';

interface Holder {
  _signal: number;
  readonly _bits: Bits;
}

const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: Holder): { pageCount: number; words: Int32Array } {
    const { words, end, limit } = bitsOf(this);
    return { pageCount: limit, words: words.slice(0, (findBackward(words, end, SET) >> 5) + 1) };
  },
};

/**
 * Spare room and cached counts depend on a set's history. So its fields are ordinary ones, for a Proxy's sake, but not
 * enumerable, and deep equality and `structuredClone` are shown the contents instead.
 */
export function hold(set: Holder, bits: Bits): void {
  Object.defineProperty(set, '_bits', { value: bits, writable: true });
  Object.defineProperty(set, '_signal', { value: 0, writable: true });
  Object.defineProperty(set, '_contents', CONTENTS);
}

/** The bits, for a question. Reading the signal is what makes a watcher ask again after an edit. */
export function bitsOf(set: Holder): Bits {
  return (typeof set._signal === 'number' && set._bits) as Bits;
}
