// Bit b is bit `b % 32` of word `b >> 5`, and stands for page b + 1. Bits past the end of the array are zero.
// Bit ranges here are half-open.

export function popcount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** `word` must not be 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The set bits from word `from` up to bit `end`, which must not be past the array. */
export function countBits(words: Int32Array, from: number, end: number): number {
  const whole = end >>> 5;
  let count = whole < words.length ? popcount(words[whole]! & ~(-1 << end)) : 0;
  for (let i = from; i < whole; i++) count += popcount(words[i]!);
  return count;
}

/** The bits of a word at which a range starts. */
export function rangeStarts(words: Int32Array, index: number): number {
  const word = words[index]!;
  return word & ~((word << 1) | (index > 0 ? words[index - 1]! >>> 31 : 0));
}

/** The position of the `n`th (from 0) set bit among what `wordAt` makes of the words from `from` on, or -1. */
export function selectBit(
  words: Int32Array,
  from: number,
  n: number,
  wordAt?: (words: Int32Array, index: number) => number,
): number {
  for (let i = from; i < words.length; i++) {
    let word = wordAt ? wordAt(words, i) : words[i]!;
    const count = popcount(word);
    if (n < count) {
      for (; n > 0; n--) word &= word - 1;
      return i * 32 + lowestBit(word);
    }
    n -= count;
  }
  return -1;
}

/** Exclusive-or with this before a search to look for a set bit, or for a clear one. */
export const SET = 0;
export const CLEAR = -1;

/** The first wanted bit in `[start, end)`, or else `end`, which must not be past the array. */
export function findForward(words: Int32Array, start: number, end: number, wanted: number): number {
  if (start >= end) return end;
  const lastIndex = (end - 1) >> 5;
  let index = start >> 5;
  let word = (words[index]! ^ wanted) & (-1 << start);
  while (word === 0 && index < lastIndex) word = words[++index]! ^ wanted;
  return word === 0 ? end : Math.min(index * 32 + lowestBit(word), end);
}

/** The last wanted bit below `end`, which must not be past the array, or else -1. */
export function findBackward(words: Int32Array, end: number, wanted: number): number {
  if (end <= 0) return -1;
  let index = (end - 1) >> 5;
  let word = (words[index]! ^ wanted) & (-1 >>> -end);
  while (word === 0 && index > 0) word = words[--index]! ^ wanted;
  return index * 32 + 31 - Math.clz32(word);
}

/** Makes every bit of `[start, end)` equal those of `fill` (0 or -1), and returns how many changed. */
export function fillBits(words: Int32Array, start: number, end: number, fill: number): number {
  const lastIndex = (end - 1) >> 5;
  let changed = 0;
  let mask = -1 << start;
  for (let index = start >> 5; index <= lastIndex; index++) {
    if (index === lastIndex) mask &= -1 >>> -end;
    const word = words[index]!;
    const flips = (word ^ fill) & mask;
    words[index] = word ^ flips;
    changed += popcount(flips);
    mask = -1;
  }
  return changed;
}

/** Whether `a` has a bit where `b` has a wanted one: SET or CLEAR. */
export function meets(a: Int32Array, b: Int32Array, wanted: number): boolean {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if ((a[i]! & (b[i]! ^ wanted)) !== 0) return true;
  return wanted === CLEAR && findForward(a, 32 * shared, 32 * a.length, SET) < 32 * a.length;
}
