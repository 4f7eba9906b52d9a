import type { Visits } from '../diagnostics/too-large.js';
import type { Dialect } from '../settings/dialect.js';
import { SpecError } from '../errors.js';
import { lastOf, type Run } from '../selection/run.js';
import { pageRunsOf, runsOf } from '../selection/runs-of.js';
import { tidy } from '../selection/tidy.js';

/** Spells a selection or a set. */
export function writePages(pages: Iterable<number>, dialect: Dialect, visits: Visits): string {
  let previous = 0;
  for (const run of pageRunsOf(pages)) {
    const { first, count, step } = run;
    if (!dialect.keepsOrder && first <= previous) throw orderError(dialect, first, previous);
    if (!dialect.keepsOrder && count > 1 && step <= 0) throw orderError(dialect, first + step, first);
    previous = lastOf(run);
  }
  if (previous === 0)
    throw new SpecError(
      'selects-nothing',
      'There are no pages to write, and an empty spec would select all.',
    );
  return dialect.write((): Iterable<Run> => tidy(runsOf(pages)), visits);
}

function orderError({ name }: Dialect, page: number, previous: number): SpecError {
  const problem =
    page === previous ? `page ${page} is repeated` : `page ${page} comes after page ${previous}`;
  return new SpecError(
    'order-not-supported',
    `${name} takes each page once, in ascending order, but ${problem}.`,
  );
}
