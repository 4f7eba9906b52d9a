// Finds a locale's words and numbers in the text, without rewriting it.

import { fold, type Entry, type Lexicon, type Trie } from '../language/lexicon.js';
import { is, kindOf } from '../language/roles.js';
import {
  after,
  endOfRun,
  INVISIBLE,
  isAlphanumeric,
  isDigit,
  isLetter,
  plainAt,
  UNSPACED,
  visibleAt,
} from './characters.js';
import type { Lexeme } from './token.js';

type Match = Entry & Lexeme;

const DIGITS = /* @__PURE__ */ kindOf('number', 'digits');
const DOTTED = /* @__PURE__ */ kindOf('number', 'prose');
const SPELLED = /* @__PURE__ */ kindOf('number', 'spelled', 'prose');
const ORDINAL = /* @__PURE__ */ kindOf('ordinal', 'prose');
const FIRST = /* @__PURE__ */ kindOf('ordinal', 'first', 'prose');

function walk(trie: Trie, folded: string): Trie | undefined {
  let node: Trie | undefined = trie;
  for (let at = 0; at < folded.length; at++) node = node?.get(folded.charCodeAt(at));
  return node;
}

/** The longest spelling at `start` that ends by `limit`. Unless `mayGoOn`, it must end where a word does. */
export function match(
  text: string,
  start: number,
  trie: Trie,
  limit = text.length,
  mayGoOn = false,
): Match | undefined {
  let found: Entry | undefined;
  let end = start;
  let node: Trie | undefined = trie;
  for (let at = start, last = ''; node && at < limit;) {
    const plain = plainAt(text, at);
    const from = at;
    at = after(text, at);
    if (plain === INVISIBLE || (plain === ' ' && last === ' ')) continue;
    last = plain;
    const code = text.charCodeAt(from);
    // `ー` is a dash between numbers, and a letter in `ページ`.
    if (plain === '-') node = walk(node, fold(text.slice(from, at))) ?? walk(node, '-') ?? walk(node, ' ');
    else if (code < 128) node = node.get(code >= 65 && code <= 90 ? code + 32 : code);
    else node = walk(node, fold(text.slice(from, at)));
    if (!node?.entry) continue;
    const next = visibleAt(text, at);
    const isCut = isLetter(plain) ? isLetter(next) : isDigit(plain) ? isDigit(next) : plain + next === '..';
    if (isCut && !mayGoOn) continue;
    found = node.entry;
    end = at;
  }
  return found && { kind: found.kind, value: found.value, spelling: found.spelling, owner: found.owner, end };
}

function ordinal(value: number, end: number): Lexeme {
  return { kind: value === 1 ? FIRST : ORDINAL, end, value };
}

/** `3` becomes `3rd`. A full stop, as in German, leaves it the number of a page. */
function withEnding(text: string, number: Lexeme, lexicon: Lexicon): Lexeme {
  const ending = match(text, number.end, lexicon.ordinalEnding);
  if (!ending || (isDigit(plainAt(text, ending.end)) && plainAt(text, ending.end - 1) !== UNSPACED))
    return number;
  const { end, spelling } = ending;
  return spelling === '.' ? { kind: DOTTED, end, value: number.value! } : ordinal(number.value!, end);
}

/** Digits of any script, and what may close them: an ordinal's ending, or a spreadsheet's `.0`. */
export function digitsAt(text: string, start: number, lexicon: Lexicon): Lexeme {
  let value = 0;
  const end = endOfRun(text, start, (plain) => isDigit(plain) && (value = value * 10 + +plain) >= 0);
  const zeros = text[end] === '.' && /^\.00?(?![\d.])/.exec(text.slice(end, end + 4));
  if (zeros) return { kind: DOTTED, end: end + zeros[0].length, value };
  return withEnding(text, { kind: DIGITS, end, value }, lexicon);
}

/** What `next` makes of the number `sum` before it, if the two are one number. */
function combine(sum: number, next: number, isJoined: boolean, isUnspaced: boolean): number | undefined {
  // two|hundred, and 二|十
  const group = sum % (10 * next);
  const multiplies = next === 100 || next === 1000 || (next === 10 && isUnspaced);
  if (multiplies && group > 0 && group < 10) return sum + group * (next - 1);
  // twenty|one, and 一百|零|五
  if (sum % 10 ** `${next}`.length === 0 && sum > next) return sum + next;
  // soixante|douze
  if ((sum % 100 === 60 || sum % 100 === 80) && next < 20) return sum + next;
  // einund|zwanzig
  const isUnit = sum % 100 > 0 && sum % 100 < 10;
  return isJoined && !isUnspaced && isUnit && next % 10 === 0 && next > 10 && next < 100
    ? sum + next
    : undefined;
}

/** A number in words. */
function spelledAt(text: string, start: number, lexicon: Lexicon): Lexeme | undefined {
  let number: Lexeme | undefined;
  let sum = 0;
  let end = start;
  for (let at = start; ;) {
    const word = match(text, at, lexicon.numbers, text.length, true);
    // `first hundred` is a count.
    if (is(number, 'ordinal') && !is(word, 'ordinals')) return number;
    const value =
      word &&
      (at === start ? word.value : combine(sum, word.value, at === end, plainAt(text, at) === UNSPACED));
    if (!word || value === undefined) return number;
    [sum, end] = [value, word.end];
    const bare = is(word, 'ordinals') ? ordinal(value, end) : { kind: SPELLED, end, value };
    const whole = withEnding(text, bare, lexicon);
    if (!isLetter(plainAt(text, whole.end - 1)) || !isLetter(visibleAt(text, whole.end))) number = whole;
    const joint = plainAt(text, end - 1) === UNSPACED ? '' : plainAt(text, end);
    at = joint === '-' ? end + 1 : joint === ' ' ? endOfRun(text, end, (plain) => plain === ' ') : end;
  }
}

/** The word or the spelled number at `start`, whichever is longer. */
export function wordAt(text: string, start: number, lexicon: Lexicon, limit?: number): Lexeme | undefined {
  const word = match(text, start, lexicon.words, limit);
  const number = limit === undefined ? spelledAt(text, start, lexicon) : undefined;
  return number && number.end > (word?.end ?? 0) ? number : word;
}

/** Where an unknown word ends. In a script without spaces, that is at the next digit or known word. */
export function unknownWordEnd(text: string, start: number, lexicon: Lexicon): number {
  let last = '';
  return endOfRun(text, start, (plain, at) => {
    const mayEnd = at > start && (last === UNSPACED || plain === UNSPACED);
    last = plain;
    return isAlphanumeric(plain) && !(mayEnd && (isDigit(plain) || wordAt(text, at, lexicon)));
  });
}
