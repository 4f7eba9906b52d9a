// The one place that knows both engines. Each question goes to the search, and to a table as well if the search is
// slow. Neither's cost can be told beforehand, so they take turns on one meter and the first to finish answers.
import { largestFirst, type Misses, type Pour, total, type WideGoal, widen } from './problem/model.js';
import type { Problem } from './problem/read-arguments.js';
import { type Job, type Meter, type Outcome, required } from './problem/work.js';
import { approachMisses, searchFewest, searchMisses } from './search/optimize.js';
import { reduceAndSearch } from './search/reduce.js';
import { readMisses, readPlan } from './table/read.js';

/** The search has this many steps to itself. Nearly all problems end within them, and never pay for a table. */
const HEAD_START = 500_000;
/** The table's steps for each of the search's. A search that has run this long is the less likely to end. */
const TABLE_SHARE = 2;
/** The part of the work after a no that is kept for rough misses, in case the nearest are not found. */
const ROUGH_SHARE = 0.06;

/** When to stop. Several races may share one. */
export interface Allowance {
  /** The reading of the meter at which both engines stop. */
  readonly limit: number;
  /** The steps left to the search alone. */
  search: number;
}

/** Some pours that measure the target, or undefined when there are none. Throws 'too-complex'. */
export function anyPlan({ items, goal, meter, maxWork }: Problem): Pour[] | undefined {
  if (goal.high === 0) return undefined;
  const outcome = race(
    reduceAndSearch(items, goal, meter.spend),
    () => readPlan(items, goal, false, meter, maxWork),
    meter,
    { limit: maxWork, search: Infinity },
  );
  return required(outcome, maxWork);
}

/** The fewest pours that meet the goal, given some that do, or undefined if the allowance runs out. */
export function fewestPours(
  { items, meter }: Problem,
  goal: WideGoal,
  start: Pour[],
  allowance: Allowance,
): Outcome<Pour[] | undefined> | undefined {
  return race<Pour[] | undefined>(
    searchFewest(items, goal, start, meter),
    () => readPlan(items, { ...goal, high: Number(goal.high) }, true, meter, allowance.limit),
    meter,
    allowance,
  );
}

/** The nearest misses of a target that cannot be measured, or else the best that were found in time. */
export function nearestMisses(
  { items, goal, meter }: Problem,
  allowance: Allowance,
): Misses & { readonly incomplete?: true } {
  const wide = widen(goal);
  const limit = meter.spent + (allowance.limit - meter.spent) * (1 - ROUGH_SHARE);
  const exact = { ...allowance, limit };
  const best: Misses = {};
  const outcome = race(
    searchMisses(items, wide, best, meter),
    () => {
      const over = largestFirst(items, wide);
      return readMisses(items, goal, over ? Number(total(over, 'high')) : goal.high, meter, limit);
    },
    meter,
    exact,
  );
  allowance.search = exact.search;
  if (outcome) return outcome.answer;

  const steps = (allowance.limit - limit) / 2;
  const rough = approachMisses(items, wide, best, steps, meter);
  while (meter.spent <= allowance.limit && !rough.next().done);
  return { ...best, incomplete: true };
}

/** Gives undefined once the allowance is used up. A table that gives up leaves all further work to the search. */
function race<T>(
  search: Job<T>,
  startTable: () => Job<Outcome<T> | undefined>,
  meter: Meter,
  allowance: Allowance,
): Outcome<T> | undefined {
  let table: ReturnType<typeof startTable> | undefined;
  let tableGaveUp = false;
  let owedToTable = -HEAD_START;
  let outcome: Outcome<T> | undefined;
  while (meter.spent <= allowance.limit) {
    if (outcome) return outcome;
    const before = meter.spent;
    if (!tableGaveUp && (owedToTable > 0 || allowance.search < 0)) {
      const turn = (table ??= startTable()).next();
      outcome = turn.value;
      tableGaveUp = turn.done === true;
      owedToTable -= (meter.spent - before) / TABLE_SHARE;
    } else if (allowance.search >= 0) {
      const turn = search.next();
      if (turn.done) outcome = { answer: turn.value };
      owedToTable += meter.spent - before;
      allowance.search -= meter.spent - before;
    } else break;
  }
  return undefined;
}
