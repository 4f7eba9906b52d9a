// The `order`, `repeats` and `maxSelected` options. They look at the pages that are left after removals.

import type { Finding, Report } from '../diagnostics/report.js';
import type { Visits } from '../diagnostics/too-large.js';
import { MAX_DIAGNOSTICS } from '../limits.js';
import type { Policies } from '../settings/dialect.js';
import { Mask, partsOf } from '../selection/mask.js';
import { lastOf } from '../selection/run.js';
import { Runs, type ItemRun } from '../selection/runs.js';

/** Whether each page is higher than the one before it, so that none is out of order or repeated. */
export function ascends(runs: Runs): boolean {
  for (let index = 0, previous = 0; index < runs.size; index++) {
    const run = runs.get(index);
    if (run.first <= previous || (run.count > 1 && run.step < 1)) return false;
    previous = lastOf(run);
  }
  return true;
}

export function dropRepeats(runs: Runs, visits: Visits): Runs {
  const seen = new Mask(visits);
  const kept = new Runs();
  for (const run of runs) {
    const parts = partsOf(run, seen, false);
    for (const part of parts) kept.addPart(part, run);
    if (parts.length > 0) seen.add(run);
  }
  return kept;
}

export function outOfOrder(page: number, previous: number, start: number, end: number): Finding {
  return { code: 'out-of-order', params: { page, previous }, start, end };
}

export function repeatedPage(page: number, start: number, end: number): Finding {
  return { code: 'repeated-page', params: { page }, start, end };
}

function orderError({ first, count, step, start, end }: ItemRun, previous: number): Finding | undefined {
  if (first < previous) return outOfOrder(first, previous, start, end);
  return count > 1 && step < 0 ? outOfOrder(first + step, first, start, end) : undefined;
}

function repeatError(run: ItemRun, seen: Mask): Finding | undefined {
  const [repeat] = partsOf(run, seen, true);
  seen.add(run);
  return repeat && repeatedPage(repeat.first, run.start, run.end);
}

/** Reports each item that breaks an `error` policy, once. */
export function checkSequence(runs: Runs, { order, repeats }: Policies, report: Report): void {
  const seen = new Mask(report.visits);
  let previous = 0;
  let failedAt = -1;
  let errors = 0;
  for (const run of runs) {
    const repeat = repeats === 'error' ? repeatError(run, seen) : undefined;
    const error = (order === 'error' ? orderError(run, previous) : undefined) ?? repeat;
    previous = lastOf(run);
    if (!error || run.start === failedAt) continue;
    report.add(error);
    failedAt = run.start;
    if (++errors === MAX_DIAGNOSTICS) return;
  }
}

/** Reports the item that takes the selection past `limit` pages. */
export function checkLength(runs: Runs, limit: number, report: Report): void {
  let length = 0;
  for (const { count, start, end } of runs) {
    if ((length += count) <= limit) continue;
    report.add({ code: 'too-large', params: { limit, reason: 'selected' }, start, end });
    return;
  }
}
