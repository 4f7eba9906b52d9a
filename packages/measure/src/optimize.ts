// The best plans, each found by asking `find` for a better one until there is none.
import { type Bound, slack, tightestBound } from './bound.js';
import { approximate, findWide, usefulItems, type WideGoal } from './find-wide.js';
import type { Item, Pour } from './problem.js';
import type { Spend } from './work.js';

export function total(pours: readonly Pour[], line: 'low' | 'high'): bigint {
  return pours.reduce((sum, { item, count }) => sum + BigInt(count) * BigInt(item[line]), 0n);
}

export function countPours(pours: readonly Pour[]): number {
  return pours.reduce((sum, { count }) => sum + count, 0);
}

/** A cost to make as small as possible, by changing one side of a goal. */
interface Objective {
  readonly cost: (pours: readonly Pour[]) => bigint;
  /** The goal that the pours of at most this cost meet. */
  readonly within: (cost: bigint) => WideGoal;
  /** How much slack a bound gains from one more unit of cost. */
  readonly price: (bound: Bound) => number;
  /** A cost known to be out of reach. */
  readonly impossible: bigint;
  /** How fast the steps up from there grow. */
  readonly growth: bigint;
}

/** A bound's estimate of the least cost settles in a few rounds, and stopping early is safe. */
const ESTIMATE_ROUNDS = 12;

/** The fewest pours that meet the goal, given some that do. */
export function fewestPours(items: readonly Item[], goal: WideGoal, start: Pour[], spend: Spend): Pour[] {
  return minimize(items, goal, start, spend, {
    cost: (pours) => BigInt(countPours(pours)),
    within: (cost) => ({ ...goal, pours: Number(cost) }),
    price: (bound) => bound.perPour,
    impossible: BigInt(countPours(largestFirst(items, goal)!) - 1),
    // Slowly, because each spare pour multiplies the plans to search.
    growth: 2n,
  });
}

/** The pours with the greatest low within the high of a goal that cannot be met. */
export function nearestBelow(items: readonly Item[], goal: WideGoal, spend: Spend): Pour[] | undefined {
  const start = findWide(items, { ...goal, low: 0 }, spend);
  return (
    start &&
    minimize(items, goal, start, spend, {
      cost: (pours) => BigInt(goal.low) - total(pours, 'low'),
      within: (cost) => ({ ...goal, low: goal.low - Number(cost) }),
      price: () => 1,
      impossible: 0n,
      growth: 16n,
    })
  );
}

/** The pours with the least high that reach the low of a goal that cannot be met. */
export function nearestAbove(items: readonly Item[], goal: WideGoal, spend: Spend): Pour[] | undefined {
  const start = largestFirst(items, goal);
  return (
    start &&
    minimize(items, goal, start, spend, {
      cost: (pours) => total(pours, 'high'),
      within: (high) => ({ ...goal, high }),
      price: (bound) => bound.perHigh,
      // The goal [0, 0] is refused by rule, even when an empty cup would meet it.
      impossible: goal.high === 0n ? -1n : goal.high,
      growth: 16n,
    })
  );
}

/** The fewest pours that reach the goal's low whatever their high, if any do. */
export function largestFirst(items: readonly Item[], goal: WideGoal): Pour[] | undefined {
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

/** Steps up from the least cost that a bound allows until some pours are found, then bisects. */
function minimize(
  items: readonly Item[],
  goal: WideGoal,
  start: Pour[],
  spend: Spend,
  objective: Objective,
): Pour[] {
  const { cost, within, growth } = objective;
  let best = start;
  let impossible = outOfReach(items, goal, objective, spend);
  let stride = growth / 2n;
  let failed = false;
  while (cost(best) - impossible > 1n) {
    const half = (cost(best) - impossible) / 2n;
    // Failures are the dear searches. After one, check whether the best pours found are optimal already.
    const limit: bigint =
      failed && best !== start ? cost(best) - 1n : impossible + (stride < half ? stride : half);
    const found = findWide(items, within(limit), spend);
    failed = !found;
    if (found) best = found;
    else impossible = limit;
    stride *= growth;
  }
  return best;
}

/** A cost that is too low even if fractions of a pour are allowed, as great as Newton's method shows. */
function outOfReach(items: readonly Item[], goal: WideGoal, objective: Objective, spend: Spend): bigint {
  const useful = usefulItems(items, goal);
  let { impossible } = objective;
  for (let round = 0; round < ESTIMATE_ROUNDS && goal.low > 0; round++) {
    const trial = approximate(objective.within(impossible + 1n));
    const bound = tightestBound(useful, trial, spend);
    const skip = Math.ceil(-slack(bound, trial) / objective.price(bound));
    if (skip <= 0 || !Number.isFinite(skip)) break;
    impossible += BigInt(skip);
  }
  return impossible;
}
