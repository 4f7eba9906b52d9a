// The best plans, each found by asking `find` for a better one until there is none.
import { findWide, type WideGoal } from './find-wide.js';
import type { Item, Pour } from './problem.js';
import type { Spend } from './work.js';

export function total(pours: readonly Pour[], line: 'low' | 'high'): bigint {
  return pours.reduce((sum, { item, count }) => sum + BigInt(count) * BigInt(item[line]), 0n);
}

export function countPours(pours: readonly Pour[]): number {
  return pours.reduce((sum, { count }) => sum + count, 0);
}

/** The fewest pours that meet the goal, given some that do. */
export function fewestPours(items: readonly Item[], goal: WideGoal, start: Pour[], spend: Spend): Pour[] {
  return minimize(
    start,
    0n,
    (pours) => BigInt(countPours(pours)),
    (limit) => findWide(items, { ...goal, pours: Number(limit) }, spend),
  );
}

/** The pours with the greatest low within the high of a goal that cannot be met. */
export function nearestBelow(items: readonly Item[], goal: WideGoal, spend: Spend): Pour[] | undefined {
  const attempt = (shortfall: bigint): Pour[] | undefined =>
    findWide(items, { ...goal, low: goal.low - Number(shortfall) }, spend);
  const start = attempt(BigInt(goal.low));
  return start && minimize(start, 0n, (pours) => BigInt(goal.low) - total(pours, 'low'), attempt);
}

/** The pours with the least high that reach the low of a goal that cannot be met. */
export function nearestAbove(items: readonly Item[], goal: WideGoal, spend: Spend): Pour[] | undefined {
  const start = largestFirst(items, goal);
  const attempt = (high: bigint): Pour[] | undefined => findWide(items, { ...goal, high }, spend);
  // A plan may fit under the goal's high when the goal is [0, 0], which is refused by rule.
  const impossible = goal.low === 0 ? -1n : goal.high;
  return start && minimize(start, impossible, (pours) => total(pours, 'high'), attempt);
}

/** Pours that reach the goal's low whatever their high, if any do. */
function largestFirst(items: readonly Item[], goal: WideGoal): Pour[] | undefined {
  const pours: Pour[] = [];
  let { low, pours: left } = goal;
  for (const item of items.toSorted((a, b) => b.low - a.low)) {
    const count = Math.min(item.stock, left, item.low > 0 && low > 0 ? Math.ceil(low / item.low) : 1);
    if (count === 0) continue;
    pours.push({ item, count });
    low -= count * item.low;
    left -= count;
    if (low <= 0) return pours;
  }
  return undefined;
}

/**
 * Bisects between a cost that is impossible and that of `start`. `attempt` finds pours within a cost.
 * Failures near the optimum are the dear ones, so after a failure it checks whether the best is optimal already.
 */
function minimize(
  start: Pour[],
  impossible: bigint,
  cost: (pours: Pour[]) => bigint,
  attempt: (limit: bigint) => Pour[] | undefined,
): Pour[] {
  let best = start;
  let failed = false;
  while (cost(best) - impossible > 1n) {
    const limit: bigint = failed ? cost(best) - 1n : (cost(best) + impossible) / 2n;
    const found = attempt(limit);
    failed = !found;
    if (found) best = found;
    else impossible = limit;
  }
  return best;
}
