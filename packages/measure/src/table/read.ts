// The way into the table: each question builds one and reads its answer off. Each gives undefined where no table can be built.
import type { Goal, Item, Misses, Pour } from '../problem/model.js';
import type { Job, Meter, Outcome } from '../problem/work.js';
import { buildTable, type Table } from './build.js';

/** Pours that meet the goal, if any do; with `fewest`, the fewest. */
export function* readPlan(
  items: readonly Item[],
  goal: Goal,
  fewest: boolean,
  meter: Meter,
  limit: number,
): Job<Outcome<Pour[] | undefined> | undefined> {
  if (goal.low === 0 || !Number.isSafeInteger(goal.high)) return undefined;
  const table = yield* buildTable(items, { ...goal, spread: goal.high - goal.low, fewest }, meter, limit);
  return table && { answer: cheapest(table, goal, (_, pours) => pours) };
}

/** The nearest misses of a goal that cannot be met. `ceiling` is its high, or that of any miss above. */
export function* readMisses(
  items: readonly Item[],
  goal: Goal,
  ceiling: number,
  meter: Meter,
  limit: number,
): Job<Outcome<Misses> | undefined> {
  if (goal.low === 0 || !Number.isSafeInteger(ceiling)) return undefined;
  const table = yield* buildTable(
    items,
    { high: ceiling, spread: Infinity, pours: goal.pours, fewest: false },
    meter,
    limit,
  );
  if (!table) return undefined;
  const above = cheapest(table, { ...goal, high: ceiling }, (high) => high);
  // A table leaves out the cups with a low of 0, but one of them is a miss below when nothing else fits.
  const item = items.find(({ stock, high }) => stock > 0 && high <= goal.high && goal.pours > 0);
  return { answer: { below: fullest(table, goal.high) ?? (item && [{ item, count: 1 }]), above } };
}

/** The pours of the least cost among those that meet the goal's lines. */
function cheapest(
  { base, cap, each, poursOf }: Table,
  goal: Goal,
  costOf: (high: number, pours: number) => number,
): Pour[] | undefined {
  let least = Infinity;
  let best: [at: number, topUp: number] | undefined;
  each((at, low, high, pours) => {
    const topUp = low < goal.low ? Math.ceil((goal.low - low) / base.low) : 0;
    const reached = high + topUp * base.high;
    const cost = costOf(reached, pours + topUp);
    if (reached > goal.high || pours + topUp > cap || cost >= least) return;
    least = cost;
    best = [at, topUp];
  });
  return best && poursOf(...best);
}

/** The pours with the greatest low above 0 whose high is within `limit`. */
function fullest({ base, cap, each, poursOf }: Table, limit: number): Pour[] | undefined {
  let most = 0;
  let best: [at: number, topUp: number] | undefined;
  each((at, low, high, pours) => {
    const topUp = Math.min(Math.floor((limit - high) / base.high), cap - pours);
    if (topUp < 0 || low + topUp * base.low <= most) return;
    most = low + topUp * base.low;
    best = [at, topUp];
  });
  return best && poursOf(...best);
}
