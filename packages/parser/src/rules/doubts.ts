// Second readings. Each row matches the tokens of one item or several, and builds other pages than the rules did. Its
// fix is those pages in the notation; where it builds none, no fix is evident. `at=` marks the items that are in
// doubt, if not all of the match. Of two rows that doubt the same items, the earlier is heard.
//
// A row is tried at the start of each item. An example gives the text with its fix.

import { is } from '../language/roles.js';
import { isReversal } from '../syntax/numerals.js';
import { hasPage, type Settings } from '../settings/options.js';
import { pageRef, type PageRef } from '../syntax/items.js';
import { GAPS, isPageWord, type Token } from '../tokens/token.js';
import { ifEvident, type Doubt } from './doubt.js';
import { PHRASE_DOUBTS } from './phrase-doubts.js';
import { isHeadLast, parityOf } from './phrases.js';
import {
  count,
  countOf,
  filtered,
  isFiltered,
  isLeftOut,
  range,
  shifted,
  single,
  type Range,
} from './range.js';
import { typed } from './rule.js';
import { digitsOf, expanded, expandedLabel, runsDown } from './short-end.js';

function fromEnd(place: number): PageRef {
  return pageRef('from-end', place, 0, 0);
}

function isLastPage(settings: Settings, number: number): boolean {
  return hasPage(settings, number) && !hasPage(settings, number + 1);
}

function isNumber({ kind, value }: PageRef): boolean {
  return kind === 'number' && value > 0;
}

function stepping(pages: Range, step: number): Range {
  return { ...pages, step: pageRef('number', Math.abs(step), 0, 0) };
}

/** How many steps lead from one end to the other. Whole, where that other end is the document's. */
function stepsTo({ from, to }: Range, step: number): number {
  if (to.kind === 'number') return (to.value - from.value) / step;
  return to.kind === 'label' ? NaN : Math.sign(step) * (to.kind === 'from-end' ? 1 : -1);
}

/** So many pages from a start, or back from the last page. */
function counted(start: PageRef, { value }: Token): Range | false {
  if (start.kind !== 'from-end') return value > 0 && range(start, shifted(start, value - 1));
  return start.value === 1 && range(fromEnd(value), start);
}

export const DOUBTS: readonly Doubt[] = [
  {
    code: 'looks-cut',
    name: 'line break before a dash',
    items: 2,
    pattern: 'lead a:Page separator* <line m:dash tight b:Page filter:Filter?',
    build: ({ a, m, b, filter }) => a.value < b.value && ifEvident(filtered(range(a, b, m), filter)),
    examples: { '3\n-7': '3-7' },
  },
  {
    code: 'stray-dash',
    name: 'dash as punctuation',
    pattern: 'lead &(<(pageWord | colon) dash | dash (!tight | pageWord)) r:Item',
    build: ({ r }) => ifEvident(!isFiltered(r) && single(r.to)),
    examples: { 'Page - 3': 'Page 3', '--pages 3': '3' },
  },
  {
    // `-1` is no range, `[-2]` is a program's, and in `-2, -1` the second shows what the first is.
    code: 'looks-counted-back',
    name: 'negative number',
    pattern: 'm:dash tight b:Page &(joint hasMore@dash)?',
    build: ({ m, b, hasMore }) =>
      isNumber(b) && (b.value === 1 || m.isListed || !!hasMore) && [single(fromEnd(b.value))],
    examples: { '-1': 'last', '-2, -1': 'r2, last' },
  },
  {
    code: 'looks-counted-back',
    name: 'negative number that names pages again',
    items: 2,
    pattern: '!(lead Page separator* <line dash) lead r:Item joint !<pageWord at=(dash tight b:Page)',
    build: ({ r, b }) =>
      isNumber(b) && r.from.kind !== 'from-end' && r.from.value <= b.value && [single(fromEnd(b.value))],
    examples: { '1, -2': '1, r2' },
  },
  {
    code: 'unclear-colon',
    name: 'colon before a count',
    pattern: 'lead m:last colon n:number tail',
    build: ({ m, n }) => [count(m, n)],
    examples: { 'last: 3': 'last 3' },
  },
  {
    code: 'unclear-colon',
    name: 'colon that may be no range',
    pattern: 'lead r:Item',
    build: ({ r, r: { from, mark, to } }) => {
      if (is(mark, 'colon') && from.kind === 'number' && to.kind === 'physical' && to.numeral >= 0) return [];
      if (!is(mark, 'colon') || to.kind !== 'number') return false;
      // `1: 4`, `first page: 6`
      const isLopsided =
        (from.kind === 'number' || from.end < mark!.start) && mark!.gap === 0 && to.start > mark!.end;
      return (runsDown(r) || from.kind === 'from-end' || isLopsided) && [];
    },
    examples: { '12:3': '12:3', '1: 4': '1: 4' },
  },
  {
    code: 'looks-like-sequence',
    name: 'three numbers and dots',
    items: 3,
    pattern: 'lead n:number tail joint m:number tail joint &(Page comma? dots) at=(r:Range)',
    build: ({ n, m, r, r: { from } }) => {
      const step = from.value - m.value;
      const steps = stepsTo(r, step);
      if (from.kind !== 'number' || step === 0) return false;
      if (m.value - n.value === step) return Math.abs(step) > 1 && steps > 0 && [stepping(r, step)];
      return (is(r.mark, 'prose') || (Math.abs(step) > 1 && steps > 0 && Number.isInteger(steps))) && [];
    },
    examples: {
      '1,3,5...18': '1,3,5-18 step 2',
      '2,4,6,...,last': '2,4,6-last step 2',
      '1, 2, 4, ..., 16': '1, 2, 4, ..., 16',
    },
  },
  {
    code: 'looks-like-sequence',
    name: 'two numbers and dots',
    items: 2,
    pattern: 'lead m:number tail joint &(Page comma? dots) at=(r:Range)',
    build: ({ m, r, r: { from } }) => {
      const step = from.value - m.value;
      const steps = stepsTo(r, step);
      const fits = from.kind === 'number' && Math.abs(step) > 1 && steps > 0;
      return fits && (is(r.mark, 'prose') || Number.isInteger(steps)) && [stepping(r, step)];
    },
    examples: { '1,3..19': '1,3-19 step 2' },
  },
  {
    // `5ページから3ページ` is as likely three pages from page 5. A `まで` would close a range.
    code: 'looks-like-phrase',
    name: 'count after a start',
    pattern: 'lead &(m:any) a:Page &prose toOrOn n:number page !upToThis',
    build: ({ m, a, n }) =>
      (a.kind === 'from-end' || a.value > (is(m, 'ordinal') ? 1 : n.value)) && ifEvident(counted(a, n)),
    examples: { 'ja:5ページから3ページ': '5-7', 'ja:最後のページから3ページ': 'r3-最後' },
  },
  {
    code: 'looks-like-phrase',
    name: 'count after a start and a comma',
    items: 2,
    onlyAdding: true,
    pattern:
      'lead r:Range (<(toOrOn | onward) <prose comma n:number tight &prose pageWord | separator+ n:number !tight pages)',
    build: ({ r, n }) => isLeftOut(r.to) && ifEvident(counted(r.from, n)),
    examples: { 'zh:从第5页开始，打印3页': '5-7', 'from page 5, 3 pages': '5-7' },
  },
  {
    // `S43-7` is a label and a number, which a check doubts.
    code: 'looks-abbreviated',
    name: 'label as a short end',
    pattern: 'lead r:Item',
    build: ({ r }, context) => {
      const full = r.to.kind === 'label' && r.to.label === typed(context, r.to) && expandedLabel(r, context);
      return !!full && [full];
    },
    examples: { 'supplement:S12-S5': '[S12]-[S15]' },
  },
  {
    code: 'looks-abbreviated',
    name: 'short end',
    pattern: 'lead r:Item',
    build: ({ r, r: { from, to, mark } }, context) => {
      const full = expanded(r, context);
      if (!full) return false;
      const cites = mark!.isCited || is(mark, 'enDash') || digitsOf(to, context) > `${to.value}`.length;
      if (!cites && isReversal(from.value, to.value, isFiltered(r))) return false;
      if (hasPage(context.settings, full.to.value)) return [full];
      // A citation may be of a longer work than this document. But `120-5` of 120 pages runs back from the last.
      return (cites || from.value > 99) && !isLastPage(context.settings, from.value) && [];
    },
    examples: { '12-5': '12-15', 'pp. 12–5': 'pp. 12–15', 'pp. 18–03': 'pp. 18–03' },
  },
  {
    code: 'looks-counted-back',
    name: 'range to a negative number',
    pattern: 'lead &(opener? lead Page doubleDash digits) r:Range',
    build: ({ r: { from, to } }) =>
      from.kind === 'number' && to.value > 0 && to.value < from.value && [range(from, fromEnd(to.value))],
    examples: { '5--2': '5-r2' },
  },
  {
    // Only qpdf's users write `z-1`, and they mean the range.
    code: 'looks-like-subtraction',
    name: 'last minus',
    pattern: 'lead hasOpener@opener? lead !z (last | end) wordTail dash lead n:digits tail',
    build: ({ hasOpener, n }) => n.value > 0 && (hasOpener ? [] : [single(fromEnd(n.value + 1))]),
    examples: { 'last-1': 'r2' },
  },
  {
    code: 'looks-like-phrase',
    name: 'count that a parity may be part of',
    pattern: 'lead at=(r:Phrase)',
    build: ({ at, r }) =>
      r.form === 'count' &&
      !!r.parity &&
      !r.isCounted &&
      !at.tokens.some((token) => isPageWord(token) || is(token, 'of') || GAPS.within(token)) && [
        countOf(r, r.parity),
      ],
    examples: { 'last 4 odd': 'last 4 odd pages' },
  },
  {
    // Only a word such as `of` or `in` says that the count comes first, and the filter after it.
    code: 'looks-like-phrase',
    name: 'count after a filter',
    pattern: 'lead isReversed@(reverse colon? of? lead)? s:Whole !within colon? lead !within &Count r:Item',
    build: ({ isReversed, s, r }, context) =>
      isFiltered(s) &&
      r.form === 'count' &&
      !isHeadLast(s.from, context) &&
      ifEvident(!!s.parity && !isReversed && !r.descends && countOf(r, s.parity)),
    examples: { 'odd pages: first 3': 'first 3 odd pages' },
  },
  {
    // In Japanese and Chinese, these may be three odd pages, or the odd ones of three.
    code: 'looks-like-phrase',
    name: 'parity that may narrow a count',
    pattern: 'lead r:Count wordTail <pageWord m:parity wordTail',
    build: ({ r, m }, context) => isHeadLast(m, context) && [{ ...r, parity: parityOf(m) }],
    examples: { 'ja:最初の3ページの奇数': '1-3 奇数' },
  },
  {
    code: 'looks-like-phrase',
    name: 'places among odd or even pages',
    pattern: 'lead &(all? m:parity wordTail lead ordinal) Phrase',
    build: ({ m }, context) => isHeadLast(m, context) && [],
    examples: { 'ja:奇数ページの2番目から4番目': '奇数ページの2番目から4番目' },
  },
  {
    // In `first and last pages`, the plural is for both.
    code: 'looks-like-phrase',
    name: 'plural without a count',
    pattern: '!<separator lead pluralEdge',
    build: () => [],
    examples: { 'last pages': 'last pages' },
  },
  {
    code: 'looks-like-phrase',
    name: 'plural that is not shared',
    items: 2,
    pattern:
      'lead (!Count Range Filter? | Whole | Count pageWord | Page <pageWord) separator+ lead at=pluralEdge',
    build: () => [],
    examples: { '1-3, last pages': '1-3, last pages' },
  },
  {
    // Journals number their pages so. With labels, the vocabulary knows.
    code: 'looks-like-label',
    name: 'capital R',
    pattern: 'lead &capitalR r:Item',
    build: ({ r: { from, to } }, { settings }) =>
      !settings.labels && (from.value > 9 || (to.kind === 'from-end' && to.value > from.value)) && [],
    examples: { 'R12--R14': 'R12--R14' },
  },
  {
    code: 'looks-cut',
    name: 'separator after a mark',
    items: 2,
    pattern: 'lead r:Phrase (separator | plus)* isOnNewLine@<line? lead b:Page',
    build: ({ r, r: { from, to, mark }, isOnNewLine, b }) => {
      const namesAgain = b.kind === 'number' ? from.kind === 'number' && b.value > from.value : !!isOnNewLine;
      return (
        isLeftOut(to) &&
        !isFiltered(r) &&
        namesAgain &&
        ifEvident((is(mark, 'dash') || is(mark, 'toOrOn')) && range(from, b))
      );
    },
    examples: { '1-,3': '1-3', '3-\n7': '3-7' },
  },
  {
    code: 'looks-cut',
    name: 'separator before a mark',
    items: 2,
    onlyAdding: true,
    pattern: 'lead a:Page separator* lead !dash r:Range',
    build: ({ a, r: { from, to } }) =>
      a.kind === 'number' && isLeftOut(from) && !to.shift && a.value < to.value && [range(a, to)],
    examples: { 'page 4, up to page 10': 'page 4-10' },
  },
  ...PHRASE_DOUBTS,
];
