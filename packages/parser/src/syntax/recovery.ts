// After a mistake: where the bad item ends, and what it might have been meant as.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding } from '../diagnostics/report.js';
import { bracket, type Labels } from '../labels.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { intendedKeyword } from './keywords.js';
import { isRangeMark, type Tokenizer } from './tokenizer.js';

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}';
const DATE = /* @__PURE__ */ new RegExp(
  `^(\\d\\d?[-/]${MONTH}([-/]\\d+)?|${MONTH}[-/]\\d+|\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/\\d{2,4})$`,
  'i',
);

export function unexpected(text: string, start: number, end: number, reason: UnexpectedReason): Finding {
  return { code: 'unexpected-text', params: { text: excerpt(text, start, end), reason }, start, end };
}

export function looksLikeDate(item: string): boolean {
  return DATE.test(item);
}

/** The error for a bare item, such as `A-1`, that reads as a range and is also a label. */
export function rangeIsLabel(text: string, start: number, end: number, labels: Labels): Finding | undefined {
  const typed = text.slice(start, end);
  const label = labels.spelling(typed);
  if (label === undefined) return undefined;
  return {
    code: 'ambiguous-label',
    params: { label: excerpt(typed), reason: 'range', pages: listPages(labels.find(typed)) },
    start,
    end,
    repair: { start, end, candidates: () => [bracket(label)] },
  };
}

export function listPages(pages: readonly number[]): string {
  return pages.slice(0, 10).join(', ') + (pages.length > 10 ? ', …' : '');
}

/** Skips the rest of the item that began at `start`, and describes it. The current token is the one to blame. */
export function recover(
  tokens: Tokenizer,
  start: number,
  reason: UnexpectedReason,
  labels?: Labels,
): Finding {
  const { text, kind, start: badStart, end: badEnd, previousEnd: goodEnd } = tokens;
  const unfinished = kind === 'eof' || kind === 'separator';
  const hasMark = !unfinished && skipItem(tokens);
  const end = tokens.previousEnd;
  const item = text.slice(start, end);
  if (looksLikeDate(item) && !labels?.spelling(item)) return unexpected(text, start, end, 'date');
  const ambiguity =
    labels && (hasMark || unfinished) && /[\p{Dash}~:]/u.test(item) && rangeIsLabel(text, start, end, labels);
  if (ambiguity) return ambiguity;

  const bad = text.slice(badStart, badEnd);
  const keyword = kind === 'word' ? intendedKeyword(bad) : undefined;
  const isWholeItem = unfinished || reason === 'parity-before-item' || reason === 'count-is-range';
  if (unfinished || kind === 'unclosed') reason = unfinished ? 'unfinished' : 'unclosed-bracket';
  const finding = unexpected(
    text,
    isWholeItem ? start : badStart,
    kind === 'word' && !isWholeItem ? badEnd : end,
    reason,
  );
  if (item.length > MAX_REPAIRED_LENGTH) return finding;
  if (keyword && !isWholeItem)
    return { ...finding, repair: { start: badStart, end: badEnd, candidates: () => [keyword] } };

  const candidates = (): string[] =>
    reason === 'parity-before-item'
      ? parityRepairs(text.slice(start, goodEnd), text.slice(badStart, end), hasMark)
      : [...(labels ? labelRepairs(item, labels) : []), ...spellingRepairs(item, reason)].filter(
          (repair) => repair !== item,
        );
  return { ...finding, repair: { start, end, candidates } };
}

/** An item runs on over range marks and filters, whatever the spaces. Returns whether it met a range mark. */
function skipItem(tokens: Tokenizer): boolean {
  let hasMark = false;
  for (;;) {
    const wantsMore = isRangeMark(tokens.kind) || tokens.is('step');
    hasMark ||= isRangeMark(tokens.kind);
    tokens.next();
    const { kind, spaced } = tokens;
    if (kind === 'eof' || kind === 'separator' || (kind === 'except' && spaced)) return hasMark;
    if (spaced && !wantsMore && !isRangeMark(kind) && kind !== 'step') return hasMark;
  }
}

function parityRepairs(before: string, after: string, afterIsRange: boolean): string[] {
  const lone = /^(!?)\s*(odd|even)(\s+pages?)?$/i.exec(before);
  const apart = `${before}, ${after}`;
  if (!lone || !afterIsRange) return [apart];
  const swapped = `${lone[1]!}${after} ${lone[2]!}`;
  return [swapped, `${swapped},`, apart];
}

/** Brackets round the whole item, or round the ends of a range cut at each mark in turn: `A-1-A-3`. */
function labelRepairs(item: string, labels: Labels): string[] {
  const [, bang = '', body = ''] = /^(!?)(.*)$/s.exec(item)!;
  const quote = (end: string): string => {
    const label = /^\d*$/.test(end) ? undefined : labels.spelling(end);
    return label === undefined ? end : bracket(label);
  };
  const cuts = Array.from(body.matchAll(/\s*(\p{Dash}|[~:…]|\.\.+|\bto\b)\s*/gu), ({ 0: mark, index }) => {
    const [from, to] = [body.slice(0, index), body.slice(index + mark.length)];
    // `A-2-4` is short for.
    return quote(from) + mark + quote(/^\d+$/.test(to) && /\d$/.test(from) ? from.replace(/\d+$/, to) : to);
  });
  return [quote(body), ...cuts.slice(0, 8)].map((repair) => bang + repair);
}

function spellingRepairs(item: string, reason: UnexpectedReason): string[] {
  if (reason === 'unclosed-bracket') return [`${item}]`];
  return [
    // qpdf's colon
    item.replace(/\s*:\s*(?=odd|even)/i, ' '),
    // `3...` trails off to the end
    item.replace(/(\.\.+|…)$/, '-'),
    // the quotes, parentheses and full stop of the sentence that the spec was copied from
    item.replace(/^["'“‘(]+|["'”’)]*(?<!\.)\.?["'”’)]*$/g, ''),
  ].filter(Boolean);
}
