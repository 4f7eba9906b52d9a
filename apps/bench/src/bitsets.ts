import { PageBitset } from '@pages/bitset';
import { RoaringBitmap32 } from 'roaring-wasm';
import { TypedFastBitSet } from 'typedfastbitset';
import { randomPages, seeded } from './data.js';
import type { Sides, Workload } from './workload.js';

const PAGE_COUNT = 999_999;
const TFB = 'typedfastbitset';

function filled(percent: number, seed: number): number[] {
  const random = seeded(seed);
  return Array.from({ length: PAGE_COUNT }, (_, i) => i + 1).filter(() => random(100) < percent);
}

function asking(): Sides {
  const members = filled(50, 1);
  const [ours, theirs] = [PageBitset.from(members, PAGE_COUNT), new TypedFastBitSet(members)];
  const pages = randomPages(200_000, PAGE_COUNT, seeded(2));
  const askOurs = (): number => {
    let hits = 0;
    for (let i = 0; i < pages.length; i++) hits += Number(ours.has(pages[i]!));
    return hits;
  };
  const askTheirs = (): number => {
    let hits = 0;
    for (let i = 0; i < pages.length; i++) hits += Number(theirs.has(pages[i]!));
    return hits;
  };
  return { ours: { name: 'PageBitset', run: askOurs }, peers: [{ name: TFB, target: 0.7, run: askTheirs }] };
}

function adding(): Sides {
  const pages = randomPages(200_000, PAGE_COUNT, seeded(2));
  const ours = (): number => {
    const set = new PageBitset(PAGE_COUNT);
    for (let i = 0; i < pages.length; i++) set.add(pages[i]!);
    return set.size;
  };
  const theirs = (): number => {
    const set = new TypedFastBitSet();
    for (let i = 0; i < pages.length; i++) set.add(pages[i]!);
    return set.size();
  };
  return { ours: { name: 'PageBitset', run: ours }, peers: [{ name: TFB, target: 0.7, run: theirs }] };
}

function addingRanges(): Sides {
  const firsts = randomPages(10_000, PAGE_COUNT - 99, seeded(2));
  const ours = (): number => {
    const set = new PageBitset(PAGE_COUNT);
    for (let i = 0; i < firsts.length; i++) set.addRange(firsts[i]!, firsts[i]! + 99);
    return set.size;
  };
  const theirs = (): number => {
    const set = new TypedFastBitSet();
    for (let i = 0; i < firsts.length; i++) set.addRange(firsts[i]!, firsts[i]! + 100);
    return set.size();
  };
  return { ours: { name: 'PageBitset', run: ours }, peers: [{ name: TFB, target: 2, run: theirs }] };
}

/** Neither side counts its pages here. The answer is a sample of the result. */
function inPlace(ours: 'addAll' | 'retainAll', theirs: 'union' | 'intersection'): Sides {
  const [first, second] = [filled(50, 1), filled(50, 2)];
  const [a, b] = [PageBitset.from(first, PAGE_COUNT), PageBitset.from(second, PAGE_COUNT)];
  const [x, y] = [new TypedFastBitSet(first), new TypedFastBitSet(second)];
  const probes = [...randomPages(32, PAGE_COUNT, seeded(3))];
  const sample = (set: { has: (page: number) => boolean }): number[] =>
    probes.filter((page) => set.has(page));
  let [copy, theirCopy] = [a, x];
  return {
    ours: { name: 'PageBitset', reset: () => (copy = a.clone()), run: () => sample(copy[ours](b)) },
    peers: [
      {
        name: TFB,
        target: 2.5,
        reset: () => (theirCopy = x.clone()),
        run: () => sample(theirCopy[theirs](y)),
      },
    ],
  };
}

function iterating(percent: number): Sides {
  const members = filled(percent, 1);
  const [bitset, tfb, roaring] = [
    PageBitset.from(members, PAGE_COUNT),
    new TypedFastBitSet(members),
    new RoaringBitmap32(members),
  ];
  const walkOurs = (): number => {
    let hash = 0;
    for (const page of bitset) hash = (hash + page) | 0;
    return hash;
  };
  const walkTfb = (): number => {
    let hash = 0;
    for (const page of tfb) hash = (hash + page) | 0;
    return hash;
  };
  const walkRoaring = (): number => {
    let hash = 0;
    for (const page of roaring) hash = (hash + page) | 0;
    return hash;
  };
  return {
    ours: { name: 'PageBitset', run: walkOurs },
    peers: [
      { name: TFB, target: 1, run: walkTfb },
      { name: 'roaring-wasm', target: 1, run: walkRoaring },
    ],
  };
}

export function bitsetWorkloads(): Workload[] {
  const rows: [string, () => Sides][] = [
    ['has', asking],
    ['add', adding],
    ['addRange of 100 pages', addingRanges],
    ['union in place, 999,999 pages', () => inPlace('addAll', 'union')],
    ['intersection in place, 999,999 pages', () => inPlace('retainAll', 'intersection')],
    ...[1, 50, 99].map((percent): [string, () => Sides] => [
      `iteration at ${percent}% full`,
      () => iterating(percent),
    ]),
  ];
  return rows.map(([name, prepare]) => ({ group: 'bitset', name, prepare }));
}
