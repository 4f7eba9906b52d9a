// How a PageBitset holds its bits, by the rules in value.ts of @pages/core.

import { hold, show, stateOf, stateToEdit } from '@pages/core/internal';
import type { Bits } from './bits.js';
import { wordsInUse } from './words.js';

export function holdBits(set: object, bits: Bits): void {
  hold(set, bits);
  show(set, '_contents', contents);
}

function contents(this: object): { pageCount: number; words: ArrayBufferLike } {
  const { words, limit } = bitsOf(this);
  return { pageCount: limit, words: words.slice(0, wordsInUse(words, words.length)).buffer };
}

/** The bits, for a question. */
export function bitsOf(set: object): Bits {
  return stateOf(set) as Bits;
}

export function bitsToEdit(set: object): Bits {
  return stateToEdit(set) as Bits;
}
