// Guesses a tool's open spelling from the pages that a spec gives in a long document.

import type { Visits } from '../diagnostics/too-large.js';
import type { Dialect, OpenRun } from '../settings/dialect.js';
import { SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import type { PageSelection } from '../selection/page-selection.js';
import { lastOf, pagesOf, type Run } from '../selection/run.js';
import { runsOf } from '../selection/runs-of.js';
import { parityOf, tidy } from '../selection/tidy.js';
import { isEveryOther, isOpen } from './writer.js';

type AnyRun = Run | OpenRun;

/** The runs of a selection, in which each end after the page `middle` is counted from the last page. */
export function anchor(selection: PageSelection, middle: number, pageCount: number): AnyRun[] {
  const end = (page: number): number => (page <= middle ? page : page - pageCount - 1);
  return [...tidy(runsOf(selection))].flatMap((run): AnyRun[] => {
    const [from, to] = [end(run.first), end(lastOf(run))];
    if (from > 0 && to > 0) return [run];
    if (Math.abs(run.step) === 1) return [{ from, to, parity: undefined }];
    if (isEveryOther(run) && from * to < 0) return [{ from, to, parity: parityOf(run.first) }];
    return Array.from(pagesOf(run), (page) => ({ from: end(page), to: end(page), parity: undefined }));
  });
}

/** Text that is likely to be right, if the tool has any, from the runs of two documents that differ by a page. */
export function draft(
  one: readonly AnyRun[],
  other: readonly AnyRun[],
  dialect: Dialect,
  visits: Visits,
): string | undefined {
  // Where every other page stops depends on the page count. The range goes as far as it does in either document.
  const outer = (a: number, b: number): number => (Math.abs(a) <= Math.abs(b) ? a : b);
  const runs = one.map((run, index) => {
    const twin = other[index];
    if (!isOpen(run) || !twin || !isOpen(twin)) return run;
    return { ...run, from: outer(run.from, twin.from), to: outer(run.to, twin.to) };
  });
  if (!dialect.keepsOrder && !ascends(one)) {
    const message = `${dialect.name} takes each page once, in ascending order, and this spec does not keep to that.`;
    throw new SpecError('order-not-supported', message);
  }
  if (runs.length === 0) return undefined;
  return runs.some(isOpen) ? dialect.writeOpen?.(runs, visits) : dialect.write(() => runs as Run[], visits);
}

function ascends(runs: readonly AnyRun[]): boolean {
  const place = (end: number): number => (end > 0 ? end : 2 * MAX_PAGE + end);
  let previous = 0;
  return runs.every((run) => {
    const [first, last] = isOpen(run) ? [place(run.from), place(run.to)] : [run.first, lastOf(run)];
    const fits = previous < first && first <= last;
    previous = last;
    return fits;
  });
}
