import { type Allowance, anyPlan, fewestPours, nearestMisses } from './choose-engine.js';
import { fromUnits } from './problem/decimals.js';
import { countPours, type Pour, total, widen } from './problem/model.js';
import { type Problem, readArguments } from './problem/read-arguments.js';
import { required } from './problem/work.js';
import type { Cup, MeasureOptions, MeasureResult, Plan } from './types.js';

/** Unless the caller sets `maxWork`, the search for misses gets this many steps, so that a no is not kept waiting. */
const MISS_SEARCH = 17_000_000;

/**
 * A plan with the fewest pours that is sure to deliver between `low` and `high`, or else the nearest misses.
 * Stock and `options.maxPours` hold for the misses too. The same input always gives the same plan, but which of
 * several equally short ones is not promised.
 *
 * It costs a number of `canMeasure` searches that is logarithmic in the target, all within one `options.maxWork`.
 * A no stays a no: if the work runs out on the misses, the result has `incomplete` and the best that were found.
 *
 * @throws {MeasureError} what `canMeasure` throws, and 'too-complex' if the fewest pours of a yes are not found.
 * @example
 * planPours([[200, 210]], 400, 450);
 * // { possible: true, plan: { pours: [{ cup: 0, count: 2 }], totalPours: 2, low: 400, high: 420 } }
 */
export function planPours(
  cups: readonly Cup[],
  low: number,
  high: number,
  options?: MeasureOptions,
): MeasureResult {
  const problem = readArguments(cups, low, high, options);
  const { decimals, maxWork } = problem;

  const found = anyPlan(problem);
  if (found) {
    const outcome = fewestPours(problem, widen(problem.goal), found, { limit: maxWork, search: Infinity });
    return { possible: true, plan: toPlan(required(outcome, maxWork)!, decimals) };
  }

  const allowance = { limit: maxWork, search: options?.maxWork === undefined ? MISS_SEARCH : Infinity };
  const { below, above, incomplete } = nearestMisses(problem, allowance);
  const planOf = (miss: Pour[]): Plan =>
    toPlan(incomplete ? miss : shorten(problem, miss, allowance), decimals);
  return {
    possible: false,
    ...(below && { below: planOf(below) }),
    ...(above && { above: planOf(above) }),
    ...(incomplete && { incomplete }),
  };
}

/** The same miss in the fewest pours. That is a courtesy, so running out of work here loses no answer. */
function shorten(problem: Problem, miss: Pour[], allowance: Allowance): Pour[] {
  const low = Number(total(miss, 'low'));
  if (!Number.isSafeInteger(low)) return miss;
  const goal = { low, high: total(miss, 'high'), pours: problem.goal.pours };
  return fewestPours(problem, goal, miss, allowance)?.answer ?? miss;
}

function toPlan(pours: readonly Pour[], decimals: number): Plan {
  const counts = new Map<number, number>();
  for (const { item, count } of pours) {
    if (count > 0) counts.set(item.cup, (counts.get(item.cup) ?? 0) + count);
  }
  return {
    pours: Array.from(counts, ([cup, count]) => ({ cup, count })).sort((a, b) => a.cup - b.cup),
    totalPours: countPours(pours),
    low: fromUnits(total(pours, 'low'), decimals),
    high: fromUnits(total(pours, 'high'), decimals),
  };
}
