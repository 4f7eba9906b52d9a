// The nearest miss above a target can have a high past 2^53, where the search would no longer be exact.
import { type Goal, type Item, type Pour, type WideGoal, withStock } from '../problem/model.js';
import type { Job, Spend } from '../problem/work.js';
import { slack, tightestBound } from './bound.js';
import { capStocks } from './exchange.js';
import { reduceAndSearch } from './reduce.js';

interface Part extends WideGoal {
  readonly items: readonly Item[];
  readonly poured: readonly Pour[];
}

/** As `reduceAndSearch`, after halving one item's range of counts at a time until the high left is a safe integer. */
export function* splitAndSearch(
  items: readonly Item[],
  goal: WideGoal,
  spend: Spend,
): Job<Pour[] | undefined> {
  const parts: Part[] = [{ ...goal, items, poured: [] }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { low, pours, poured } = part;
    const high = Number(part.high);
    if (high < 0) continue;
    if (low <= 0 && poured.length > 0) return [...poured];
    if (Number.isSafeInteger(high)) {
      const found = yield* reduceAndSearch(part.items, { low, high, pours }, spend);
      if (found) return [...poured, ...found];
      continue;
    }

    yield;
    spend(16 * part.items.length + poured.length);
    const useful = usefulItems(part.items, part);
    const rough = approximate(part);
    const [item, ...others] = useful.sort((a, b) => b.low / b.high - a.low / a.high);
    if (!item || slack(tightestBound(useful, rough, spend), rough) < 0) continue;

    const count = Math.ceil(item.stock / 2);
    parts.push(
      { ...part, items: [withStock(item, count - 1), ...others] },
      {
        items: [withStock(item, item.stock - count), ...others],
        poured: [...poured, { item, count }],
        low: low - count * item.low,
        high: part.high - BigInt(count) * BigInt(item.high),
        pours: pours - count,
      },
    );
  }
  return undefined;
}

/** The items that can help to reach the goal's low at any high, each with a finite stock. */
export function usefulItems(items: readonly Item[], { low, pours }: WideGoal): Item[] {
  return capStocks(items, { low, high: Infinity, pours }).filter((item) => item.stock > 0);
}

/** The goal as a bound takes it. Bounds allow for the rounded high, and no plan needs more pours than its low. */
export function approximate({ low, high, pours }: WideGoal): Goal {
  return { low, high: Number(high), pours: Math.min(pours, low) };
}
