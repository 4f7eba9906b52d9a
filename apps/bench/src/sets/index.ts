import * as mir from 'multi-integer-range';
import { grouped, packed, randomPages, seeded, spacedRanges } from '../data.js';
import type { Sides, Workload } from '../workload.js';
import {
  adding,
  asking,
  cloning,
  combining,
  comparing,
  deleting,
  indexing,
  loading,
  ranges,
  ranking,
  type Job,
  type Shape,
} from './jobs.js';
import { pageBitset, pageSet } from './ours.js';
import { nativePeer, wasm } from './peers.js';

const LARGE = 100_000;

function buildMir(ends: Int32Array): mir.MIR {
  let set: mir.MIR = [];
  for (let i = 0; i < ends.length; i += 2) set = mir.append(set, [[ends[i]!, ends[i + 1]!]]);
  return set;
}

function small(count: number, sets: number, target: number): Sides {
  const inputs = Array.from({ length: sets }, (_, i) => ranges(count, i + 1));
  return {
    ours: { name: 'PageSet', run: () => inputs.map((ends) => pageSet.fromRanges(ends).size) },
    peers: [
      { name: 'multi-integer-range', target, run: () => inputs.map((ends) => mir.length(buildMir(ends))) },
    ],
  };
}

/** The twin is built in reverse, so the two share no node and are cut into leaves differently. */
function equality(shape: Shape): Sides {
  const ends = ranges(LARGE, 1, shape);
  const [set, twin] = [pageSet.fromRanges(ends), pageSet.fromRanges(ends.toReversed())];
  const [flat, flatTwin] = [Float64Array.from(set.toJSON().flat()), Float64Array.from(twin.toJSON().flat())];
  const loop = (): boolean => {
    for (let i = 0; i < flat.length; i++) if (flat[i] !== flatTwin[i]) return false;
    return true;
  };
  return {
    ours: { name: 'PageSet', run: () => set.equals(twin) },
    peers: [{ name: 'a loop over two arrays', target: 0.5, run: loop }],
  };
}

export async function setWorkloads(): Promise<Workload[]> {
  const native = await nativePeer();
  const rows: Workload[] = [];
  const row = (name: string, prepare: () => Sides, group: Workload['group'] = 'set'): void => {
    rows.push({ group, name, prepare });
  };
  /** A row beside both roaring packages. The target is for roaring-wasm. */
  const race = (name: string, target: number, makeJob: () => Job, ours = pageSet): void => {
    const prepare = (): Sides => {
      const job = makeJob();
      const peers = [
        { name: wasm.name, target, ...job(wasm) },
        ...(native ? [{ name: native.name, ...job(native) }] : []),
      ];
      return { ours: { name: ours.name, ...job(ours) }, peers };
    };
    row(name, prepare, ours === pageSet ? 'set' : 'bitset');
  };

  row('random addRange up to 10 ranges', () => small(10, 200, 2));
  row('random addRange up to 1,000 ranges, 2 sets', () => small(1000, 2, 10));
  row('random addRange up to 1,000 ranges, 40 sets', () => small(1000, 40, 10));
  for (const [shape, par] of [
    ['even', 1],
    ['clustered', 0.8],
  ] as const) {
    const [first, second] = [() => ranges(LARGE, 1, shape), () => ranges(LARGE, 2, shape)];
    const few = (): Int32Array => second().slice(0, 20);
    race(`random addRange, ${shape}`, par, () => adding(first()));
    race(`has, ${shape}`, par, () => asking(LARGE, shape));
    race(`union, ${shape}`, par, () => combining('union', first(), second()));
    race(`intersection, ${shape}`, par, () => combining('intersection', first(), second()));
    race(`10 ranges intersected with it, ${shape}`, 1, () => combining('intersection', few(), first()));
    race(`10 ranges united with it, ${shape}`, 1, () => combining('union', few(), first()));
    race(`clone, then add a page, ${shape}`, 1, () => cloning(first()));
    race(`isSubsetOf, ${shape}`, 0.5, () => comparing(first(), second()));
    row(`equals, ${shape}`, () => equality(shape));
  }
  for (const operation of ['difference', 'symmetricDifference'] as const)
    race(operation, 0.5, () => combining(operation, ranges(LARGE, 1), ranges(LARGE, 2)));
  race('random deleteRange', 0.8, () => deleting(LARGE));
  race('clone, then delete 10,000 ranges', 0.8, () =>
    cloning(ranges(LARGE, 1), ranges(LARGE, 2).slice(0, 20_000)),
  );
  race('at', 30, () => indexing(ranges(LARGE, 1), 2_000_000, false));
  race('at between edits', 30, () => indexing(ranges(LARGE, 1), 2_000_000, true));

  const huge = `${grouped(10 * LARGE)} ranges`;
  race(`random addRange up to ${huge}`, 0.4, () => adding(ranges(10 * LARGE, 1)));
  race(`random deleteRange at ${huge}`, 0.4, () => deleting(10 * LARGE));
  race(`has at ${huge}`, 0.4, () => asking(10 * LARGE, 'even'));
  race(`ascending addRange up to ${huge}`, 3, () => adding(packed(spacedRanges(10 * LARGE, seeded(1)))));

  const pagesUpTo = (last: number): number[] => Array.from(randomPages(500_000, last, seeded(1)));
  race('new PageSet of 500,000 unsorted pages below 10^6', 1, () => loading(pagesUpTo(999_999)));
  race('new PageSet of 500,000 unsorted pages below 10^9', 1, () => loading(pagesUpTo(999_999_999)));
  race('rank', 1, () => ranking(pagesUpTo(999_999)), pageBitset);
  race('at', 1, () => indexing(pagesUpTo(999_999), 300_000, false), pageBitset);
  race('at between edits', 1, () => indexing(pagesUpTo(999_999), 300_000, true), pageBitset);
  return rows;
}

/** The bytes that a range takes, in a set of 100,000 built in random order. Needs `--expose-gc`. */
export function bytesPerRange(): { ours: number; peer: number } {
  const ends = ranges(LARGE, 1);
  const used = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const weigh = (build: () => unknown): number => {
    build();
    const before = used();
    const copies = Array.from({ length: 5 }, build);
    return (used() - before) / copies.length / LARGE;
  };
  const pairs = (): [number, number][] =>
    Array.from({ length: LARGE }, (_, i) => [ends[2 * i]!, ends[2 * i + 1]!]);
  return { ours: weigh(() => pageSet.fromRanges(ends)), peer: weigh(() => mir.normalize(pairs())) };
}
