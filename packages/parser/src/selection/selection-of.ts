// Takes in pages that this copy's parser did not make: lists, sets, and the selections of another installed copy.

import { isPageSet } from '@pages/core/internal';
import { checkArgument, invalid, SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import type { PageSelection } from './page-selection.js';
import { lastOf, RUNS, type Run } from './run.js';
import { Runs } from './runs.js';
import { Selection } from './selection.js';
import { checkArrayLength } from './stretch.js';
import { tidy } from './tidy.js';

/** @internal True for a selection from any installed copy. */
export function isSelection(value: unknown): value is PageSelection {
  const selection = value as Partial<PageSelection> | null | undefined;
  return typeof selection?.backward === 'function' && typeof selection.toSet === 'function';
}

/** @internal The pages as runs, in their order. Those of a set may lie past `MAX_PAGE`. */
export function runsOf(pages: Iterable<number>): Iterable<Run> {
  return (pages as Partial<Selection>)[RUNS]?.() ?? gather(pages);
}

function* gather(pages: Iterable<number>): Generator<Run> {
  if (isPageSet(pages)) {
    for (const { first, last } of pages.ranges()) yield { first, count: last - first + 1, step: 1 };
    return;
  }
  let first = 0;
  let count = 0;
  let length = 0;
  for (const page of pages) {
    if (!Number.isInteger(page) || page < 1) throw invalid('each page', 'an integer of at least 1', page);
    // An iterator may never end.
    checkArrayLength(++length);
    if (page !== first + count) {
      if (count > 0) yield { first, count, step: 1 };
      first = page;
      count = 0;
    }
    count++;
  }
  if (count > 0) yield { first, count, step: 1 };
}

/**
 * A selection of these pages, in the order given and with repeats. A page set is taken range by range. Its groups are
 * the items of its text. A selection is returned as it is.
 *
 * Throws `invalid-argument` for what is no page, `past-end` past page 999,999, and `too-large` past 10,000,000 pages.
 *
 * @example selectionOf([5, 1, 2, 3]).toString() // '5, 1-3'
 */
export function selectionOf(pages: Iterable<number>): PageSelection {
  if (pages instanceof Selection) return pages;
  // A string is iterable too, but it needs the parser.
  const isIterable = Object(pages) === pages && Symbol.iterator in pages;
  checkArgument(isIterable, 'pages', 'an iterable of page numbers', pages);
  const runs = new Runs();
  for (const run of tidy(runsOf(pages))) {
    const highest = Math.max(run.first, lastOf(run));
    if (highest > MAX_PAGE)
      throw new SpecError('past-end', `Page ${highest} is past the highest page number, ${MAX_PAGE}.`);
    runs.add(run.first, run.count, run.step, runs.size, 0, false);
  }
  const isMarked = isSelection(pages) && pages.toString().startsWith('#');
  return new Selection(runs, false, isMarked ? 'all' : 'none');
}
