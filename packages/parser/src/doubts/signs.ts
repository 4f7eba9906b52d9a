// Doubts about the dashes, colons and dots between numbers.

import { inFull, isReversal } from '../numerals.js';
import type { Pieces } from '../diagnostics/report.js';
import { spell } from '../language/lexicon.js';
import { spanOf, type Span } from '../parts.js';
import { stepBefore, type Phrase } from '../syntax/phrase.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { digits, exists } from './numbers.js';
import type { Rule } from './rule.js';

function fromEnd({ settings }: Tokenizer, place: number): string {
  return place === 1 ? spell(settings.locale.words, 'last') : `r${place}`;
}

function isFiltered({ parity, step }: Phrase): boolean {
  return !!(parity ?? step);
}

/** `3`, a line break, `-7` */
const wrappedBeforeDash: Rule = ({ to, head, lead, joint, end }, previous) => {
  if (joint !== 'line' || lead || to.start > head.end) return false;
  const rest = spanOf(to.start, end);
  return (
    previous?.form === 'page' &&
    previous.from.value < to.value && [
      'looks-cut',
      spanOf(previous.start, end),
      [previous, ', 1-', rest],
      [previous, '-', rest],
    ]
  );
};

/** `Page - 3`, `- 3` and `--pages 3` */
const strayDash: Rule = (phrase) => {
  const { to, head, lead } = phrase;
  const rest = spanOf(to.start, phrase.end);
  return (
    !!(lead ?? to.start > head.end) && [
      'stray-dash',
      phrase,
      ['1-', rest],
      [lead && !head.gap ? ' ' : '', rest],
    ]
  );
};

/** `-1` is no range, `[-2]` is a program's, and the `-2` of `1, -2` names page 1 again. */
export const countedBack: Rule = (phrase, neighbour, tokens) => {
  const { to, head, lead } = phrase;
  if (to.kind !== 'number' || to.value === 0 || isFiltered(phrase) || lead || to.start > head.end)
    return false;
  const repeats =
    neighbour?.kind === phrase.kind && neighbour.from.kind !== 'from-end' && neighbour.from.value <= to.value;
  const keep = to.value === 1 ? [to] : ['1-', to];
  return (
    (repeats || to.value === 1 || tokens.hasList) && [
      'looks-counted-back',
      phrase,
      keep,
      [fromEnd(tokens, to.value)],
    ]
  );
};

/** For a phrase that starts with a dash, and so at the first page. */
export const OPEN_START_RULES = [wrappedBeforeDash, strayDash, countedBack];

function ends({ from, to }: Phrase): Span {
  return spanOf(from.start, to.end);
}

function runsDown({ from, to, mark, descends }: Phrase): boolean {
  return from.kind === 'number' && to.value < from.value && mark!.kind !== 'downTo' && !descends;
}

/** The range, spelled so that it is plainly meant. */
function plainly(phrase: Phrase, { settings }: Tokenizer): Pieces {
  const { from, to } = phrase;
  if (from.kind === 'from-end') return [`r${from.value}-`, to];
  if (from.kind !== 'number' || from.value <= to.value) return [from, '-', to];
  // Under an offset or with labels, `#` would name other pages.
  return settings.numbersAreLabels || settings.offset ? [from, ' down to ', to] : ['#', from, '-#', to];
}

/** `last: 3`, `12:3` and `1: 4` */
const colon: Rule = (phrase, _, tokens) => {
  const { from, to, head, mark } = phrase;
  if (mark!.kind !== 'colon') return false;
  const isLopsided = !mark!.gap && to.start > mark!.end && from.kind === 'number';
  const fix = head.kind === 'last' && [from, ' ', to];
  return (
    (runsDown(phrase) || from.kind === 'from-end' || isLopsided) && [
      'unclear-colon',
      ends(phrase),
      plainly(phrase, tokens),
      fix,
    ]
  );
};

/** `1,3,5...19` */
const sequence: Rule = (phrase, previous, tokens) => {
  const { from, to, mark } = phrase;
  if (mark!.kind !== 'ellipsis' || isFiltered(phrase)) return false;
  const step = stepBefore(phrase, previous);
  const steps = (to.value - from.value) / step;
  const isListed = tokens.text.slice(from.end, mark!.start).includes(',');
  const fits = Math.abs(step) > 1 && steps > 0 && (isListed || !!previous!.stride || Number.isInteger(steps));
  const fix = fits && [from, '-', to, ` ${spell(tokens.settings.locale.words, 'step')} ${Math.abs(step)}`];
  return (
    (fits || (isListed && Number.isNaN(step))) && [
      'looks-like-sequence',
      ends(phrase),
      plainly(phrase, tokens),
      fix,
    ]
  );
};

/** `36-9` and `98-02` */
const abbreviated: Rule = (phrase, _, tokens) => {
  const { text } = tokens;
  const { from, to, mark } = phrase;
  const length = runsDown(phrase) && !to.shift && digits(tokens, from) && digits(tokens, to);
  if (!length) return false;
  const page = inFull(from.value, to.value, length) ?? 0;
  const isCitation = tokens.cites || text[mark!.start] === '–';
  if (!isCitation && length === 1 && isReversal(from.value, to.value, isFiltered(phrase))) return false;
  // `950-1,050` has a thousands separator instead.
  if (exists(tokens, 1000) && /^.,\p{Nd}{3}(?!\p{Nd})/u.test(text.slice(to.start, to.start + 6)))
    return false;
  const fix = [spanOf(from.start, to.start), page];
  return (
    page > from.value &&
    exists(tokens, page) && ['looks-abbreviated', ends(phrase), plainly(phrase, tokens), fix]
  );
};

/** `2--1`, and `last-1`. Only qpdf's users write `z-1`, and they mean the range. */
const minus: Rule = (phrase, _, tokens) => {
  const { from, to, mark } = phrase;
  if (mark!.kind !== 'dash' || isFiltered(phrase) || phrase.descends || to.value === 0 || !digits(tokens, to))
    return false;
  const keep = plainly(phrase, tokens);
  if (from.kind === 'number' && mark!.end - mark!.start === 2 && to.value <= from.value)
    return ['looks-counted-back', ends(phrase), keep, [from, '-', fromEnd(tokens, to.value)]];
  const isLast =
    from.kind === 'from-end' && from.value === 1 && from.numeral < 0 && from.end - from.start > 1;
  return isLast && ['looks-like-subtraction', ends(phrase), keep, [`r${to.value + 1}`]];
};

/** For a range that ends in a bare number. */
export const RANGE_RULES = [colon, sequence, abbreviated, minus];
