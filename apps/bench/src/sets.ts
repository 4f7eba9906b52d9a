// Each side has a loop of its own, so that the JavaScript engine optimises it for that side alone.

import { PageSet } from '@pages/core';
import * as mir from 'multi-integer-range';
import { RoaringBitmap32 } from 'roaring-wasm';
import { grouped, packed, randomPages, seeded, shuffled, spacedRanges } from './data.js';
import type { Sides, Workload } from './workload.js';

const ROARING = 'roaring-wasm';

function ranges(count: number, seed: number, order: 'random' | 'ascending' = 'random'): Int32Array {
  const random = seeded(seed);
  const all = spacedRanges(count, random);
  return packed(order === 'random' ? shuffled(all, random) : all);
}

function buildOurs(ends: Int32Array): PageSet {
  const set = new PageSet();
  for (let i = 0; i < ends.length; i += 2) set.addRange(ends[i]!, ends[i + 1]!);
  return set;
}

function buildRoaring(ends: Int32Array): RoaringBitmap32 {
  const set = new RoaringBitmap32();
  for (let i = 0; i < ends.length; i += 2) set.addRange(ends[i], ends[i + 1]! + 1);
  return set;
}

function buildMir(ends: Int32Array): mir.MIR {
  let set: mir.MIR = [];
  for (let i = 0; i < ends.length; i += 2) set = mir.append(set, [[ends[i]!, ends[i + 1]!]]);
  return set;
}

function sizeAndDispose(set: RoaringBitmap32): number {
  const { size } = set;
  set.dispose();
  return size;
}

function small(count: number, target: number): Sides {
  const inputs = Array.from({ length: 2000 / count }, (_, i) => ranges(count, i + 1));
  return {
    ours: { name: 'PageSet', run: () => inputs.map((ends) => buildOurs(ends).size) },
    peers: [
      { name: 'multi-integer-range', target, run: () => inputs.map((ends) => mir.length(buildMir(ends))) },
    ],
  };
}

function adding(ends: Int32Array, target: number): Sides {
  return {
    ours: { name: 'PageSet', run: () => buildOurs(ends).size },
    peers: [{ name: ROARING, target, run: () => sizeAndDispose(buildRoaring(ends)) }],
  };
}

/** Both sides work on a fresh copy of the same set. */
function onCopies(
  count: number,
  target: number,
  ours: (set: PageSet) => number,
  theirs: (set: RoaringBitmap32) => number,
): Sides {
  const ends = ranges(count, 1);
  const [original, roaringOriginal] = [buildOurs(ends), buildRoaring(ends)];
  let [copy, roaringCopy] = [original, roaringOriginal.clone()];
  const resetRoaring = (): void => {
    roaringCopy.dispose();
    roaringCopy = roaringOriginal.clone();
  };
  return {
    ours: { name: 'PageSet', reset: () => (copy = original.clone()), run: () => ours(copy) },
    peers: [{ name: ROARING, target, reset: resetRoaring, run: () => theirs(roaringCopy) }],
  };
}

function deleting(count: number, target: number): Sides {
  const ends = ranges(count, 2).slice(0, 200_000);
  const ours = (set: PageSet): number => {
    for (let i = 0; i < ends.length; i += 2) set.deleteRange(ends[i]!, ends[i + 1]!);
    return set.size;
  };
  return onCopies(count, target, ours, (set) => {
    for (let i = 0; i < ends.length; i += 2) set.removeRange(ends[i], ends[i + 1]! + 1);
    return set.size;
  });
}

function asking(count: number, target: number): Sides {
  const pages = randomPages(200_000, 100 * count, seeded(3));
  const [set, roaring] = [buildOurs(ranges(count, 1)), buildRoaring(ranges(count, 1))];
  return {
    ours: { name: 'PageSet', run: () => pages.reduce((hits, page) => hits + Number(set.has(page)), 0) },
    peers: [
      { name: ROARING, target, run: () => pages.reduce((hits, page) => hits + Number(roaring.has(page)), 0) },
    ],
  };
}

function indexing(betweenEdits: boolean): Sides {
  const indexes = randomPages(2000, 2_000_000, seeded(4));
  const ours = (set: PageSet): number =>
    indexes.reduce((sum, index) => {
      if (betweenEdits) set.addRange(5 * index, 5 * index + 9);
      return sum + set.at(index)!;
    }, 0);
  return onCopies(100_000, 30, ours, (set) =>
    indexes.reduce((sum, index) => {
      if (betweenEdits) set.addRange(5 * index, 5 * index + 10);
      return sum + set.select(index);
    }, 0),
  );
}

function algebra(ours: 'union' | 'intersection' | 'difference', theirs: 'or' | 'and' | 'andNot'): Sides {
  const [first, second] = [ranges(100_000, 1), ranges(100_000, 2)];
  const [a, b] = [buildOurs(first), buildOurs(second)];
  const [x, y] = [buildRoaring(first), buildRoaring(second)];
  return {
    ours: { name: 'PageSet', run: () => a[ours](b).size },
    peers: [{ name: ROARING, target: 0.5, run: () => sizeAndDispose(RoaringBitmap32[theirs](x, y)) }],
  };
}

export function setWorkloads(): Workload[] {
  const rows: [string, () => Sides][] = [
    ['random addRange up to 10 ranges', () => small(10, 2)],
    ['random addRange up to 1,000 ranges', () => small(1000, 10)],
  ];
  for (const [count, target] of [
    [100_000, 0.8],
    [1_000_000, 0.4],
  ] as const) {
    rows.push(
      [`random addRange up to ${grouped(count)} ranges`, () => adding(ranges(count, 1), target)],
      [`random deleteRange at ${grouped(count)} ranges`, () => deleting(count, target)],
      [`random has at ${grouped(count)} ranges`, () => asking(count, target)],
    );
  }
  rows.push(
    ['ascending addRange up to 1,000,000 ranges', () => adding(ranges(1_000_000, 1, 'ascending'), 3)],
    ['at, at 100,000 ranges', () => indexing(false)],
    ['at between edits, at 100,000 ranges', () => indexing(true)],
    ['union at 100,000 ranges', () => algebra('union', 'or')],
    ['intersection at 100,000 ranges', () => algebra('intersection', 'and')],
    ['difference at 100,000 ranges', () => algebra('difference', 'andNot')],
  );
  return rows.map(([name, prepare]) => ({ group: 'set', name, prepare }));
}

/** The bytes that a range takes, in a set of 100,000 built in random order. Needs `--expose-gc`. */
export function bytesPerRange(): { ours: number; peer: number } {
  const count = 100_000;
  const ends = ranges(count, 1);
  const used = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const weigh = (build: () => unknown): number => {
    build();
    const before = used();
    const copies = Array.from({ length: 5 }, build);
    return (used() - before) / copies.length / count;
  };
  const pairs = (): [number, number][] =>
    Array.from({ length: count }, (_, i) => [ends[2 * i]!, ends[2 * i + 1]!]);
  return { ours: weigh(() => buildOurs(ends)), peer: weigh(() => mir.normalize(pairs())) };
}
