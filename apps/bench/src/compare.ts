import { isDeepStrictEqual } from 'node:util';
import { Bench } from 'tinybench';
import type { Side, Workload } from './workload.js';

/** One line of the report. `ratio` is the peer's figure over ours, so higher is better. */
export interface Row {
  readonly group: string;
  readonly name: string;
  readonly peer: string;
  readonly unit: 'ms' | 'bytes';
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  readonly target: number | null;
}

/** The sides take turns, so that a slow moment of the machine falls on all of them. */
const ROUNDS = 5;

function answerOf(side: Side): unknown {
  side.reset?.();
  const result = side.run();
  return side.answer ? side.answer() : result;
}

function medianTime(side: Side, isFirstRound: boolean): number {
  const bench = new Bench({
    time: 60,
    iterations: 2,
    warmup: isFirstRound,
    warmupTime: 200,
    warmupIterations: 2,
    throws: true,
  });
  bench.add(side.name, side.run, { async: false, beforeEach: () => side.reset?.() });
  const { result } = bench.runSync()[0]!;
  if (result.state !== 'completed') throw new Error(`${side.name} did not complete`);
  return result.latency.p50;
}

export function compare({ group, name, prepare }: Workload): Row[] {
  const { ours, peers, dispose } = prepare();
  try {
    const expected = answerOf(ours);
    const differs = peers.find((peer) => !isDeepStrictEqual(answerOf(peer), expected));
    if (differs) throw new Error(`${name}: ${differs.name} gives another answer`);

    const sides = [ours, ...peers];
    const rounds = Array.from({ length: ROUNDS }, (_, round) =>
      sides.map((side) => medianTime(side, round === 0)),
    );
    const [ourTime = 0, ...times] = sides.map(
      (_, i) => rounds.map((round) => round[i]!).sort((a, b) => a - b)[ROUNDS >> 1]!,
    );
    return peers.map(({ name: peer, target = null }, i) => {
      const theirs = times[i]!;
      return { group, name, peer, unit: 'ms', ours: ourTime, theirs, ratio: theirs / ourTime, target };
    });
  } finally {
    dispose?.();
  }
}
