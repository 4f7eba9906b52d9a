// What the set rows time. Each job builds its input in the library that it is given.

import { clusteredRanges, packed, randomPages, seeded, shuffled, spacedRanges } from '../data.js';
import type { Side } from '../workload.js';
import type { Algebra, Contender } from './contender.js';

export type Job = <S>(library: Contender<S>) => Omit<Side, 'name'>;
export type Shape = 'even' | 'clustered';

/** First and last pages side by side, in random order. */
export function ranges(count: number, seed: number, shape: Shape = 'even'): Int32Array {
  const random = seeded(seed);
  return packed(shuffled((shape === 'even' ? spacedRanges : clusteredRanges)(count, random), random));
}

export function adding(ends: Int32Array): Job {
  return (library) => ({ run: () => library.spend(library.fromRanges(ends)) });
}

export function loading(pages: number[]): Job {
  return (library) => ({ run: () => library.spend(library.fromPages(pages)) });
}

/**
 * Each run gets a fresh copy. A PageSet's clone copies a leaf when it is first edited, so deleting pages that even ranges
 * never hold keeps the copying out of the timing on every side. It has rows of its own.
 */
function onCopies<S>(
  library: Contender<S>,
  original: S,
  count: number,
  work: (copy: S) => number,
): Omit<Side, 'name'> {
  const absent = Int32Array.from({ length: count / 10 }, (_, i) => 2000 * ((i >> 1) + 1));
  let copy = library.clone(original);
  const reset = (): void => {
    library.spend(copy);
    copy = library.clone(original);
    library.deleteRanges(copy, absent);
  };
  return { reset, run: () => work(copy) };
}

export function deleting(count: number): Job {
  const [ends, gone] = [ranges(count, 1), ranges(count, 2).slice(0, 200_000)];
  return (library) =>
    onCopies(library, library.fromRanges(ends), count, (set) => library.deleteRanges(set, gone));
}

/** Asks about pages near the ranges, as a page between clusters is found missing at once. */
export function asking(count: number, shape: Shape): Job {
  const ends = ranges(count, 1, shape);
  const random = seeded(3);
  const reach = shape === 'even' ? 100 : 20;
  const pages = Int32Array.from({ length: 200_000 }, () => ends[2 * random(count)]! + random(reach));
  return (library) => {
    const set = library.fromRanges(ends);
    return { run: () => library.countHits(set, pages) };
  };
}

/** `input` is ranges or pages, and holds more than `size` pages. */
export function indexing(input: Int32Array | number[], size: number, edits: boolean): Job {
  const indexes = randomPages(2000, size, seeded(4));
  return (library) => {
    const [set, count] = Array.isArray(input)
      ? [library.fromPages(input), 0]
      : [library.fromRanges(input), input.length / 2];
    return onCopies(library, set, count, (copy) => library.sumAt(copy, indexes, edits));
  };
}

export function ranking(members: number[]): Job {
  const pages = randomPages(2000, 999_999, seeded(4));
  return (library) => {
    const set = library.fromPages(members);
    return { run: () => library.sumRanks(set, pages) };
  };
}

export function combining(operation: Algebra, first: Int32Array, second: Int32Array): Job {
  return (library) => {
    const [a, b] = [library.fromRanges(first), library.fromRanges(second)];
    return { run: () => library.spend(library.combine(operation, a, b)) };
  };
}

/** Deletes `gone` from a clone, and adds a page. */
export function cloning(ends: Int32Array, gone: Int32Array = new Int32Array()): Job {
  return (library) => {
    const set = library.fromRanges(ends);
    const run = (): number => {
      const copy = library.clone(set);
      if (gone.length > 0) library.deleteRanges(copy, gone);
      library.add(copy, 2e9);
      return library.spend(copy);
    };
    return { run };
  };
}

/** The answer is yes, so neither side can stop early. */
export function comparing(first: Int32Array, second: Int32Array): Job {
  return (library) => {
    const set = library.fromRanges(first);
    const both = library.combine('union', set, library.fromRanges(second));
    return { run: () => library.isSubset(set, both) };
  };
}
