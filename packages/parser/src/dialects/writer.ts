import { pagesOf, type Run } from '../selection/runs.js';
import { endsText, joinTexts } from '../selection/tidy.js';

export function isEveryOther(run: Run): boolean {
  return run.count > 1 && Math.abs(run.step) === 2;
}

/** Each page of the run on its own. */
export function listText(run: Run, separator = ','): string {
  return Array.from(pagesOf(run)).join(separator);
}

/** A run in the forms that every tool has: `7`, `2-9`, or a list. */
export function plainText(run: Run, separator = ','): string {
  return run.count === 1 || Math.abs(run.step) === 1 ? endsText(run) : listText(run, separator);
}

export function writePlain(runs: () => Iterable<Run>): string {
  return joinTexts(runs(), (run) => plainText(run), ',');
}
