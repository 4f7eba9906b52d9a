// Upper bounds on the low that some items can reach, from the relaxation that allows fractions of a pour.
//
// Put any price of 0 or more on a unit of high, and another on a pour. An item's gain is its low less its price.
// No plan's low can pass the price of all that the goal allows plus every positive gain in stock. That holds
// for all prices, so rounding while they are chosen only weakens a bound; only `slack` has to round safely.
import type { Goal, Item } from '../problem/model.js';
import type { Spend } from '../problem/work.js';

export interface Bound {
  readonly perHigh: number;
  readonly perPour: number;
  /** The sum of the positive gains in stock, rounded up. */
  readonly surplus: number;
}

/** More than the relative error of the few operations in `slack` and `gain` and of dividing one by the other. */
export const ROUNDING = 2 ** -49;

/** Prices settle in a handful of rounds; this stops rounding errors from keeping them moving. */
const MAX_ROUNDS = 24;

export function gain(bound: Bound, item: Item): number {
  return item.low - (bound.perHigh * item.high + bound.perPour);
}

/** How far the bound lies above the goal's low, rounded up. If this is negative, no plan meets the goal. */
export function slack(bound: Bound, goal: Goal): number {
  const most = bound.perHigh * goal.high + bound.perPour * goal.pours + bound.surplus;
  return most - goal.low + (most + goal.low) * ROUNDING;
}

/** The least bound for a goal with finite `pours`. O(n log n) for each of a few prices per pour. */
export function tightestBound(items: readonly Item[], goal: Goal, spend: Spend): Bound {
  let best = fill(items, goal, 0, spend);
  // The bound is convex in the price per pour. Keep one fill with too many pours and one without, and try the
  // price at which they are worth the same, until no fill beats them there.
  let many: Mix = best;
  let few: Mix = { low: 0, pours: 0 };
  for (let round = 0; round < MAX_ROUNDS && many.pours > goal.pours; round++) {
    const perPour = Math.max(0, (many.low - few.low) / (many.pours - few.pours));
    best = fill(items, goal, perPour, spend);
    if (best.pours >= many.pours || best.pours <= few.pours) break;
    if (best.pours > goal.pours) many = best;
    else few = best;
  }
  return best;
}

/** The totals of some pours, fractions allowed. */
interface Mix {
  readonly low: number;
  readonly pours: number;
}

/** Fills the goal's high greedily, by low per high after paying `perPour`. The last item sets `perHigh`. */
function fill(items: readonly Item[], goal: Goal, perPour: number, spend: Spend): Bound & Mix {
  spend(4 + items.length * Math.log2(2 + items.length));
  const worth = (item: Item): number => (item.low - perPour) / item.high;
  const result = { perHigh: 0, perPour, surplus: 0, low: 0, pours: 0 };
  let room = goal.high;
  for (const item of items.filter((item) => item.low > perPour).sort((a, b) => worth(b) - worth(a))) {
    const count = Math.min(item.stock, room / item.high);
    result.low += count * item.low;
    result.pours += count;
    room -= count * item.high;
    if (count < item.stock) {
      result.perHigh = worth(item);
      break;
    }
  }
  for (const item of items) result.surplus += item.stock * Math.max(0, gain(result, item));
  result.surplus *= 1 + items.length * Number.EPSILON;
  return result;
}
