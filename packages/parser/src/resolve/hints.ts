// Warnings for text that is valid, but may not mean what its writer thought.

import type { WarningCode } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Report } from '../diagnostics/report.js';
import { bracket, type Labels } from '../labels.js';
import type { Item, Keyword, PageRef, Span } from '../spec.js';

type Hint = Exclude<WarningCode, 'clipped' | 'looks-like-removal' | 'removes-nothing'>;

function hint(code: Hint, text: string, { start, end }: Span, replacement: string): Finding & { code: Hint } {
  const repair = { start, end, candidates: () => [replacement] };
  return { code, params: { text: excerpt(text, start, end) }, start, end, repair };
}

/** 0 unless `ref` is a bare number. */
function digits(ref: PageRef): number {
  return ref.kind === 'number' ? ref.end - ref.start : 0;
}

export function hintKeyword(text: string, keyword: Keyword, labels: Labels, report: Report): void {
  const label = labels.spelling(text.slice(keyword.start, keyword.end));
  if (label !== undefined) report.warn(hint('keyword-is-label', text, keyword, bracket(label)));
}

/** `Page 3`, where that is a label. */
export function hintPhrase(text: string, item: Item, labels: Labels, report: Report): void {
  const phrase = labels.phraseAt(text, item);
  const hasError = phrase && (report.errors.at(-1)?.start ?? -1) >= phrase.start;
  if (phrase?.end === item.end && !hasError)
    report.warn(hint('keyword-is-label', text, phrase, bracket(phrase.label)));
}

/** `1,200`. `before` is the page that the item before ends with. */
export function hintThousands(
  text: string,
  before: PageRef,
  { from }: Item,
  lastPage: number,
  report: Report,
): void {
  if (from.start !== before.end + 1 || digits(before) !== 1 || digits(from) !== 3) return;
  const together = before.value * 1000 + from.value;
  if (together < 1000 || together > lastPage || !/[,，\u00a0\u202f]/.test(text[before.end]!)) return;
  report.warn(hint('looks-like-thousands', text, { start: before.start, end: from.end }, `${together}`));
}

/** `123-45` and `last-1`, which both run backward. */
export function hintBackward(text: string, item: Item, lastPage: number, report: Report): void {
  const { from, to } = item;
  if (digits(to) === 0) return;
  const span = { start: from.start, end: to.end };
  if (digits(from) >= 3 && digits(to) < digits(from) && to.value < from.value) {
    const inFull = from.value - (from.value % 10 ** digits(to)) + to.value;
    // `950-1,050` has a thousands separator instead.
    const goesOn = lastPage >= 1000 && /^.,\d{3}(?!\d)/.test(text.slice(to.start, to.start + 6));
    if (inFull > from.value && inFull <= lastPage && !goesOn) {
      report.warn(hint('looks-abbreviated', text, span, `${text.slice(from.start, to.start)}${inFull}`));
    }
  } else if (from.kind === 'from-end' && digits(to) === 1 && !item.parity && !item.step) {
    const words = text.slice(from.start, to.start).normalize('NFKC');
    if (/^(last|end)( page)?\s*\p{Dash}\s*$/iu.test(words)) {
      report.warn(hint('looks-like-subtraction', text, span, `r${to.value + 1}`));
    }
  }
}
