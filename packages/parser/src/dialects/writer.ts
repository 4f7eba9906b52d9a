import type { Visits } from '../diagnostics/too-large.js';
import type { OpenRun } from '../settings/dialect.js';
import type { Run } from '../selection/run.js';
import { BATCH_SIZE, endsText, joinTexts } from '../selection/tidy.js';

export function isEveryOther(run: Run): boolean {
  return run.count > 1 && Math.abs(run.step) === 2;
}

/** Each page of the run on its own. */
export function listText({ first, count, step }: Run, visits: Visits, separator = ','): string {
  visits.spend(count);
  const batches: string[] = [];
  for (let done = 0; done < count; done += BATCH_SIZE) {
    const pages = new Array<number>(Math.min(BATCH_SIZE, count - done));
    for (let i = 0; i < pages.length; i++) pages[i] = first + (done + i) * step;
    batches.push(pages.join(separator));
  }
  return batches.join(separator);
}

/** A run in the forms that every tool has: `7`, `2-9`, or a list. */
export function plainText(run: Run, visits: Visits, separator = ','): string {
  return run.count === 1 || Math.abs(run.step) === 1 ? endsText(run) : listText(run, visits, separator);
}

export function writePlain(runs: () => Iterable<Run>, visits: Visits): string {
  return joinTexts(runs(), (run) => plainText(run, visits), ',');
}

export function isOpen(run: Run | OpenRun): run is OpenRun {
  return 'from' in run;
}

/** `5-z` or `r2`, given the tool's word for the last page and its prefix for those before. */
export function openEndsText({ from, to }: OpenRun, last: string, prefix: string): string {
  const name = (end: number): string => (end > 0 ? `${end}` : end === -1 ? last : `${prefix}${-end}`);
  return from === to ? name(from) : `${name(from)}-${name(to)}`;
}

/** For a tool that has `8-`, and no other word for the end. */
export function writeToTheEnd(runs: readonly (Run | OpenRun)[], visits: Visits): string {
  return runs.map((run) => (isOpen(run) ? `${run.from}-` : plainText(run, visits))).join();
}
