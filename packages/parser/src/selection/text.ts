// A selection's own text. It must read back as the same pages, with no options and with those that made it.

import { inFull, isReversal } from '../numerals.js';
import { lastOf, type Run } from './run.js';
import { joinTexts, parityOf, tidy } from './tidy.js';

/**
 * Which pages are written with a `#`: `all` where a bare number would be read as another page, and the `doubtful` ones
 * where a doubt would be an error.
 */
export type Marks = 'all' | 'doubtful' | 'none';

/** Whether a descending range could be short for an ascending one, as `36-9` is for 36-39. */
function looksAbbreviated(first: number, last: number, hasFilter: boolean): boolean {
  return !!inFull(first, last, `${last}`.length) && !isReversal(first, last, hasFilter);
}

function runText(run: Run, marks: Marks): string {
  const { first, count } = run;
  const last = lastOf(run);
  const step = Math.abs(run.step);
  const isMarked = marks === 'all' || (marks === 'doubtful' && looksAbbreviated(first, last, step > 1));
  const mark = isMarked ? '#' : '';
  if (count === 1) return `${mark}${first}`;
  const ends = `${mark}${first}-${mark}${last}`;
  if (step === 1) return ends;
  // Under an offset, `odd` goes by the numbers as typed.
  return `${ends} ${step === 2 && marks !== 'all' ? parityOf(first) : `step ${step}`}`;
}

export function selectionText(runs: Iterable<Run>, marks: Marks): string {
  return joinTexts(tidy(runs), (run) => runText(run, marks), ', ');
}
