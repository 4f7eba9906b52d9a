// Takes in pages that this copy's parser did not make: lists, sets, and the selections of another installed copy.

import { isPageSet } from '@pages/core/internal';
import { invalid } from '../errors.js';
import type { PageSelection } from './page-selection.js';
import { RUNS, type Run } from './run.js';
import { checkArrayLength } from './stretch.js';

/** @internal True for a selection from any installed copy. */
export function isSelection(value: unknown): value is PageSelection {
  const selection = value as Partial<PageSelection> | null | undefined;
  return typeof selection?.backward === 'function' && typeof selection.toSet === 'function';
}

/** @internal The pages as runs, in their order. Those of a set may lie past `MAX_PAGE`. */
export function runsOf(pages: Iterable<number>): Iterable<Run> {
  return (pages as { [RUNS]?: () => Iterable<Run> })[RUNS]?.() ?? gather(pages);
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
