// Bit b is bit `b % 32` of word `b >> 5`, and stands for page b + 1. Bits past the end of the array are zero.
// Bit ranges here are half-open. test/twins.test.ts has plain twins of these loops, which go a bit at a time.
//
// JavaScript takes the count of a shift modulo 32. So, each within its own word:
//
//     1 << b               is bit b
//     ALL_BITS << start    is bit `start` and those above it
//     ALL_BITS >>> -end    is bit `end - 1` and those below it

const ALL_BITS = -1;

/** The set bits of a word, summed in pairs, then in fours, then in bytes. */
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
  let count = whole < words.length ? popcount(words[whole]! & ~(ALL_BITS << end)) : 0;
  for (let i = from; i < whole; i++) count += popcount(words[i]!);
  return count;
}

/** How many of the first `count` words are left without the zeros at their end. */
export function wordsInUse(words: Int32Array, count: number): number {
  while (count > 0 && words[count - 1] === 0) count--;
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

/** The bits that a search looks for. */
export type Wanted = 'set' | 'clear';

/** Exclusive-or with this turns the wanted bits of a word into ones. */
function flipFor(wanted: Wanted): number {
  return wanted === 'set' ? 0 : ALL_BITS;
}

/** The first wanted bit in `[start, end)`, or else `end`, which must not be past the array. */
export function findForward(words: Int32Array, start: number, end: number, wanted: Wanted): number {
  if (start >= end) return end;
  const flip = flipFor(wanted);
  const lastIndex = (end - 1) >> 5;
  let index = start >> 5;
  let word = (words[index]! ^ flip) & (ALL_BITS << start);
  while (word === 0 && index < lastIndex) word = words[++index]! ^ flip;
  return word === 0 ? end : Math.min(index * 32 + lowestBit(word), end);
}

/** The last wanted bit below `end`, which must not be past the array, or else -1. */
export function findBackward(words: Int32Array, end: number, wanted: Wanted): number {
  if (end <= 0) return -1;
  const flip = flipFor(wanted);
  let index = (end - 1) >> 5;
  let word = (words[index]! ^ flip) & (ALL_BITS >>> -end);
  while (word === 0 && index > 0) word = words[--index]! ^ flip;
  return word === 0 ? -1 : index * 32 + 31 - Math.clz32(word);
}

/** Sets or clears `[start, end)`, which is not empty, and returns how many bits changed. */
export function fillBits(words: Int32Array, start: number, end: number, set: boolean): number {
  const filled = set ? ALL_BITS : 0;
  const lastIndex = (end - 1) >> 5;
  let changed = 0;
  let mask = ALL_BITS << start;
  for (let index = start >> 5; index <= lastIndex; index++) {
    if (index === lastIndex) mask &= ALL_BITS >>> -end;
    const word = words[index]!;
    const flips = (word ^ filled) & mask;
    words[index] = word ^ flips;
    changed += popcount(flips);
    mask = ALL_BITS;
  }
  return changed;
}

/** Whether `a` has a bit where `b` has a wanted one. */
export function meets(a: Int32Array, b: Int32Array, wanted: Wanted): boolean {
  const flip = flipFor(wanted);
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if ((a[i]! & (b[i]! ^ flip)) !== 0) return true;
  return wanted === 'clear' && findForward(a, 32 * shared, 32 * a.length, 'set') < 32 * a.length;
}
