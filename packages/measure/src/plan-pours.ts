import { fromUnits } from './amount.js';
import { decide } from './decide.js';
import { MeasureError } from './error.js';
import type { WideGoal } from './find-wide.js';
import { lookUpMisses, lookUpPlan, type Misses } from './look-up.js';
import { countPours, fewestPours, largestFirst, nearestAbove, nearestBelow, total } from './optimize.js';
import type { Pour } from './problem.js';
import { race } from './race.js';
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
  const { decimals } = problem;
  const goal = { ...problem.goal, high: BigInt(problem.goal.high) };

  const found = decide(problem);
  if (found) return { possible: true, plan: toPlan(shortest(problem, goal, found), decimals) };

  const { below, above } = nearestMisses(problem, goal);
  return {
    possible: false,
    ...(below && { below: toPlan(shorten(problem, below), decimals) }),
    ...(above && { above: toPlan(shorten(problem, above), decimals) }),
  };
}

/** The fewest pours that meet the goal, given some that do. */
function shortest({ items, spend }: Problem, goal: WideGoal, start: Pour[]): Pour[] {
  return race<Pour[] | undefined>(
    (spend) => fewestPours(items, goal, start, spend),
    () => lookUpPlan(items, { ...goal, high: Number(goal.high) }, true),
    spend,
  )!;
}

function nearestMisses({ items, goal: exact, spend }: Problem, goal: WideGoal): Misses {
  return race(
    (spend) => ({ below: nearestBelow(items, goal, spend), above: nearestAbove(items, goal, spend) }),
    () => {
      const over = largestFirst(items, goal);
      return lookUpMisses(items, exact, over ? Number(total(over, 'high')) : exact.high);
    },
    spend,
  );
}

/** The same miss in the fewest pours. That is a courtesy, so running out of work here loses no answer. */
function shorten(problem: Problem, miss: Pour[]): Pour[] {
  const low = Number(total(miss, 'low'));
  if (!Number.isSafeInteger(low)) return miss;
  try {
    return shortest(problem, { low, high: total(miss, 'high'), pours: problem.goal.pours }, miss);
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
