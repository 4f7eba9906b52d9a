// After a mistake: where the bad item ends, what is wrong with it, and what it might have been meant as.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Repair, Report } from '../diagnostics/report.js';
import { bracket, listPages, ROMAN, type Labels } from '../labels.js';
import { NOTATION, spell } from '../language/lexicon.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { spanOf, type Span } from '../parts.js';
import type { Phrase } from './phrase.js';
import { specWithin } from './sentence.js';
import { intendedWord } from './slips.js';
import { isMark, isSeparator } from './token.js';
import type { Tokenizer } from './tokenizer.js';

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}';
const DATE = /* @__PURE__ */ new RegExp(
  `^(\\d\\d?[-/]${MONTH}([-/]\\d+)?|${MONTH}[-/]\\d+|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{2,4})$`,
  'i',
);

export function unexpected(report: Report, span: Span, reason: UnexpectedReason, repair?: Repair): Finding {
  const { start, end } = span;
  return { code: 'unexpected-text', params: { text: report.quote(span), reason }, start, end, repair };
}

/** The error for a bare item, such as `A-1`, that reads as a range and is also a label. */
export function rangeIsLabel({ text, report }: Tokenizer, span: Span, labels: Labels): Finding | undefined {
  const { start, end } = span;
  const typed = text.slice(start, end);
  const label = labels.spelling(typed);
  if (label === undefined) return undefined;
  return {
    code: 'ambiguous-label',
    params: { label: excerpt(typed), reason: 'range', pages: listPages(labels.find(typed)) },
    start,
    end,
    repair: report.repair(span, [bracket(label)]),
  };
}

/** Warns where the text up to the next separator is one label, such as `Page 3`. An error in it takes over the fix. */
export function doubtLabelPhrase({ text, token, report, settings }: Tokenizer): void {
  const from = token.previousEnd;
  const reach = Math.min(settings.labels!.longest, MAX_REPAIRED_LENGTH);
  const [, before = '', rest = ''] = /^([\s!]*)([^,;\r\n]*)/.exec(text.slice(from, from + reach))!;
  const typed = rest.trimEnd();
  const label = /[^\p{L}\p{N}]/u.test(typed) && !typed.startsWith('[') && settings.labels!.spelling(typed);
  if (!label) return;
  const start = from + before.length;
  const keep = /^\D+(\d+)$/.exec(typed)?.[1] ?? '';
  report.doubt('keyword-is-label', spanOf(start, start + typed.length), [keep], [bracket(label)]);
}

/**
 * Skips the rest of the item that began at `start`, and reports it. The current token is the one to blame, unless the
 * item `isRead` to its end. `step` is that of the sequence that leads up to it.
 */
export function recover(
  tokens: Tokenizer,
  start: number,
  reason: UnexpectedReason,
  isRead: boolean,
  phrase: Phrase,
  step: number,
): void {
  const { text, report, settings, token: bad } = tokens;
  const { labels } = settings;
  const isAtEnd = isSeparator(bad.kind) || (bad.kind === 'dot' && tokens.peek().kind === 'eof');
  const { marks, unknown } =
    isAtEnd || (isRead && reason !== 'count') ? { marks: 0, unknown: 0 } : skipItem(tokens);
  const span = spanOf(start, Math.max(tokens.token.previousEnd, start));
  const item = text.slice(start, span.end);
  const isWord = !isRead && /^(word|caution|part)$/.test(bad.kind);
  const word = text.slice(bad.start, bad.end);

  const ambiguity = labels && /[\p{Dash}~:]/u.test(item) && rangeIsLabel(tokens, span, labels);
  if (ambiguity) return report.add(ambiguity);
  if (DATE.test(item)) return report.add(unexpected(report, span, 'date'));

  if (reason === 'unreadable' || reason === 'misplaced-step') {
    if (isAtEnd) reason = 'unfinished';
    else if (bad.kind === 'unclosed') reason = 'unclosed-bracket';
    else if (bad.kind === 'slice') reason = 'slice';
    else if (bad.kind === 'dot' && /^\d\.\d/.test(text.slice(bad.start - 1, bad.end + 1))) reason = 'decimal';
    else if (isWord && !labels && unknown < 3 && word.length > 1 && ROMAN.test(word.toLowerCase()))
      reason = 'label';
  }
  const isAtToken = /^(unreadable|misplaced|unclosed|label|slice)/.test(reason);
  const blamed = isWord && isAtToken ? bad : isAtToken ? spanOf(bad.start, span.end) : span;

  let repair: Repair | undefined;
  const slip = isWord && unknown === 1 && !settings.isTrial && intendedWord(word, tokens.lexicon);
  const near = isWord && labels?.nearest(word);
  const respelled =
    item.length > MAX_REPAIRED_LENGTH ? [] : respell(tokens, item, reason, phrase, step, marks);
  if (respelled.length > 0) {
    repair = report.repair(span, ...respelled.map((candidate) => [candidate]));
  } else if (slip || near) {
    repair = report.repair(bad, ...[slip, near && bracket(near)].flatMap((fix) => (fix ? [[fix]] : [])));
  } else if (report.errors.length === 0 && !settings.isTrial && reason !== 'label') {
    const spec = specWithin(tokens);
    if (spec !== undefined) {
      // The one fix settles the rest of the text too.
      while (!tokens.is('eof')) tokens.next();
      repair = report.repair(spanOf(0, text.length), [spec]);
      if (reason === 'unreadable') reason = 'extra-words';
    }
  }

  if (isWord && labels && reason === 'unreadable' && marks < 2) {
    const params = { label: excerpt(word), reason: 'not-found' } as const;
    report.add({ code: 'unknown-label', params, start: bad.start, end: bad.end, repair });
  } else {
    report.add(unexpected(report, blamed, reason, repair));
  }
}

/** An item runs on over range marks and filters, whatever the spaces. After an unknown word it runs to a separator. */
function skipItem(tokens: Tokenizer): { marks: number; unknown: number } {
  let marks = 0;
  let unknown = 0;
  for (;;) {
    const passed = tokens.next().kind;
    marks += +isMark(passed);
    unknown += +(passed === 'word');
    const { kind, gap } = tokens.token;
    if (isSeparator(kind) || (kind === 'except' && gap)) return { marks, unknown };
    const goesOn = isMark(passed) || isMark(kind) || passed === 'step' || kind === 'step';
    if (gap && !goesOn && !unknown && !tokens.report.isProse) return { marks, unknown };
  }
}

/** The item with a known kind of mistake put right, best first. */
function respell(
  tokens: Tokenizer,
  item: string,
  reason: UnexpectedReason,
  phrase: Phrase,
  step: number,
  marks: number,
): string[] {
  const { labels, locale, pageCount } = tokens.settings;
  const good = tokens.text.slice(tokens.token.previousEnd - item.length, phrase.end);
  const rest = item.slice(good.length).trim();
  if (reason === 'unclosed-bracket') return [`${item}]`];
  if (reason === 'parity-before-item') {
    if (phrase.isProse) return [];
    const [, bang = '', parity] = /^(!?)\s*(odd|even)(\s+pages?)?$/i.exec(good) ?? [];
    const swapped = `${bang}${rest} ${parity!}`;
    return parity && marks ? [swapped, `${swapped},`] : [`${good}, ${rest}`];
  }
  const onward = Math.abs(step) > 1 ? `- ${spell(locale.words, 'step')} ${step}` : '-';
  return [
    ...(labels ? labelRepairs(item, labels) : []),
    // qpdf's colon
    item.replace(/\s*:\s*(?=odd|even)/i, ' '),
    // `3...` trails off to the end
    reason === 'unfinished' && phrase.mark?.kind === 'ellipsis' && step >= 0
      ? item.slice(0, phrase.from.end - phrase.end) + onward
      : item,
    // `all 10 pages`
    reason === 'count' && phrase.from.value === pageCount && /^all /i.test(item) ? 'all' : item,
    // `1.200`
    item.replace(/(?<![\d.])([1-9]\d{0,2})\.(\d{3})(?![\d.])/g, '$1$2'),
  ].filter((candidate) => candidate !== item);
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
    // `A-2-4` is short for.
    return quote(from) + mark + quote(/^\d+$/.test(to) && /\d$/.test(from) ? from.replace(/\d+$/, to) : to);
  });
  return [quote(body), ...cuts.slice(0, 8)].map((repair) => bang + repair);
}
