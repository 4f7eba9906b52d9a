// The best plans, each found by asking the search for a better one until there is none.
import {
  countPours,
  type Item,
  largestFirst,
  type Misses,
  type Pour,
  total,
  type WideGoal,
} from '../problem/model.js';
import { forAtMost, type Job, type Meter, type Spend } from '../problem/work.js';
import { type Bound, slack, tightestBound } from './bound.js';
import { approximate, splitAndSearch, usefulItems } from './split-wide.js';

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
/** Rough misses share their steps among about this many searches. */
const ROUGH_SEARCHES = 8;

const SIDES = ['below', 'above'] as const;

/** The fewest pours that meet the goal, given some that do. */
export function searchFewest(
  items: readonly Item[],
  goal: WideGoal,
  start: Pour[],
  meter: Meter,
): Job<Pour[]> {
  const objective: Objective = {
    cost: (pours) => BigInt(countPours(pours)),
    within: (cost) => ({ ...goal, pours: Number(cost) }),
    price: (bound) => bound.perPour,
    impossible: BigInt(countPours(largestFirst(items, goal)!) - 1),
    // Slowly, because each spare pour multiplies the plans to search.
    growth: 2n,
  };
  return minimize(items, goal, start, objective, meter.spend, (trial) =>
    splitAndSearch(items, trial, meter.spend),
  );
}

/** The nearest misses of a goal that cannot be met. `best` holds the nearest so far, for a caller that stops early. */
export function* searchMisses(
  items: readonly Item[],
  goal: WideGoal,
  best: Misses,
  meter: Meter,
): Job<Misses> {
  best.below = yield* splitAndSearch(items, { ...goal, low: 0 }, meter.spend);
  best.above = largestFirst(items, goal);
  for (const side of SIDES) yield* improveMiss(items, goal, best, side, Infinity, meter);
  return best;
}

/** Brings each miss nearer for about that many steps, passing over any search that is slow. It proves nothing. */
export function* approachMisses(
  items: readonly Item[],
  goal: WideGoal,
  best: Misses,
  steps: number,
  meter: Meter,
): Job<void> {
  for (const side of SIDES) {
    yield* forAtMost(steps, improveMiss(items, goal, best, side, steps / ROUGH_SEARCHES, meter), meter);
  }
}

/** Replaces one of the misses each time a nearer is found. A search that outlasts `patience` counts as a failure. */
function* improveMiss(
  items: readonly Item[],
  goal: WideGoal,
  best: Misses,
  side: keyof Misses,
  patience: number,
  meter: Meter,
): Job<void> {
  const start = best[side];
  if (!start) return;
  const objective = side === 'below' ? shortfall(goal) : totalHigh(goal);
  yield* minimize(items, goal, start, objective, meter.spend, function* (trial) {
    const found = yield* forAtMost(patience, splitAndSearch(items, trial, meter.spend), meter);
    if (found) best[side] = found;
    return found;
  });
}

/** For the miss below: how far the low falls short, among pours within the goal's high. */
function shortfall(goal: WideGoal): Objective {
  return {
    cost: (pours) => BigInt(goal.low) - total(pours, 'low'),
    within: (cost) => ({ ...goal, low: goal.low - Number(cost) }),
    price: () => 1,
    impossible: 0n,
    growth: 16n,
  };
}

/** For the miss above: the high, among pours that reach the goal's low. */
function totalHigh(goal: WideGoal): Objective {
  return {
    cost: (pours) => total(pours, 'high'),
    within: (high) => ({ ...goal, high }),
    price: (bound) => bound.perHigh,
    // The goal [0, 0] is refused by rule, even when an empty cup would meet it.
    impossible: goal.high === 0n ? -1n : goal.high,
    growth: 16n,
  };
}

/** Steps up from the least cost that a bound allows until `search` finds some pours, then bisects. */
function* minimize(
  items: readonly Item[],
  goal: WideGoal,
  start: Pour[],
  objective: Objective,
  spend: Spend,
  search: (trial: WideGoal) => Job<Pour[] | undefined>,
): Job<Pour[]> {
  const { cost, within, growth } = objective;
  let best = start;
  let impossible = outOfReach(items, goal, objective, spend);
  let stride = growth / 2n;
  let failed = false;
  while (cost(best) - impossible > 1n) {
    yield;
    const half = (cost(best) - impossible) / 2n;
    // Failures are the dear searches. After one, check whether the best pours found are optimal already.
    const limit: bigint =
      failed && best !== start ? cost(best) - 1n : impossible + (stride < half ? stride : half);
    const found: Pour[] | undefined = yield* search(within(limit));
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
