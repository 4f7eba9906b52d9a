// What a cell looks like, before its column is known.
import { hasLetterForDigit } from '../amount/number.js';
import { readAmount } from '../amount/read.js';
import { knownUnit } from '../amount/unit.js';
import { attempt } from '../error.js';

/** What a spreadsheet shows in place of a value, in most languages: `#N/A`, `#WERT!`, `####`. `#TODO` is a comment. */
const ERROR = /^(##+|#[^\p{Ll}\s]+[!?]|#\p{Lu}\/\p{Lu}+|#(N[AVB]|REF|VALUE|GETTING_DATA|Error)|Err:\d+)$/u;

export function isError(cell: string): boolean {
  return ERROR.test(cell);
}

/** Such a cell has no say in what its column holds. */
export function isSpoiled(cell: string): boolean {
  return isError(cell) || hasLetterForDigit(cell);
}

/** Unlike the date or the "12 pieces" of a title. */
export function isAmount(cell: string): boolean {
  const marks = { '.': 'decimal', ',': 'decimal', spacesGroup: true } as const;
  const amount = hasDigit(cell) ? attempt(() => readAmount({ text: cell, where: '' }, marks)) : undefined;
  return amount !== undefined && (!amount.unit || knownUnit(amount.unit.label) !== undefined);
}

export function hasDigit(cell: string): boolean {
  return /\p{N}/u.test(cell);
}

export function startsWithNumber(cell: string): boolean {
  return /^[-+±.,\p{Sc}]?\p{N}/u.test(cell);
}
