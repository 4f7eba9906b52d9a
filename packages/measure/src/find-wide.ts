// The nearest miss above a target can have a high past 2^53, where `find` would no longer be exact.
import { slack, tightestBound } from './bound.js';
import { find } from './find.js';
import { type Item, type Pour, withStock } from './problem.js';
import type { Spend } from './work.js';

/** A goal whose high may be of any size. */
export interface WideGoal {
  readonly low: number;
  readonly high: bigint;
  readonly pours: number;
}

interface Part extends WideGoal {
  readonly items: readonly Item[];
  readonly poured: readonly Pour[];
}

/** As `find`. It halves one item's range of counts at a time, until the high that is left is a safe integer. */
export function findWide(items: readonly Item[], goal: WideGoal, spend: Spend): Pour[] | undefined {
  const parts: Part[] = [{ ...goal, items, poured: [] }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { low, pours, poured } = part;
    const high = Number(part.high);
    if (high < 0) continue;
    if (low <= 0 && poured.length > 0) return [...poured];
    if (Number.isSafeInteger(high)) {
      const found = find(part.items, { low, high, pours }, spend);
      if (found) return [...poured, ...found];
      continue;
    }

    spend(16 * part.items.length + poured.length);
    const useful = part.items
      .filter((item) => item.low > 0 && item.stock > 0 && pours > 0)
      .map((item) => withStock(item, Math.min(item.stock, pours, Math.ceil(low / item.low))))
      .sort((a, b) => b.low / b.high - a.low / a.high);
    const relaxed = { low, high, pours: Math.min(pours, low) };
    const [item, ...others] = useful;
    if (!item || slack(tightestBound(useful, relaxed, spend), relaxed) < 0) continue;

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
