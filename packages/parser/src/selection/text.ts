// A selection's own text. It must read back as the same pages and raise no doubt: in mini, with no options, and with
// those that made it.

import { inFull, isReversal } from '../syntax/numerals.js';
import { lastOf, pagesOf, type Run } from './run.js';
import { joinTexts, parityOf, tidy } from './tidy.js';

/** What the options that made a selection ask of its text. */
export interface Marks {
  /** A bare number would be read as another page, so each has a `#`. */
  readonly all?: boolean;
  /** Short ends are expanded, so that even `30-1` needs them. */
  readonly reversals?: boolean;
  /** The document's labels, none of which the text may spell. */
  readonly labels?: { find(text: string): readonly number[] } | undefined;
}

function isLabel(text: string, { labels }: Marks): boolean {
  return !!labels && !/^\d+$/.test(text) && labels.find(text).length > 0;
}

/** `#01`, where a page is labelled `#1`. */
function apartFromLabels(item: string, marks: Marks): string {
  while (isLabel(item, marks)) item = item.replace(/\d/, '0$&');
  return item;
}

function pageText(page: number, marks: Marks): string {
  return apartFromLabels(marks.all ? `#${page}` : `${page}`, marks);
}

function runText(run: Run, marks: Marks): string {
  const { first, count } = run;
  if (count === 1) return pageText(first, marks);
  const last = lastOf(run);
  const step = Math.abs(run.step);
  const looksShort =
    !!inFull(first, last, `${last}`.length) &&
    (marks.reversals === true || !isReversal(first, last, step > 1));
  const mark = marks.all || looksShort ? '#' : '';
  const ends = apartFromLabels(`${mark}${first}-${mark}${last}`, marks);
  if (step === 1) return ends;
  // Under an offset, `odd` goes by the numbers as typed.
  if (step === 2 && !marks.all && !isLabel(parityOf(first), marks))
    return apartFromLabels(`${ends} ${parityOf(first)}`, marks);
  return isLabel('step', marks)
    ? Array.from(pagesOf(run), (page) => pageText(page, marks)).join(', ')
    : apartFromLabels(`${ends} step ${step}`, marks);
}

export function selectionText(runs: Iterable<Run>, marks: Marks): string {
  return joinTexts(tidy(runs), (run) => runText(run, marks), ', ');
}
