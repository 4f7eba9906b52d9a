import type Fraction from 'fraction.js';
import type { Clue, Marks } from './amount/marks.js';
import { readNumber, toPlainDigits } from './amount/number.js';
import type { Field } from './amount/quantity.js';
import type { Amount } from './amount/read.js';
import { badAmount, quote } from './error.js';

export interface Cup extends Amount {
  readonly name?: string | undefined;
  /** Undefined for no limit. */
  readonly stock?: number | undefined;
}

/** Another way to read a table, such as with an unknown column as the stock. An answer must hold for it too. */
export interface Doubt {
  /** Says which column or row it is about, and how to settle it. */
  readonly message: string;
  /** What a cup would be. Its `where` tells which it is. */
  readonly change: (cup: Cup) => Cup;
}

/** The cups of a list or a table, and what else reading them showed. */
export interface CupSet {
  readonly cups: readonly Cup[];
  readonly warnings: readonly string[];
  readonly doubts: readonly Doubt[];
  readonly clues: ReadonlySet<Clue>;
}

const NO_LIMIT = /^((unlimited|no limit|any|infinite|infinity|inf|endless)\.?|∞|)$/i;
/** What stock is counted in. */
export const PIECES = /^(x|×|pcs?|pieces?|ea|each|items?|units?|stk)\.?$/i;

/** Words that say whether a cup is there, but not how many. */
export const PRESENT = /^(yes|y|true|ja|oui|s[ií]|ok|x|[✓✔✅])$/iu;
export const ABSENT =
  /^(no|n|none|false|nein|keine?|non|missing|lost|broken|damaged|out|out of stock|sold out|[✗✘❌])$/iu;

/** Field by field: a spread takes several times the time and the memory, which tells in a long table. */
export function toCup(amount: Amount, name: string | undefined, stock: number | undefined): Cup {
  const { low, high, unit, hasTwoUnits, text, lines, where } = amount;
  return { low, high, unit, hasTwoUnits, text, lines, where, name, stock };
}

export function middleOf({ low, high }: Amount): Fraction {
  return low.add(high).div(2);
}

export function joinSets(sets: readonly CupSet[]): CupSet {
  return {
    cups: sets.flatMap(({ cups }) => cups),
    warnings: sets.flatMap(({ warnings }) => warnings),
    doubts: sets.flatMap(({ doubts }) => doubts),
    clues: new Set(sets.flatMap(({ clues }) => [...clues])),
  };
}

/** `3`, `3.0`, `3 pcs` or `x3`. Undefined for an empty field, or a word such as `unlimited`. */
export function readStock({ text, where }: Field, marks: Marks): number | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (NO_LIMIT.test(text.normalize('NFKC').trim())) return undefined;
  const plain = text.length > 40 ? '' : toPlainDigits(text).replace(/^[x×]\s*/i, '');
  // Nobody counts to three decimals, so where the mark is decimal 1.000 may still be a thousand.
  const strict = (use: Marks['.']): Marks['.'] => (use === 'thousands' ? use : undefined);
  const [value, rest = ''] =
    readNumber(plain, where, { ...marks, '.': strict(marks['.']), ',': strict(marks[',']) }) ?? [];
  if (value?.d === 1n && value.n < 10n ** 15n && (rest === '' || PIECES.test(rest.trim())))
    return Number(value.n);
  throw badAmount(where, `${quote(text)} is not a whole number; leave it empty for no limit`);
}
