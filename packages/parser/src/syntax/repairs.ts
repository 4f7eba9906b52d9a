// What a bad item might have been meant as. Each candidate is tried between its neighbours before it is offered.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import type { Repair } from '../diagnostics/report.js';
import { bracket, type Labels } from '../labels.js';
import { fold, NOTATION, spell, type Lexicon } from '../language/lexicon.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { nearest } from '../nearest.js';
import { spanOf, type Span } from '../parts.js';
import { stepBefore, type Phrase } from './phrase.js';
import type { Tokenizer } from './tokenizer.js';

export interface Failure {
  /** Of the bad item. */
  readonly start: number;
  readonly reason: UnexpectedReason;
  /** The phrase was read to its end. Otherwise the current token is the one to blame. */
  readonly isRead: boolean;
  readonly phrase: Phrase;
  readonly previous: Phrase | undefined;
}

/** Puts a known word, or a label, in the place of a slip. */
export function replaceWord(tokens: Tokenizer, span: Span, followsItem: boolean): Repair | undefined {
  const { text, report, settings } = tokens;
  if (settings.isTrial || span.end - span.start > MAX_REPAIRED_LENGTH) return undefined;
  const word = text.slice(span.start, span.end);
  const label = settings.labels?.nearest(word);
  const fixes = [intendedWord(word, tokens.lexicon, followsItem), label && bracket(label)];
  const candidates = fixes.flatMap((fix) => (fix ? [[fix]] : []));
  return candidates.length > 0 ? report.repair(span, ...candidates) : undefined;
}

/** Where a wrong guess would do little harm, or the word is too short to tell, there is no guess. */
const GUESSED = /^(pages?|first|last|end|all|odd|even|step|except|to|upTo|and|from|onward|reverse)$/;

/** The word that someone who typed `word` meant, if that is evident. */
function intendedWord(word: string, { entries }: Lexicon, followsItem: boolean): string | undefined {
  const typed = fold(word);
  if (typed.length < 3 || /\d/.test(typed)) return undefined;
  const letters = (text: string): string => [...new Set(text)].sort().join('');
  // Many real words are one letter from a short keyword: `seven`, `past`, `stop`. So a slip may drop, swap or double
  // letters, but may bring a new one only in the place of another, and into a long word or the one that is due there.
  const close = entries.filter(({ role, spelling }) => {
    const meant = fold(spelling);
    const isPlausible =
      meant.length > typed.length ||
      letters(meant) === letters(typed) ||
      (meant.length === typed.length && (meant.length > 4 || meant === (followsItem ? 'and' : 'page')));
    return GUESSED.test(role) && isPlausible && nearest(typed, [meant]);
  });
  return close.every(({ role }) => role === close[0]!.role) ? close[0]?.spelling : undefined;
}

/** Puts right a known kind of mistake in the item at `span`. */
export function respell(
  tokens: Tokenizer,
  span: Span,
  failure: Failure,
  hasMark: boolean,
): Repair | undefined {
  // Without labels, an unclosed bracket opens a list, which runs to the end of the text.
  if (failure.reason === 'unclosed-bracket' && !tokens.settings.labels)
    span = spanOf(span.start, tokens.text.length);
  if (span.end - span.start > MAX_REPAIRED_LENGTH) return undefined;
  const item = tokens.text.slice(span.start, span.end);
  const candidates = respellings(tokens, item, failure, hasMark).filter((candidate) => candidate !== item);
  return candidates.length > 0 ? tokens.report.repair(span, ...candidates.map((fix) => [fix])) : undefined;
}

/** Best first. */
function respellings(tokens: Tokenizer, item: string, failure: Failure, hasMark: boolean): string[] {
  const { labels, locale, pageCount } = tokens.settings;
  const { start, reason, phrase, previous } = failure;
  // `[1,5)` is an interval.
  if (reason === 'unclosed-bracket') return item.includes(')') && !labels ? [] : [`${item.trimEnd()}]`];
  if (reason === 'parity-before-item') {
    if (tokens.report.isProse) return [];
    const [good, rest] = [item.slice(0, phrase.end - start), item.slice(phrase.end - start).trim()];
    const [, bang = '', parity] = /^(!?)\s*(odd|even)(\s+pages?)?$/i.exec(good) ?? [];
    return parity && hasMark
      ? [`${bang}${rest} ${parity}`, `${bang}${rest} ${parity},`]
      : [`${good}, ${rest}`];
  }
  // `all 10 pages`
  if (reason === 'count' && phrase.from.value === pageCount && /^all /i.test(item)) return ['all'];
  // `2, 4, 6...` trails off to the end.
  const step = stepBefore(phrase, previous);
  if (reason === 'unfinished' && phrase.mark?.kind === 'ellipsis' && step >= 0)
    return [
      `${item.slice(0, phrase.from.end - start)}-${step > 1 ? ` ${spell(locale.words, 'step')} ${step}` : ''}`,
    ];
  return [
    ...(labels ? labelRepairs(item, labels) : []),
    // qpdf's colon
    item.replace(/\s*:\s*(?=odd|even)/i, ' '),
    // `3/5/9` and `1-3/8-10`, but not `3/10` or `1-3/10`, which may be pages out of ten
    /^(\d+(\/\d+){2,}|\d+-\d+(\/\d+-\d+)+)$/.test(item) ? item.replaceAll('/', ', ') : item,
    // `1-1O`
    item.replace(/(?<=\d)o+\b/gi, (letters) => '0'.repeat(letters.length)),
    // `1.200`
    item.replace(/(?<![\d.])([1-9]\d{0,2})\.(\d{3})(?![\d.])/g, '$1$2'),
  ];
}

/** Brackets round the whole item, or round the ends of a range cut at each mark in turn: `A-1-A-3`. */
function labelRepairs(item: string, labels: Labels): string[] {
  const [, bang = '', body = ''] = /^(!?)(.*)$/s.exec(item)!;
  const quote = (end: string): string => {
    const needsBrackets = /\D/.test(end) && (/[^\p{L}\p{N}]/u.test(end) || NOTATION.test(end.toLowerCase()));
    const label = needsBrackets ? labels.spelling(end) : undefined;
    return label === undefined ? end : bracket(label);
  };
  const cuts = Array.from(body.matchAll(/\s*(\p{Dash}|[~:…]|\.\.+|\bto\b)\s*/gu), ({ 0: mark, index }) => {
    const [from, to] = [body.slice(0, index), body.slice(index + mark.length)];
    // `A-2-4` is short for A-2 to A-4.
    return quote(from) + mark + quote(/^\d+$/.test(to) && /\d$/.test(from) ? from.replace(/\d+$/, to) : to);
  });
  return [quote(body), ...cuts.slice(0, 8), body.replace(/[\p{L}\p{N}]+[-.]\d+/gu, quote)].map(
    (repair) => bang + repair,
  );
}
