import type { ReadonlyPageSet } from '@pages/core';
import { isPageSet } from '@pages/core/internal';
import type { Dialect } from '../dialect.js';
import { checkArgument, SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import { checkDialect } from '../options.js';
import type { PageSelection } from '../selection/page-selection.js';
import { lastOf, type Run } from '../selection/runs.js';
import { isSelection, runsOf } from '../selection/selection-of.js';
import { tidy } from '../selection/tidy.js';

/**
 * Writes text with which the tool selects exactly these pages in this order, as briefly as it safely can.
 *
 * Throws `order-not-supported` where the tool cannot reorder or repeat pages (pass `selection.toSet()` to accept the
 * loss), `selects-nothing` for no pages, as an empty string would print everything, and `past-end` past page 999,999.
 *
 * @example formatSpec(parsePagesOrThrow('1-3, 5-11 odd'), pdftk) // '1-3 5-11odd'
 */
export function formatSpec(pages: PageSelection | ReadonlyPageSet, dialect: Dialect): string {
  checkArgument(isSelection(pages) || isPageSet(pages), 'pages', 'a PageSelection or a page set', pages);
  checkDialect(dialect);
  const runs = (): Iterable<Run> => runsOf(pages);

  let previous = 0;
  for (const run of runs()) {
    const { first, count, step } = run;
    if (!dialect.keepsOrder && first <= previous) throw orderError(dialect, first, previous);
    if (!dialect.keepsOrder && count > 1 && step <= 0) throw orderError(dialect, first + step, first);
    previous = lastOf(run);
    if (previous > MAX_PAGE)
      throw new SpecError('past-end', `Page ${previous} is past the highest page number, ${MAX_PAGE}.`);
  }
  if (previous === 0)
    throw new SpecError(
      'selects-nothing',
      'There are no pages to write, and an empty spec would select all.',
    );
  return dialect.write(() => tidy(runs()));
}

function orderError({ name }: Dialect, page: number, previous: number): SpecError {
  const problem =
    page === previous ? `page ${page} is repeated` : `page ${page} comes after page ${previous}`;
  return new SpecError(
    'order-not-supported',
    `${name} takes each page once, in ascending order, but ${problem}.`,
  );
}
