import { isDeepStrictEqual } from 'node:util';
import { Bench } from 'tinybench';
import type { Side, Sides, Workload } from './workload.js';

/** One line of the report. `ratio` is the peer's figure over ours, so higher is better. */
export interface Row {
  readonly group: string;
  readonly name: string;
  readonly peer: string;
  readonly unit: 'ms' | 'bytes' | 'MB';
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  readonly target: number | null;
}

/** The sides take turns, so that a slow moment of the machine falls on all of them. */
const ROUNDS = 5;

async function answerOf(side: Side): Promise<unknown> {
  side.reset?.();
  const result = await side.run();
  return side.answer ? side.answer(result) : result;
}

async function medianTime(side: Side, isFirstRound: boolean): Promise<number> {
  const bench = new Bench({
    time: 60,
    iterations: 2,
    warmup: isFirstRound,
    warmupTime: 200,
    warmupIterations: 2,
    throws: true,
  });
  bench.add(side.name, side.run, { async: side.isAsync ?? false, beforeEach: () => side.reset?.() });
  const { result } = (side.isAsync ? await bench.run() : bench.runSync())[0]!;
  if (result.state !== 'completed') throw new Error(`${side.name} did not complete`);
  return result.latency.p50;
}

function memoryRows({ group, name }: Workload, { ours, peers, maxMemory }: Sides): Row[] {
  const peakOf = (side: Side): number | undefined => {
    side.reset?.();
    return side.peakMemory?.();
  };
  const ourPeak = ours.peakMemory && peakOf(ours);
  if (ourPeak === undefined) return [];
  return peers.flatMap((peer): Row[] => {
    const theirs = peakOf(peer);
    if (theirs === undefined) return [];
    const figures = {
      ours: ourPeak,
      theirs,
      ratio: theirs / ourPeak,
      target: maxMemory ? theirs / maxMemory : null,
    };
    return [{ group, name: `${name}: peak memory`, peer: peer.name, unit: 'MB', ...figures }];
  });
}

export async function compare(workload: Workload): Promise<Row[]> {
  const { group, name } = workload;
  const prepared = await workload.prepare();
  const { ours, peers, dispose } = prepared;
  try {
    const expected = await answerOf(ours);
    for (const peer of peers)
      if (!isDeepStrictEqual(await answerOf(peer), expected))
        throw new Error(`${name}: ${peer.name} gives another answer`);

    const sides = [ours, ...peers].map((side) => ({ side, medians: [] as number[] }));
    for (let round = 0; round < ROUNDS; round++)
      for (const { side, medians } of sides) medians.push(await medianTime(side, round === 0));
    const [ourTime = 0, ...times] = sides.map(({ medians }) => medians.sort((a, b) => a - b)[ROUNDS >> 1]!);
    const timeRows = peers.map(({ name: peer, target = null }, i): Row => {
      const theirs = times[i]!;
      return { group, name, peer, unit: 'ms', ours: ourTime, theirs, ratio: theirs / ourTime, target };
    });
    return [...timeRows, ...memoryRows(workload, prepared)];
  } finally {
    dispose?.();
  }
}
