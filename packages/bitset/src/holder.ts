// How a PageBitset holds its bits, and the steps that its edits share.

import { PageError, type ReadonlyPageSet } from '@pages/core';
import { checkEnds, checkPageSet, signal } from '@pages/core/internal';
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
  return (set._signal >= 0 && set._bits) as Bits;
}

export function edited<T extends Holder>(set: T): T {
  signal(set, set._bits.changes);
  return set;
}

export function checkFits({ _bits: { limit } }: Holder, page: number): void {
  if (page > limit) throw new PageError('past-end', `page ${page} is past the page count, ${limit}`);
}

export function fill(set: Holder, first: number, last: number, adds: boolean): number {
  checkEnds(first, last);
  const end = Math.max(first, last, 1);
  if (adds) checkFits(set, end);
  const changed = set._bits.fill(Math.max(Math.min(first, last), 1) - 1, end, adds);
  edited(set);
  return changed;
}

export function makeRoomFor(set: Holder, other: ReadonlyPageSet): void {
  checkPageSet(other);
  const last = other.last ?? 0;
  checkFits(set, last);
  set._bits.reserve(last);
}
