// Doubts about digits and the signs between them.

import type { Finding } from '../diagnostics/report.js';
import { inFull, isReversal } from '../abbreviation.js';
import { spell } from '../language/lexicon.js';
import { MAX_PAGE } from '../limits.js';
import { spanOf, type PageRef } from '../parts.js';
import { isDigit, plainAt } from '../syntax/characters.js';
import { stepBefore, type Phrase } from '../syntax/phrase.js';
import { continuesList } from '../syntax/plain-list.js';
import type { Tokenizer } from '../syntax/tokenizer.js';

/** 0 unless `ref` is a bare number in digits. */
function digits({ text }: Tokenizer, { kind, start, end }: PageRef): number {
  return kind === 'number' && end - start < 8 && /^\p{Nd}+$/u.test(text.slice(start, end)) ? end - start : 0;
}

/** A reading that needs a page that the document lacks is not a likely one. */
function exists({ settings }: Tokenizer, number: number): boolean {
  const { labels, numbersAreLabels, offset, pageCount = MAX_PAGE } = settings;
  return labels && numbersAreLabels ? labels.find(`${number}`).length > 0 : number + offset <= pageCount;
}

/** `1,200` and `12 345`. It gives the error for `1,000`, which has no other reading. */
export function doubtThousands(tokens: Tokenizer, previous: Phrase, phrase: Phrase): Finding | undefined {
  const { text, report, settings } = tokens;
  const [head, tail] = [previous.to, phrase.from];
  if (tail.end - tail.start !== 3 || head.end - head.start > 3) return undefined;
  const together = head.value * 1000 + tail.value;
  const sign = text[head.end]!;
  if (together < 1000 || (tail.value > 0 && !exists(tokens, together))) return undefined;
  if (tokens.hasList || !digits(tokens, head) || !digits(tokens, tail) || !/[,，\p{Zs}]/u.test(sign))
    return undefined;
  const span = spanOf(head.start, tail.end);
  if (tail.value === 0 && !settings.numbersAreLabels) {
    const params = { text: report.quote(span), reason: 'thousands' } as const;
    return {
      code: 'page-zero',
      params,
      start: tail.start,
      end: tail.end,
      repair: report.repair(span, [together]),
    };
  }
  if (head.value > 9 || sign === ' ') {
    // Most such pairs are plain lists: `99,100,101`, `1-12,100-120`, and `100,200` in a document of any length.
    const goesOn = continuesList(text, previous.start, sign);
    const ranges = +(previous.form !== 'page') + +(phrase.form !== 'page');
    if (goesOn || ranges > 1 || (text[tail.end] === sign && isDigit(plainAt(text, tail.end + 1))))
      return undefined;
    if (settings.pageCount === undefined && (ranges > 0 || head.value > 99)) return undefined;
  }
  report.doubt('looks-like-thousands', span, [head, ', ', tail], [together]);
  return undefined;
}

/** A phrase that starts with a dash, and so at the first page. */
export function doubtOpenStart(tokens: Tokenizer, previous: Phrase | undefined, phrase: Phrase): void {
  const { report, settings } = tokens;
  const { to, head, lead, joint } = phrase;
  const rest = spanOf(to.start, phrase.end);
  const countBack = (item: Phrase): void => {
    const page = item.to.value === 1 ? spell(settings.locale.words, 'last') : `r${item.to.value}`;
    report.doubt('looks-counted-back', item, item.to.value === 1 ? ['1'] : ['1-', item.to], [page]);
  };
  if (
    joint === 'line' &&
    previous?.form === 'page' &&
    previous.from.value < to.value &&
    !lead &&
    to.start === head.end
  ) {
    // `3`, a line break, `-7`
    const span = spanOf(previous.start, phrase.end);
    report.doubt('looks-cut', span, [previous, ', 1-', rest], [previous, '-', rest]);
  } else if (lead ?? to.start > head.end) {
    // `Page - 3`, `- 3` and `--pages 3`
    report.doubt('stray-dash', phrase, ['1-', rest], [head.gap || !lead ? '' : ' ', rest]);
  } else if (to.kind === 'number' && to.value > 0 && !phrase.parity && !phrase.step) {
    // `-1` is no range, and the `-2` of `1, -2` names page 1 again.
    const repeats =
      previous?.kind === phrase.kind && previous.from.kind !== 'from-end' && previous.from.value <= to.value;
    if (repeats && previous.head.kind === 'dash' && previous.to.value > 1) countBack(previous);
    if (repeats || to.value === 1 || tokens.hasList) countBack(phrase);
  }
}

/** A range with both ends given. */
export function doubtRange(
  tokens: Tokenizer,
  previous: Phrase | undefined,
  phrase: Phrase,
  cites: boolean,
): void {
  const { text, report, settings } = tokens;
  const { from, to, head, parity, step } = phrase;
  const mark = phrase.mark!;
  const length = digits(tokens, to);
  if (!length || mark.kind === 'downTo' || to.shift || phrase.descends) return;
  const span = spanOf(from.start, to.end);
  const upToEnd = spanOf(from.start, to.start);
  const plain = [from, '-', to];
  // Under an offset or with labels, `#` would name other pages.
  const backward =
    settings.numbersAreLabels || settings.offset ? [from, ' down to ', to] : ['#', from, '-#', to];
  const runsDown = from.kind === 'number' && to.value < from.value;

  if (mark.kind === 'colon') {
    // `last: 3`, `12:3` and `1: 4`
    const isCount = head.kind === 'last';
    if (runsDown || from.kind === 'from-end' || (!mark.gap && to.start > mark.end && from.kind === 'number'))
      report.doubt(
        'unclear-colon',
        span,
        runsDown ? backward : isCount ? ['r1-', to] : plain,
        isCount && [from, ' ', to],
      );
    return;
  }
  if (mark.kind === 'ellipsis' && !parity && !step) {
    // `1,3,5...19`
    const stride = stepBefore(phrase, previous);
    const isListed = text.slice(from.end, mark.start).includes(',');
    const steps = (to.value - from.value) / stride;
    if (Math.abs(stride) > 1 && steps > 0 && (isListed || previous!.stride || Number.isInteger(steps)))
      return report.doubt('looks-like-sequence', span, plain, [
        ...plain,
        ` ${spell(settings.locale.words, 'step')} `,
        Math.abs(stride),
      ]);
    if (isListed && Number.isNaN(stride)) return report.doubt('looks-like-sequence', span, plain);
  }
  if (runsDown && digits(tokens, from)) {
    const page = inFull(from.value, to.value, length);
    // `950-1,050` has a thousands separator.
    const reverses =
      !cites && text[mark.start] !== '–' && isReversal(from.value, to.value, !!(parity ?? step));
    const goesOn = exists(tokens, 1000) && /^.,\d{3}(?!\d)/.test(text.slice(to.start, to.start + 6));
    if (page > from.value && exists(tokens, page) && !(reverses && length === 1) && !goesOn)
      return report.doubt('looks-abbreviated', span, backward, [upToEnd, page]);
  }
  if (mark.kind !== 'dash' || parity || step || to.value === 0) return;
  if (from.kind === 'number' && mark.end - mark.start === 2 && to.value <= from.value) {
    // `2--1`
    const page = to.value === 1 ? spell(settings.locale.words, 'last') : `r${to.value}`;
    report.doubt('looks-counted-back', span, backward, [from, '-', page]);
  } else if (from.kind === 'from-end' && from.value === 1 && from.numeral < 0 && from.end - from.start > 1) {
    // `last-1`. Only qpdf's users write `z-1`, and they mean the range.
    report.doubt('looks-like-subtraction', span, ['r1-', to], [`r${to.value + 1}`]);
  }
}
