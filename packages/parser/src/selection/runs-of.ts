// Takes in pages that this copy's parser did not make: lists, ranges, sets, and the selections of another installed copy.

import { isPageSet, RUNS } from '@pages/core/internal';
import { checkArgument, invalid, SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import type { Pages, PageSelection } from './page-selection.js';
import { lastOf, type Run } from './run.js';
import { checkArrayLength } from './stretch.js';

/** @internal True for a selection from any installed copy. */
export function isSelection(value: unknown): value is PageSelection {
  const selection = value as Partial<PageSelection> | null | undefined;
  return typeof selection?.backward === 'function' && typeof selection.toSet === 'function';
}

/** A string is iterable too, but it needs the parser. */
function isList(value: unknown): value is Pages {
  return Object(value) === value && Symbol.iterator in (value as object);
}

/** @internal The pages as runs, in their order. They may lie past `MAX_PAGE`. */
export function runsOf(pages: Pages, name = 'pages'): Iterable<Run> {
  checkArgument(isList(pages), name, 'an iterable of page numbers', pages);
  return (pages as { [RUNS]?: () => Iterable<Run> })[RUNS]?.() ?? gather(pages);
}

function runOf(item: unknown): Run {
  const { first = item, last = first } = Object(item) as { first?: unknown; last?: unknown };
  for (const page of [first, last]) {
    if (!Number.isSafeInteger(page) || (page as number) < 1)
      throw invalid('each page', 'an integer of at least 1', page);
  }
  const count = (last as number) - (first as number) + 1;
  checkArgument(count > 0, "a range's last page", `at least its first, ${first as number}`, last);
  return { first: first as number, count, step: 1 };
}

function* gather(pages: Pages): Generator<Run> {
  let open: Run | undefined;
  let items = 0;
  for (const item of isPageSet(pages) ? pages.ranges() : pages) {
    // An iterator may never end.
    checkArrayLength(++items);
    for (const run of isList(item) ? runsOf(item) : [runOf(item)]) {
      const goesOn = open?.step === 1 && run.step === 1 && run.first === open.first + open.count;
      if (open && !goesOn) yield open;
      open = open && goesOn ? { first: open.first, count: open.count + run.count, step: 1 } : run;
    }
  }
  if (open) yield open;
}

/** @internal As `runsOf`, for pages that a spec can name. */
export function* pageRunsOf(pages: Pages): Generator<Run> {
  for (const run of runsOf(pages)) {
    const highest = Math.max(run.first, lastOf(run));
    if (highest > MAX_PAGE)
      throw new SpecError('past-end', `Page ${highest} is past the highest page number, ${MAX_PAGE}.`);
    yield run;
  }
}
