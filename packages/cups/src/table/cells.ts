// What a cell looks like, before its column is known.
import { hasLetterForDigit } from '../amount/number.js';
import { type Amount, readAmount } from '../amount/read.js';
import { knownUnit } from '../amount/unit.js';
import { attempt } from '../error.js';

/** What a spreadsheet shows in place of a value, in most languages: `#N/A`, `#WERT!`, `####`. `#TODO` is a comment. */
const ERROR = /^(##+|#[^\p{Ll}\s]+[!?]|#\p{Lu}\/\p{Lu}+|#(N[AVB]|REF|VALUE|GETTING_DATA|Error)|Err:\d+)$/u;
const ENGLISH = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const GERMAN = 'eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf'.split(' ');
const NUMERALS = new Map([ENGLISH, GERMAN].flatMap((words) => words.map((word, i) => [word, i + 1])));

export function isError(cell: string): boolean {
  return ERROR.test(cell);
}

/** Such a cell has no say in what its column holds. */
export function isSpoiled(cell: string): boolean {
  return isError(cell) || hasLetterForDigit(cell);
}

/** With either mark as decimal. */
export function amountIn(cell: string): Amount | undefined {
  const marks = { '.': 'decimal', ',': 'decimal', spacesGroup: true } as const;
  return hasDigit(cell) ? attempt(() => readAmount({ text: cell, where: '' }, marks)) : undefined;
}

/** Unlike the date or the "12 pieces" of a title. */
export function isAmount(cell: string): boolean {
  const amount = amountIn(cell);
  return amount !== undefined && (!amount.unit || knownUnit(amount.unit.label) !== undefined);
}

/** `two boxes` as `2 boxes`. */
export function inDigits(cell: string): string {
  return cell.replace(/(?<=^| )\p{L}+(?= |$)/gu, (word) => `${NUMERALS.get(word.toLowerCase()) ?? word}`);
}

export function hasDigit(cell: string): boolean {
  return /\p{N}/u.test(cell);
}

export function startsWithNumber(cell: string): boolean {
  return /^[-+±.,\p{Sc}]?\p{N}/u.test(cell);
}
