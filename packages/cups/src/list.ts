import { cluesIn, flagMarks } from './amount/marks.js';
import { readAmount } from './amount/read.js';
import type { Cup, CupSet } from './cup.js';
import { CupsError, quote } from './error.js';

/** One that may stand inside a number, as that of `0.5,1.5` cannot. */
const INNER_COMMA = /(?<![\d.])\d+,(\d+(?![\d.])|\d{3}\.)/;
/** Spaces after some commas only, a number such as 0,5, 1,05 or 1,250.5, or a range such as 1,5-7,5. */
const SPLIT = /,\s|\d,0(?![.-])|(?<![\d.])0,\d|^\d,\d{3}(\.\d+)?$|^\d+,\d\d?-\d+,\d\d?$/;
/** Halves and quarters only, as in 1,5,2,25. In order, as in 1,5,10,25, they are whole numbers. */
const QUARTERS = /^(\d+,(5|[27]5|125)(,|$))+$/;

/**
 * The cups of some lists such as `200-210,450-465`, or `0,5; 1,5` where the comma is decimal. `flag` names the lists
 * in messages. The target is only looked at for decimal commas.
 */
export function readList(lists: readonly string[], flag: string, target = ''): CupSet {
  const texts = lists.flatMap((list) =>
    list.includes(';') ? list.replace(/;\s*$/, '').split(';') : list.split(','),
  );
  const clues = cluesIn(texts);
  const marks = flagMarks(clues);
  const cups = texts.map((text, i) => readAmount({ text, where: `${flag}, cup ${i + 1}` }, marks));

  const byCommas = lists.filter((list) => !list.includes(';'));
  const doubtful = byCommas.find((list) => INNER_COMMA.test(list));
  if (doubtful && (looksSplit(byCommas, cups) || /\d,\d/.test(target) || clues.has('decimal ,'))) {
    const advice = 'put semicolons between the cups, as in "0,5; 1,5; 2", and write 1000 without a comma';
    const problem = `a comma in ${quote(doubtful)} may be part of a number`;
    throw new CupsError('usage', `${flag}: ${problem}; ${advice}`);
  }
  return { cups, warnings: [], doubts: [], clues };
}

/** Signs of numbers cut at their commas. Nobody lists a cup of 0, or one cup twice, since a list has no stock. */
function looksSplit(lists: readonly string[], cups: readonly Cup[]): boolean {
  const hasTwins = new Set(cups.map(({ text }) => text)).size < cups.length;
  const zigzags = new Set(cups.slice(1).map(({ low }, i) => low.gt(cups[i]!.low))).size > 1;
  return hasTwins || lists.some((list) => SPLIT.test(list) || (zigzags && QUARTERS.test(list)));
}
