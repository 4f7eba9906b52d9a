// The way into the search. It settles all that it can without trying counts: exchanges cap them, and a bound fixes
// most of the rest. Only the items that still have a choice go on to `depthFirst`.
import { type Goal, type Item, type Pour, withStock } from '../problem/model.js';
import type { Job, Spend } from '../problem/work.js';
import { type Bound, gain, slack, tightestBound } from './bound.js';
import { depthFirst } from './depth-first.js';
import { capStocks } from './exchange.js';
import type { Choice } from './level.js';

/** What it costs to cap and sort one item, in steps. */
const SETUP_STEPS = 24;
/** Above this, the allowance for rounding in a bound passes a hundredth of a unit. */
const ROUGH_HIGH = 2 ** 41;
/** Each bound shows more pours to be needed than the last, until the count settles. */
const BULK_ROUNDS = 8;

/**
 * Some pours that meet the goal, at least one, or undefined when there are none. A cup may appear twice in them,
 * or with a count of 0. Every other question is put as a series of these.
 */
export function* reduceAndSearch(items: readonly Item[], goal: Goal, spend: Spend): Job<Pour[] | undefined> {
  spend(SETUP_STEPS * items.length);
  if (goal.low === 0) {
    const item = items.find(({ stock, high }) => stock > 0 && high <= goal.high);
    return item && goal.pours > 0 ? [{ item, count: 1 }] : undefined;
  }

  const capped = capStocks(items, goal);
  let { low, high } = goal;
  let pours = Math.min(goal.pours, Math.floor(high / (capped[0]?.high ?? Infinity)));
  const bound = tightestBound(capped, { low, high, pours }, spend);
  const budget = slack(bound, { low, high, pours });
  if (budget < 0) return undefined;

  // The bound pours all of an item that gains and none of one that loses. Each pour otherwise takes the gain or
  // loss out of the budget, which leaves few choices for most items, and often just one.
  const forced: Pour[] = [];
  const choices: Choice[] = [];
  for (const item of capped) {
    const itemGain = gain(bound, item);
    const freedom = Math.min(item.stock, Math.floor(budget / Math.abs(itemGain)));
    if (freedom > 0) choices.push({ item: withStock(item, freedom), step: itemGain < 0 ? 1 : -1 });
    if (itemGain > 0) {
      const count = item.stock - freedom;
      forced.push({ item, count });
      low -= count * item.low;
      high -= count * item.high;
      pours -= count;
    }
  }
  if (high < 0 || pours < 0) return undefined;
  if (low <= 0) return forced;

  // The items with the most freedom go last, where their counts are worked out instead of tried.
  choices.sort(({ item: a }, { item: b }) => a.stock - b.stock || b.high - a.high);
  const left = { low, high, pours };
  const found = yield* (high > ROUGH_HIGH ? pourBulkFirst : depthFirst)(choices, left, bound, spend);
  return found?.concat(forced);
}

/**
 * Bounds allow for rounding in proportion to the goal, which blunts them near 2^53. The bulk of such a goal
 * falls to one or two items, so pour what the others cannot do without, and start again from what is left.
 */
function* pourBulkFirst(
  choices: readonly Choice[],
  goal: Goal,
  root: Bound,
  spend: Spend,
): Job<Pour[] | undefined> {
  for (const { item } of choices.slice(-2)) {
    const others = choices.map((choice) => choice.item).filter((other) => other !== item);
    let left = goal;
    let count = 0;
    for (let round = 0; round < BULK_ROUNDS; round++) {
      const bound = tightestBound(others, left, spend);
      const more = Math.min(item.stock - count, Math.floor(-slack(bound, left) / gain(bound, item)));
      const next = {
        low: left.low - more * item.low,
        high: left.high - more * item.high,
        pours: left.pours - more,
      };
      if (gain(bound, item) <= 0 || Math.min(more, next.low, next.high, next.pours) <= 0) break;
      left = next;
      count += more;
    }
    if (left.high < goal.high * 0.75) {
      const rest = yield* reduceAndSearch([...others, withStock(item, item.stock - count)], left, spend);
      return rest?.concat({ item, count });
    }
  }
  return yield* depthFirst(choices, goal, root, spend);
}
