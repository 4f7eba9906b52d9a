import type { Visits } from '../diagnostics/too-large.js';
import { ascending, lastOf, type Run } from './run.js';
import { Runs } from './runs.js';

const INDEX_RANGE = 2 ** 32;

/** The pages of `runs` from `from` up to `to` in ascending order, repeats kept. Only runs that interleave are expanded. */
export function sortRuns(runs: Runs, from: number, to: number, visits?: Visits): Runs {
  // The lowest page and the index share one number, so that the sort needs no callback.
  const keys = new Float64Array(to - from)
    .map((_, i) => ascending(runs.get(from + i)).first * INDEX_RANGE + from + i)
    .sort();
  const runAt = (i: number): Run => ascending(runs.get(keys[i]! % INDEX_RANGE));
  const sorted = new Runs();
  for (let low = 0, high = 1; low < keys.length; low = high++) {
    const { first, count, step } = runAt(low);
    let last = lastOf(runAt(low));
    for (; high < keys.length && runAt(high).first < last; high++) last = Math.max(last, lastOf(runAt(high)));
    if (high === low + 1) {
      sorted.add(first, count, step, 0, 0, false);
      continue;
    }
    const tally = new Uint32Array(last - first + 1);
    for (let i = low; i < high; i++) {
      const run = runAt(i);
      visits?.spend(run.count);
      for (let n = 0; n < run.count; n++) tally[run.first - first + n * run.step]!++;
    }
    tally.forEach((times, offset) => {
      if (times > 0) sorted.add(first + offset, times, 0, 0, 0, false);
    });
  }
  return sorted;
}
