import { gain, slack, tightestBound } from './bound.js';
import { capStocks } from './exchange.js';
import { type Goal, type Item, type Pour, withStock } from './problem.js';
import { type Choice, search } from './search.js';
import type { Spend } from './work.js';

/** What it costs to cap, sort and set up one item, in steps. */
const SETUP_STEPS = 24;

/**
 * Some pours that meet the goal, at least one, or undefined when there are none. A cup may appear twice in them,
 * or with a count of 0. Every other question is put as a series of these.
 */
export function find(items: readonly Item[], goal: Goal, spend: Spend): Pour[] | undefined {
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
  return search(choices, { low, high, pours }, bound, spend)?.concat(forced);
}
