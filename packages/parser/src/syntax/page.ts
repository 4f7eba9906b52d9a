// The rules for one page, and for the word "page" round it.
//
//   page   = number | ordinal [ fromEnd ] | ( "#" | "r" | nth ) number | countBack ordinal
//          | first | last | start | end | nthLast | label

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { pageRef, type PageRef } from '../parts.js';
import { labelIn } from './lexer.js';
import type { Phrase } from './phrase.js';
import { FILLER, isPageWord, isParity, opensPage, SPACE, type Token } from './token.js';
import type { Tokenizer } from './tokenizer.js';

/** A rule gives its result, or why it failed. After a failure, the current token is the one to blame. */
export type Outcome<T = undefined> = T | UnexpectedReason;

/** Skips what may stand before a page, such as `pages:`, and gives the word for "page" if there is one. */
export function lead(tokens: Tokenizer, followsWord = false): Token | undefined {
  for (let word: Token | undefined; ; tokens.next()) {
    const { kind, gap, isOptional } = tokens.token;
    if (kind === 'number') return word;
    if (isPageWord(kind)) word = tokens.token;
    else if (kind === 'colon' ? !word && !followsWord && gap <= SPACE : !isOptional || kind === 'except')
      return word;
    else tokens.report.isProse = true;
  }
}

/** Takes the word for "page" that closes `3 pages` or `last page`, but not one that opens the next item: `1 page 3`. */
export function tail(tokens: Tokenizer, phrase: Phrase, followsWord: boolean): void {
  const word = tokens.token;
  if (!isPageWord(word.kind)) return;
  const isFull = word.isProse || word.end - word.start > 3;
  if (word.gap && !(followsWord && isFull)) {
    const { kind, gap } = tokens.peek();
    const opensItem = word.isProse
      ? (kind === 'number' || kind === 'hash' || kind === 'label') && !(gap & FILLER)
      : opensPage(kind) || isParity(kind) || kind === 'all' || kind === 'dash';
    if (opensItem) return;
  }
  phrase.tail = tokens.next();
}

export function numeral(tokens: Tokenizer, kind: PageRef['kind'], start: number): PageRef {
  const token = tokens.next();
  const label = tokens.settings.numbersAreLabels ? tokens.text.slice(token.start, token.end) : '';
  return pageRef(kind, token.value, start, token.end, token.start, label);
}

/** After a word such as "from", `second to last` is a range. So there, `isOpened` keeps an ordinal as it is. */
export function page(tokens: Tokenizer, phrase: Phrase, isOpened = false): Outcome<PageRef> {
  const { kind, start } = tokens.token;
  const ref = kind === 'number' ? numeral(tokens, kind, start) : namedPage(tokens, isOpened);
  if (typeof ref !== 'string') tail(tokens, phrase, ref.numeral < 0 || kind === 'ordinal');
  return ref;
}

function namedPage(tokens: Tokenizer, isOpened: boolean): Outcome<PageRef> {
  const { kind, start, end, value } = tokens.token;
  if (!opensPage(kind)) return kind === 'step' ? 'misplaced-step' : 'unreadable';
  if (kind === 'ordinal') return ordinal(tokens, isOpened);
  tokens.next();
  if (kind === 'label') return pageRef(kind, 0, start, end, -1, labelIn(tokens.text, start, end));
  if (kind === 'first' || kind === 'start') return pageRef('physical', 1, start, end);
  if (kind === 'last' || kind === 'end' || kind === 'nthLast')
    return pageRef('from-end', kind === 'nthLast' ? value : 1, start, end);

  // `倒数第2`, and the `#page=3` of a link
  if (kind === 'countBack') tokens.take('nth');
  else if (kind === 'hash' && !tokens.token.gap) tokens.take('page');
  if (!tokens.is('number') && !(tokens.is('ordinal') && kind !== 'hash')) return 'unreadable';
  return numeral(tokens, kind === 'hash' ? 'physical' : kind === 'nth' ? 'number' : 'from-end', start);
}

function ordinal(tokens: Tokenizer, isOpened: boolean): Outcome<PageRef> {
  const { start } = tokens.token;
  const ref = numeral(tokens, 'physical', start);
  if (isOpened || ref.value === 1) return ref;
  // `the third page from the end`
  const { token } = tokens;
  if (tokens.take('page') && tokens.token.isProse && !tokens.is('last') && tokens.takeFromEnd())
    return pageRef('from-end', ref.value, start, tokens.token.previousEnd);
  tokens.token = token;
  // `second to the last page` and `second to last pages` are said of one page, and of a range.
  if (tokens.takeFromEnd())
    return tokens.is('pages')
      ? 'two-meanings'
      : pageRef('from-end', ref.value, start, tokens.token.previousEnd);
  return tokens.is('to') && !tokens.token.isProse && tokens.peek().kind === 'last' ? 'two-meanings' : ref;
}
