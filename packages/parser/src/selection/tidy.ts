// Regroups a sequence of pages into the runs that are shortest to write.

import { lastOf, pagesOf, type Run } from './run.js';
import { Runs } from './runs.js';

/** Fewer pages than this are as short, and plainer, when listed: `1, 3, 5`. */
const MIN_STRIDE = 4;

function single(page: number): Run {
  return { first: page, count: 1, step: 1 };
}

function isStride(run: Run): boolean {
  return run.count > 1 && Math.abs(run.step) !== 1;
}

/** Both as one run, if all their pages are equally far apart. */
function joined(a: Run, b: Run): Run | undefined {
  const step = b.first - lastOf(a);
  const fits = step !== 0 && (a.count === 1 || a.step === step) && (b.count === 1 || b.step === step);
  return fits ? { first: a.first, count: a.count + b.count, step } : undefined;
}

function* withoutShortStrides(runs: Iterable<Run>): Generator<Run> {
  for (const run of runs) {
    if (!isStride(run) || (run.count >= MIN_STRIDE && run.step !== 0)) yield run;
    else for (const page of pagesOf(run)) yield single(page);
  }
}

/** Joins neighbours into runs that are strides, or into runs that are not. */
function* joinAll(runs: Iterable<Run>, strides: boolean): Generator<Run> {
  let open: Run | undefined;
  for (const run of runs) {
    // Any two pages are equally far apart, so a pair gives up its second to a better match.
    if (open?.count === 2 && isStride(open) && !joined(open, run)) {
      yield single(open.first);
      open = single(lastOf(open));
    }
    const both = open && joined(open, run);
    if (both && isStride(both) === strides) {
      open = both;
    } else {
      if (open) yield open;
      open = run;
    }
  }
  if (open) yield open;
}

/** The same pages as single pages, consecutive ranges, and strides of at least four pages. Ranges come first: `1, 3-5`. */
export function tidy(runs: Iterable<Run>): Iterable<Run> {
  return withoutShortStrides(joinAll(joinAll(withoutShortStrides(runs), false), true));
}

/** The same pages, with one item for each run of their text. */
export function itemsOf(runs: Iterable<Run>): Runs {
  const items = new Runs();
  for (const { first, count, step } of tidy(runs)) items.add(first, count, step, items.size, 0, false);
  return items;
}

/** `7`, or `2-9` with no word of the step. */
export function endsText(run: Run): string {
  return run.count === 1 ? `${run.first}` : `${run.first}-${lastOf(run)}`;
}

export function parityOf(page: number): 'odd' | 'even' {
  return page & 1 ? 'odd' : 'even';
}

/** Texts are joined in batches, since millions of small strings take several times the memory of their text. */
export const BATCH_SIZE = 10_000;

export function joinTexts(runs: Iterable<Run>, text: (run: Run) => string, separator: string): string {
  const batches: string[] = [];
  let batch: string[] = [];
  for (const run of runs) {
    if (batch.length === BATCH_SIZE) {
      batches.push(batch.join(separator));
      batch = [];
    }
    batch.push(text(run));
  }
  return [...batches, batch.join(separator)].join(separator);
}
