import { fromUnits } from './amount.js';
import { MeasureError } from './error.js';
import { find } from './find.js';
import { countPours, fewestPours, nearestAbove, nearestBelow, total } from './optimize.js';
import type { Pour } from './problem.js';
import { type Problem, readArguments } from './read-arguments.js';
import type { Cup, MeasureOptions, MeasureResult, Plan } from './types.js';

/**
 * A plan with the fewest pours that is sure to deliver between `low` and `high`, or else the nearest misses.
 * Stock and `options.maxPours` hold for the misses too. The same input always gives the same plan, but which of
 * several equally short ones is not promised.
 *
 * It costs a number of `canMeasure` searches that is logarithmic in the target, all within one `options.maxWork`.
 *
 * @throws {MeasureError} 'invalid-argument' and 'too-complex', as `canMeasure` does.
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
  const { items, decimals, spend } = problem;
  const goal = { ...problem.goal, high: BigInt(problem.goal.high) };

  const found = goal.high > 0n && find(items, problem.goal, spend);
  if (found) return { possible: true, plan: toPlan(fewestPours(items, goal, found, spend), decimals) };

  const below = nearestBelow(items, goal, spend);
  const above = nearestAbove(items, goal, spend);
  return {
    possible: false,
    ...(below && { below: toPlan(shorten(problem, below), decimals) }),
    ...(above && { above: toPlan(shorten(problem, above), decimals) }),
  };
}

/** The same miss in the fewest pours. That is a courtesy, so running out of work here loses no answer. */
function shorten({ items, goal, spend }: Problem, miss: Pour[]): Pour[] {
  const low = Number(total(miss, 'low'));
  if (!Number.isSafeInteger(low)) return miss;
  try {
    return fewestPours(items, { low, high: total(miss, 'high'), pours: goal.pours }, miss, spend);
  } catch (error) {
    if (error instanceof MeasureError) return miss;
    throw error;
  }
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
