// What an unknown word, or an item with a label in it, might have been meant as.

import { bracket, type Labels } from '../settings/labels.js';
import { fold, type Entry, type Lexicon } from '../language/lexicon.js';
import { NOTATION } from '../language/spellings.js';
import type { Role } from '../language/roles.js';
import { nearest } from '../syntax/nearest-word.js';
import { labelInFull } from '../syntax/numerals.js';

/** Only for these is a slip both likely and worth a guess. */
const GUESSED: readonly Role[] = [
  'page',
  'pages',
  'first',
  'last',
  'end',
  'all',
  'odd',
  'even',
  'step',
  'except',
  'to',
  'upTo',
  'and',
  'from',
  'onward',
  'reverse',
];

/** Many real words are one letter from a shorter keyword: `seven`, `past`, `stop`. */
const MIN_UNMISTAKABLE_LENGTH = 5;

type Guess = Entry & { readonly meant: string };

const guessed = /* @__PURE__ */ new WeakMap<Lexicon, readonly Guess[]>();

/** The entries that are worth a guess, each with its folded spelling. */
function guessedIn(lexicon: Lexicon): readonly Guess[] {
  let entries = guessed.get(lexicon);
  if (!entries) {
    entries = lexicon.entries
      .filter(({ kind }) => GUESSED.includes(kind.roles[0]!))
      .map((entry) => ({ ...entry, meant: fold(entry.spelling) }));
    guessed.set(lexicon, entries);
  }
  return entries;
}

/** The word that someone who typed `word` meant, if that is evident. `due` is the likeliest where it stands. */
export function intendedWord(word: string, lexicon: Lexicon, due: string): string | undefined {
  const typed = fold(word);
  if (typed.length < 3 || /\d/.test(typed)) return undefined;
  const letters = (text: string): string => [...new Set(text)].sort().join('');
  // A slip may drop, swap or double letters. It may bring a new one only in the place of another.
  const isPlausible = (meant: string): boolean =>
    meant.length > typed.length ||
    letters(meant) === letters(typed) ||
    (meant.length === typed.length && (meant.length >= MIN_UNMISTAKABLE_LENGTH || meant === due));
  const close = guessedIn(lexicon).filter(({ meant }) => nearest(typed, [meant]) && isPlausible(meant));
  return close.every(({ kind }) => kind.roles[0] === close[0]!.kind.roles[0])
    ? close[0]?.spelling
    : undefined;
}

/** Brackets round the whole item, or round the ends of a range cut at each mark in turn: `A-1-A-3`. */
export function bracketed(item: string, labels: Labels): string[] {
  const quote = (end: string): string => {
    const needsBrackets = /\D/.test(end) && (/[^\p{L}\p{N}]/u.test(end) || NOTATION.test(end.toLowerCase()));
    const label = needsBrackets ? labels.spelling(end) : undefined;
    return label === undefined ? end : bracket(label);
  };
  const cuts = Array.from(item.matchAll(/\s*(\p{Dash}|[~:…]|\.\.+|\bto\b)\s*/gu), ({ 0: mark, index }) => {
    const [from, to] = [item.slice(0, index), item.slice(index + mark.length)];
    // `A-2-4` is short for, and `A-23-7` for.
    const end = /^\d+$/.test(to) && /\d$/.test(from) ? from.replace(/\d+$/, to) : to;
    return quote(from) + mark + quote(labelInFull(from, to) ?? end);
  });
  return [quote(item), ...cuts.slice(0, 8), item.replace(/[\p{L}\p{N}]+[-.]\d+/gu, quote)];
}
