import type { PageRange } from '@pages/core';

/** Gives integers from 0 up to, but not including, its argument. */
export type Random = (limit: number) => number;

/** Marsaglia's xorshift: the same seed gives the same workload on every run. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j]!, result[i]!];
  }
  return result;
}

/** Ascending ranges of 1 to 40 pages, one in every 100 pages. */
export function spacedRanges(count: number, random: Random): PageRange[] {
  return Array.from({ length: count }, (_, i) => {
    const first = 100 * i + 1 + random(59);
    return { first, last: first + random(40) };
  });
}

/** Ascending ranges of 1 to 10 pages, one in every 20 pages, in clusters of 200 that start 100,000 pages apart. */
export function clusteredRanges(count: number, random: Random): PageRange[] {
  return Array.from({ length: count }, (_, i) => {
    const first = 100_000 * Math.floor(i / 200) + 20 * (i % 200) + 1 + random(8);
    return { first, last: first + random(10) };
  });
}

/** First and last pages side by side, so that reading the input costs no cache miss. */
export function packed(ranges: readonly PageRange[]): Int32Array {
  return Int32Array.from(ranges.flatMap(({ first, last }) => [first, last]));
}

export function randomPages(count: number, lastPage: number, random: Random): Int32Array {
  return Int32Array.from({ length: count }, () => 1 + random(lastPage));
}

export function grouped(count: number): string {
  return count.toLocaleString('en-US');
}
