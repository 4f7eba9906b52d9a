// A selection's own text. It must read back as the same pages, with no options and with those that made it.

import { inFull, isReversal } from '../syntax/numerals.js';
import { lastOf, type Run } from './run.js';
import { joinTexts, parityOf, tidy } from './tidy.js';

/**
 * Which pages are written with a `#`: `all` where a bare number would be read as another page, and the `doubtful` ones
 * where a doubt would be an error. Where ends are expanded, even `30-1` is `abbreviated`.
 */
export type Marks = 'all' | 'abbreviated' | 'doubtful' | 'none';

function runText(run: Run, marks: Marks): string {
  const { first, count } = run;
  const last = lastOf(run);
  const step = Math.abs(run.step);
  const isShort = marks !== 'none' && !!inFull(first, last, `${last}`.length);
  const isMarked =
    marks === 'all' || (isShort && (marks === 'abbreviated' || !isReversal(first, last, step > 1)));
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
