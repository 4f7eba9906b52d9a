// Says what was understood, from the pages alone, so that both parsers give the same words.

import type { ParseOptions } from '@pages/parser';

export interface Pages extends Iterable<number> {
  readonly length: number;
}

/** `count` pages from `first`, `step` apart. */
interface Run {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

/** Past this many characters, the list of pages breaks off. */
export const MAX_LENGTH = 80;

/** Any two pages are equally far apart, and `1, 3, 5` is plainest as it stands. */
function isPattern(count: number, step: number): boolean {
  return step !== 0 && count >= (Math.abs(step) === 1 ? 3 : 4);
}

/** The pages as patterns and single pages. It reads no further than it is asked to. */
function* runsOf(pages: Iterable<number>): Generator<Run> {
  let first = 0;
  let count = 0;
  let step = 0;
  // What is no pattern goes page by page, since its last page may start one: `1, 3-5`.
  const take = (): Run => {
    const run = { first, count: isPattern(count, step) ? count : 1, step };
    first += run.count * step;
    count -= run.count;
    return run;
  };
  for (const page of pages) {
    while (count > 1 && page !== first + count * step) yield take();
    if (count === 0) first = page;
    if (count === 1) step = page - first;
    count++;
  }
  while (count > 0) yield take();
}

function runText({ first, count, step }: Run, { locale, offset, labels, numbering }: ParseOptions): string {
  // Where a bare number means another page, the physical one is written `#3`.
  const mark = offset || (labels && numbering === 'labels') ? '#' : '';
  const page = (index: number): string => `${mark}${first + index * step}`;
  if (count === 1) return page(0);
  const size = Math.abs(step);
  const range = `${page(0)}-${page(count - 1)}`;
  if (size === 1) return range;
  // `odd` and `step` are English.
  if (locale) return `${page(0)}, ${page(1)}, …, ${page(count - 1)}`;
  return `${range} ${size > 2 || mark ? `step ${size}` : first % 2 ? 'odd' : 'even'}`;
}

function listOf(pages: Pages, options: ParseOptions): string {
  const runs: Run[] = [];
  const text = (): string => runs.map((run) => runText(run, options)).join(', ');
  for (const run of runsOf(pages)) {
    const before = runs.at(-1);
    const step = before?.count === 1 && run.count === 1 ? run.first - before.first : 0;
    // Two neighbours that no pattern has claimed.
    if (Math.abs(step) === 1) runs[runs.length - 1] = { first: run.first - step, count: 2, step };
    else if (text().length > MAX_LENGTH) return `${text()}, …`;
    else runs.push(run);
  }
  return text();
}

/** `1-3, 5 · 4 pages` */
export function summaryOf(pages: Pages, options: ParseOptions, list = listOf(pages, options)): string {
  const count = pages.length;
  const total = options.locale?.messages.summary({ count }) ?? `${count} page${count === 1 ? '' : 's'}`;
  return count > 0 ? `${list} · ${total}` : total;
}
