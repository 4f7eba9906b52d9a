// A knapsack table, folded modulo one cup. It does not depend on bounds, so it settles what they cannot tell apart.
//
// One cup that cannot run out is the base, and is left out: any total can be topped up with it. The other cups
// are merged in one at a time, by ascending high. A total is dropped when a smaller one, topped up to the same
// high, has no less low in no more pours. So few totals are left for each remainder, whatever the target.
import { productAtMost } from '../problem/arithmetic.js';
import type { Item, Pour } from '../problem/model.js';
import type { Job, Meter } from '../problem/work.js';
import { type Rules, Totals } from './totals.js';
import { type Pass, retrace } from './trail.js';

/** Which plans a table has to stand for. */
export interface Scope {
  readonly high: number;
  /** The most that their highs may exceed their lows. */
  readonly spread: number;
  readonly pours: number;
  /** Whether fewer pours are better even within that cap. */
  readonly fewest: boolean;
}

/** For each plan in scope, some total topped up with the base is as good. The first total is to pour nothing. */
export interface Table {
  /** Where every cup can run out, this is a stand-in with no stock. */
  readonly base: Item;
  /** Calls `visit` for each total. `pours` is 0 where the scope leaves no reason to count them. */
  readonly each: (visit: (at: number, low: number, high: number, pours: number) => void) => void;
  /** The scope's cap on the pours, or Infinity if it cannot be reached. */
  readonly cap: number;
  readonly poursOf: (at: number, topUp: number) => Pour[];
}

/** The bytes that the totals may take. Most tables are small, and quicker for starting so. */
const SIZES = [2e6, 2e7, 1.4e8];
/** What it costs to read one total of a finished table, in steps. */
const READ_STEPS = 0.25;

/**
 * Gives undefined if the table outgrows its memory, or is too large to be done before the meter reads `limit`.
 * The scope's high must be a safe integer.
 */
export function* buildTable(
  items: readonly Item[],
  scope: Scope,
  meter: Meter,
  limit: number,
): Job<Table | undefined> {
  const useful = items.filter((item) => item.low > 0 && item.stock > 0 && item.high <= scope.high);
  // Large cups first, because they make the fewest totals.
  useful.sort((a, b) => b.high - a.high);
  const cap = scope.pours < scope.high / (useful.at(-1)?.high ?? 1) ? scope.pours : Infinity;
  const perPour = scope.fewest || cap < Infinity ? 1 : 0;
  const endless = (item: Item): boolean => item.stock >= Math.min(cap, Math.floor(scope.high / item.high));
  let base: Item = { cup: -1, low: 0, high: scope.high + 1, stock: 0 };
  // The base has to beat the others in bulk: in pours if they count, or else in low per high.
  for (const item of useful.filter(endless)) {
    if (perPour ? item.low > base.low : productAtMost(base.low, item.high, item.low, base.high)) base = item;
  }
  const exact = useful.every((item) => item.low === item.high);
  const rules: Rules = { base, high: scope.high, spread: scope.spread, cap, perPour, exact };

  attempts: for (const bytes of SIZES) {
    const totals = new Totals(rules, bytes);
    const passes: Pass[] = [];
    for (const [index, item] of useful.entries()) {
      // Each cup still to come, but for the base, takes a step or more for each total, and tables seldom shrink.
      if (meter.spent + (useful.length - index - 1) * totals.size > limit) return undefined;
      const repeats = endless(item);
      // A stock is split into batches of 1, 2, 4 and so on, some of which add up to any count.
      for (let left = repeats ? 1 : item.stock, count = 1; item !== base && left > 0; count *= 2) {
        count = Math.min(count, left);
        left -= count;
        const pass = yield* totals.merge({ item, count }, repeats, meter.spend);
        if (!pass) continue attempts;
        passes.push(pass);
      }
    }
    meter.spend(totals.size * READ_STEPS);
    return {
      base,
      cap,
      each: (visit) => totals.each(visit),
      poursOf: (at, topUp) => [{ item: base, count: topUp }, ...retrace(totals.trail, passes, at)],
    };
  }
  return undefined;
}
