// Says what was understood, at a cost that does not depend on the number of pages.

import type { PageSelection, ParseOptions } from '@pages/parser';

/** A selection of either parser. */
export interface Pages extends Iterable<number> {
  readonly length: number;
  readonly runs?: PageSelection['runs'];
  toString(): string;
}

/** Past this many characters, the list of pages breaks off. */
export const MAX_LENGTH = 80;

export function brokenOff(list: string): string {
  const cut = list.indexOf(', ', MAX_LENGTH);
  return cut < 0 ? list : `${list.slice(0, cut)}, …`;
}

/** `1-3, 5`. If it `spellsDescents`, `9-5` is `9, 8, …, 5`, which nobody takes for an abbreviation. */
export function listOf(pages: Pages, options: ParseOptions, spellsDescents = false): string {
  // Mini has no runs, and none of the options below.
  if (!pages.runs) return brokenOff(pages.toString());
  const { locale, offset, labels, numbering } = options;
  // Where a bare number means another page, the physical one is written `#3`.
  const mark = offset || (labels && numbering === 'labels') ? '#' : '';
  let list = '';
  for (const { first, last, step } of pages.runs()) {
    if (list.length > MAX_LENGTH) return `${list}, …`;
    list += `${list && ', '}${mark}${first}`;
    if (first === last) continue;
    const size = Math.abs(step);
    // `odd` and `step` are English.
    const isSpelt = (!!locale && size > 1) || (spellsDescents && step < 0 && first - last > 2);
    list += isSpelt ? `, ${mark}${first + step}, …, ${mark}${last}` : `-${mark}${last}`;
    if (!isSpelt && size > 1) list += size > 2 || mark ? ` step ${size}` : first % 2 ? ' odd' : ' even';
  }
  return list;
}

/** `1-3, 5 · 4 pages`, or without a list `4 pages`. */
export function summaryOf(list: string, count: number, { locale }: ParseOptions): string {
  const total = locale?.messages.summary({ count }) ?? `${count} page${count === 1 ? '' : 's'}`;
  return list ? `${list} · ${total}` : total;
}
