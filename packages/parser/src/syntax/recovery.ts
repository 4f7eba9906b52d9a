// After a mistake: where the bad item ends, and what is wrong with it.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Repair, Report } from '../diagnostics/report.js';
import { bracket, listPages, ROMAN, type Labels } from '../labels.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { spanOf, type Span } from '../parts.js';
import { replaceWord, respell, type Failure } from './repairs.js';
import { specWithin } from './sentence.js';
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

/** Skips the rest of the bad item, and describes it. */
export function recover(tokens: Tokenizer, failure: Failure): Finding {
  const { text, report, settings, token: bad } = tokens;
  const { labels } = settings;
  const { start, isRead } = failure;
  const isAtEnd = isSeparator(bad.kind) || (bad.kind === 'dot' && tokens.peek().kind === 'eof');
  const goesOn = !isAtEnd && (!isRead || failure.reason === 'count');
  const { marks, unknown } = goesOn ? skipItem(tokens) : { marks: 0, unknown: 0 };
  const span = spanOf(start, Math.max(tokens.token.previousEnd, start));
  const item = text.slice(start, span.end);

  const ambiguity = labels && /[\p{Dash}~:]/u.test(item) ? rangeIsLabel(tokens, span, labels) : undefined;
  if (ambiguity) return ambiguity;
  if (DATE.test(item.normalize('NFKC'))) return unexpected(report, span, 'date');

  const word = !isRead && /^(word|caution|part)$/.test(bad.kind) ? text.slice(bad.start, bad.end) : '';
  let { reason } = failure;
  if (reason === 'unreadable' || reason === 'misplaced-step') {
    if (isAtEnd) reason = 'unfinished';
    else if (bad.kind === 'unclosed') reason = 'unclosed-bracket';
    else if (bad.kind === 'slice') reason = 'slice';
    else if (/^\d\.\d$/.test(text.slice(bad.start - 1, bad.end + 1))) reason = 'decimal';
    else if (!labels && unknown < 3 && word.length > 1 && ROMAN.test(word.toLowerCase())) reason = 'label';
  }

  let repair =
    respell(tokens, span, { ...failure, reason }, marks > 0) ??
    (word && unknown < 2 ? replaceWord(tokens, bad, bad.start > start) : undefined);
  const mayBeSentence = !repair && report.errors.length === 0 && !settings.isTrial && reason !== 'label';
  const spec = mayBeSentence ? specWithin(tokens) : undefined;
  if (spec !== undefined) {
    // The one fix settles the rest of the text too.
    while (!tokens.is('eof')) tokens.next();
    repair = report.repair(spanOf(0, text.length), [spec]);
    if (reason === 'unreadable') reason = 'extra-words';
  }

  if (word && labels && reason === 'unreadable' && marks < 2) {
    const params = { label: excerpt(word), reason: 'not-found' } as const;
    return { code: 'unknown-label', params, start: bad.start, end: bad.end, repair };
  }
  const blamesToken = /^(unreadable|misplaced|unclosed|label|slice|extra)/.test(reason);
  return unexpected(
    report,
    blamesToken ? spanOf(bad.start, word ? bad.end : span.end) : span,
    reason,
    repair,
  );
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
