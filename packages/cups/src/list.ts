import { cluesIn, flagMarks } from './amount/marks.js';
import { readAmount } from './amount/read.js';
import type { Cup, CupSet } from './cup.js';
import { CupsError, quote } from './error.js';

/**
 * The cups of some lists such as `200-210,450-465`, or `0,5; 1,5` where the comma is decimal. `flag` names the lists
 * in messages. The target is only looked at for decimal commas.
 */
export function readList(lists: readonly string[], flag: string, target = ''): CupSet {
  const byCommas = lists.filter((list) => !list.includes(';'));
  if (byCommas.some((list) => /\d,0\d/.test(list))) {
    throw new CupsError('usage', `${flag} has commas between cups only; write 1000 or 1.05`);
  }
  const texts = lists.flatMap((list) =>
    list.includes(';') ? list.replace(/;\s*$/, '').split(';') : list.split(','),
  );
  const clues = cluesIn(texts);
  const marks = flagMarks(clues);
  const cups = texts.map((text, i) => readAmount({ text, where: `${flag}, cup ${i + 1}` }, marks));

  const doubtful = byCommas.find((list) => /\d,\d/.test(list));
  const isSuspect =
    doubtful !== undefined && (looksSplit(byCommas, cups) || /\d,\d/.test(target) || clues.has('decimal ,'));
  const warnings = isSuspect
    ? [
        `${flag}: each comma in ${quote(doubtful)} starts another cup; for decimals write 0.5,1.5 or "0,5;1,5", and for thousands 1250`,
      ]
    : [];
  return { cups, warnings, doubts: [], clues };
}

/** Signs of numbers cut at their commas. Nobody lists a cup of 0, or one cup twice, since a list has no stock. */
function looksSplit(lists: readonly string[], cups: readonly Cup[]): boolean {
  return (
    new Set(cups.map(({ text }) => text)).size < cups.length ||
    cups.some(({ high }) => high.equals(0)) ||
    // Spaces after some commas only, a number such as 1,250.5, or a range such as 1,5-7,5.
    lists.some((list) => /,\s|^\d,\d{3}(\.\d+)?$|^\d+,\d\d?-\d+,\d\d?$/.test(list))
  );
}
