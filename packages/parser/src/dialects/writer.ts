import type { OpenRun } from '../settings/dialect.js';
import { SpecError } from '../errors.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import type { Run } from '../selection/run.js';
import { endsText, joinTexts } from '../selection/tidy.js';

export function isEveryOther(run: Run): boolean {
  return run.count > 1 && Math.abs(run.step) === 2;
}

/** Each page of the run on its own. */
export function listText({ first, count, step }: Run, separator = ','): string {
  const pages = new Array<number>(count);
  for (let i = 0; i < count; i++) pages[i] = first + i * step;
  return pages.join(separator);
}

/** Throws `too-large` once the text is longer than any spec, since a few runs can list millions of pages. */
export function joinItems(runs: Iterable<Run>, text: (run: Run) => string, separator = ','): string {
  let length = -separator.length;
  const counted = (run: Run): string => {
    const item = text(run);
    length += separator.length + item.length;
    if (length <= MAX_TEXT_LENGTH) return item;
    throw new SpecError(
      'too-large',
      `These pages need more than ${MAX_TEXT_LENGTH} characters. Select fewer at a time.`,
    );
  };
  return joinTexts(runs, counted, separator);
}

/** A tool's own spelling of every other page, if it is shorter than the plain one, which is often not worth writing out. */
export function shorterOrPlain(short: string, runs: () => Iterable<Run>): string {
  let listed = 0;
  for (const run of runs()) if (isEveryOther(run)) listed += run.count;
  if (short.length < listed) return short;
  const plain = writePlain(runs);
  return short.length < plain.length ? short : plain;
}

/** A run in the forms that every tool has: `7`, `2-9`, or a list. */
export function plainText(run: Run, separator = ','): string {
  return run.count === 1 || Math.abs(run.step) === 1 ? endsText(run) : listText(run, separator);
}

export function writePlain(runs: () => Iterable<Run>): string {
  return joinItems(runs(), (run) => plainText(run));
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
export function writeToTheEnd(runs: readonly (Run | OpenRun)[]): string {
  return runs.map((run) => (isOpen(run) ? `${run.from}-` : plainText(run))).join();
}
