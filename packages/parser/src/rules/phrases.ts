// The rules for an item. To read a new phrase, add a row to one of these lists. `matcher/pattern.ts` explains the
// patterns, `shorthands.ts` the names that are no roles, and `range.ts` has what a row can build.

import { is } from '../language/roles.js';
import { pageRef, type Parity, type Span } from '../syntax/items.js';
import { plainAt, UNSPACED } from '../tokens/characters.js';
import { isPageWord, type Token } from '../tokens/token.js';
import {
  count,
  countOf,
  filtered,
  isFiltered,
  onward,
  range,
  shifted,
  single,
  upTo,
  whole,
} from './range.js';
import type { Filter, Range } from './range.js';
import type { Context, Rule } from './rule.js';
import { asCited } from './short-end.js';

export function parityOf(word: Token): Parity {
  return is(word, 'odd') ? 'odd' : 'even';
}

/** Whether a word is Japanese or Chinese, where the second of two phrases picks from the first. */
export function isHeadLast({ start }: Span, { text }: Context): boolean {
  return plainAt(text, start) === UNSPACED;
}

/** `Filter` in a pattern: what thins out a range. */
export const FILTERS: readonly Rule<Filter>[] = [
  {
    name: 'parity',
    pattern: 'every? m:parity wordTail',
    build: ({ m }) => ({ parity: parityOf(m), step: undefined }),
    examples: { '4-9 odd': '5, 7, 9' },
  },
  {
    name: 'step',
    pattern: 'step at=(isNegative@dash? n:number) (&prose tail)?',
    build: ({ at, isNegative, n }) => ({
      parity: undefined,
      step: pageRef('number', isNegative ? -n.value : n.value, at.start, at.end),
    }),
    examples: { '10-1 step 4': '10, 6, 2' },
  },
  {
    name: 'every so many',
    pattern: 'at=(every n:numeral | n:everyOther) wordTail',
    build: ({ at, n }) => ({
      parity: undefined,
      step: pageRef('number', is(n, 'everyOther') ? 2 : n.value, at.start, at.end),
    }),
    examples: { '1-9 every third page': '1, 4, 7', '1-5 every other page': '1, 3, 5' },
  },
  {
    name: 'every page',
    pattern: 'every pageWord',
    build: () => ({ parity: undefined, step: undefined }),
    examples: { 'each page': '1-20' },
  },
];

/** `Count` in a pattern: so many pages at one end of the document, without the word for "page". */
export const COUNTS: readonly Rule<Range>[] = [
  {
    name: 'edge and size',
    pattern: 'm:(edge | few | countBack) !asked !opened n:number',
    build: ({ m, n }) => count(m, n),
    examples: { 'first 2': '1-2', 'the last two pages': '19-20' },
  },
  {
    // The notation has `1 2 last`, which is a list.
    name: 'size and edge',
    pattern:
      'n:spelled m:(edge | few) | n:number (m:few | m:edge &(parity? pages !(<abbreviation opensItem)))',
    build: ({ m, n }) => (n.value > 1 || !is(n, 'digits') || is(m, 'prose')) && count(m, n),
    examples: { '2 last pages': '19-20', 'fr:les 3 premières': '1-3' },
  },
];

/** `Range` in a pattern: pages between two ends, which a filter may follow. */
export const RANGES: readonly Rule<Range>[] = [
  {
    name: 'range',
    pattern:
      'a:Page (onward wordTail &(to | upTo))? (&(comma m:dots) | &m:any) mark b:Page (upToThis wordTail)?',
    build: ({ a, m, b }, context) => asCited(range(a, b, m), context),
    examples: {
      '2-4': '2-4',
      'page 18 to the end': '18-20',
      '1, 2, ..., 9': '1-9',
      'ja:4から6ページまで': '4-6',
    },
  },
  {
    name: 'from and to',
    pattern:
      'a:Start ((onward wordTail | separator+ !filler) &(to | upTo))? m:mark b:Page (upToThis wordTail)?',
    build: ({ a, m, b }, context) => asCited(range(a, b, m), context),
    examples: { 'from 3 to 5': '3-5', 'start at 4 and stop at 9': '4-9' },
  },
  {
    name: 'from an ordinal to the last',
    pattern: '(from | rangeFrom) lead n:ordinal m:toLast wordTail',
    build: ({ n, m }) =>
      range(pageRef('physical', n.value, n.start, n.end), pageRef('from-end', 1, m.start, m.end), m),
    examples: { 'from second to last': '2-20' },
  },
  {
    name: 'between',
    pattern: '&between a:Start m:and lead b:Page',
    build: ({ a, m, b }) => range(a, b, m),
    examples: { 'between 7 and 9': '7-9' },
  },
  {
    name: 'after and before',
    pattern: 'a:Start separator* m:before lead b:Page',
    build: ({ a, m, b }) => range(a, shifted(b, -1), m),
    examples: { 'after 3 and before 7': '4-6' },
  },
  {
    name: 'open end',
    pattern: '(a:Start | a:Page) (&prose m:toOrOn | !worded m:(dash | toOrOn) | m:plus !(lead opensPage))',
    build: ({ a, m }) => onward(a, m, m),
    examples: { '18-': '18-20', '19+': '19-20', 'ja:18ページから': '18-20' },
  },
  {
    name: 'onward',
    pattern: '(a:Start | a:Page) (and? m:onward | and m:after &stop) wordTail',
    build: ({ a, m }) => onward(a, m, m),
    examples: { '19 onwards': '19-20', '15 and after': '15-20' },
  },
  {
    // `с 3` may be "page 3", but `с 3 страницы` is "from page 3".
    name: 'start alone',
    pattern: '!between at=(a:Start)',
    build: ({ at, a }) => {
      const [word] = at.tokens;
      return (
        (!is(word, 'rangeFrom') || (!is(word, 'unsure') && isPageWord(at.tokens.at(-1)))) && onward(a, at)
      );
    },
    examples: { 'from 18': '18-20', 'ru:с 18 страницы': '18-20' },
  },
  {
    name: 'open start',
    pattern: '&m:(dash | upTo) (dash lead | mark) b:Page (upToThis wordTail)?',
    build: ({ m, b }) => upTo(b, m, m),
    examples: { '-3': '1-3', 'up to 3': '1-3' },
  },
  {
    name: 'up to this',
    pattern: 'b:Page m:upToThis wordTail',
    build: ({ b, m }) => upTo(b, b, m),
    examples: { 'ja:5ページまで': '1-5' },
  },
  {
    name: 'before',
    pattern: 'at=(m:before colon? lead b:Page | b:Page m:beforeThis wordTail)',
    build: ({ at, m, b }) => upTo(shifted(b, -1), at, m),
    examples: { 'before 3': '1-2', 'zh:第3页之前': '1-2' },
  },
  {
    name: 'and the next',
    pattern: 'a:Page m:andNext wordTail',
    build: ({ a, m }) => range(a, shifted(a, 1), m),
    examples: { '5f.': '5-6' },
  },
  {
    name: 'so many from',
    pattern: 'n:number pageWord from lead a:Page',
    build: ({ n, a }) => n.value > 0 && a.kind !== 'from-end' && range(a, shifted(a, n.value - 1)),
    examples: { 'three pages starting at 7': '7-9' },
  },
  {
    name: 'half',
    pattern: 'm:(firstHalf | secondHalf)',
    build: ({ m }) => {
      const { from, to } = whole(m);
      const middle = pageRef('middle', 1, m.start, m.end);
      return is(m, 'firstHalf') ? range(from, middle) : range(shifted(middle, 1), to);
    },
    examples: { 'first half': '1-10', '2nd half': '11-20' },
  },
  {
    name: 'count',
    pattern: 'r:Count wordTail',
    build: ({ r }) => r,
    examples: { 'last 2 pages': '19-20' },
  },
  {
    // In the notation, `first 3 odd` and `first 3 pages odd` filter three pages.
    name: 'count of odd or even pages',
    pattern: 'r:Count (m:parity &pageWord | wordTail &prose m:parity) wordTail',
    build: ({ r, m }) => countOf(r, parityOf(m)),
    examples: { 'first 3 odd pages': '1, 3, 5', 'fr:les 2 dernières pages paires': '18, 20' },
  },
  {
    name: 'one odd or even page',
    pattern: 'n:edge (m:parity page | page? &prose m:parity !pages wordTail)',
    build: ({ n, m }) => countOf(count(n), parityOf(m)),
    examples: { 'last odd page': '19', 'it:prima pagina pari': '2' },
  },
];

/** `Whole` in a pattern: all pages, or all that a filter leaves. */
export const WHOLES: readonly Rule<Range>[] = [
  {
    name: 'all',
    pattern: 'm:all of? wordTail ((!<pageWord pageWord)? filter:Filter)?',
    build: ({ m, filter }) => filtered(whole(m), filter),
    examples: { all: '1-20', 'all of the even pages': '2-20 even' },
  },
  {
    name: 'filter alone',
    pattern: '!step at=(f:Filter)',
    build: ({ at, f }) => filtered(whole(at), f),
    examples: { odd: '1-19 odd', 'every other page': '1-19 odd' },
  },
];

/** `Phrase` in a pattern: all that names the pages of one item. */
export const PHRASES: readonly Rule<Range>[] = [
  {
    name: 'page',
    pattern: 'a:Page',
    build: ({ a }) => single(a),
    examples: { 'page 3': '3' },
  },
  {
    name: 'range and filter',
    pattern: 'r:Range filter:Filter?',
    build: ({ r, filter }) => filtered(r, filter),
    examples: { '6-1 even': '6, 4, 2' },
  },
  {
    name: 'whole',
    pattern: 'r:Whole',
    build: ({ r }) => r,
    examples: { everything: '1-20' },
  },
  {
    // `odd 1-9` and `all 1-3` may be two items each, so a word must link the two.
    name: 'whole, narrowed to a range',
    pattern:
      '(&(every | everyOther) r:Whole comma &from | &prose r:Whole | r:Whole linked) of? colon? lead s:Range filter:Filter?',
    build: ({ r, s, filter }, context) => {
      // `奇数の最初の3枚` are three pages, unlike the odd pages of the first three.
      if (s.form === 'count' && isFiltered(r) && isHeadLast(r.from, context))
        return !!r.parity && !filter && !s.parity && countOf(s, r.parity);
      const pages = filtered(s, filter);
      return pages && filtered(pages, r);
    },
    examples: {
      'odd pages 1-5': '1, 3, 5',
      'everything after 17': '18-20',
      'zh:偶数页的最后两页': '18, 20',
      'every third page, from 13': '13, 16, 19',
    },
  },
  {
    name: 'the rest',
    pattern: 'at=(all? rest wordTail (all wordTail)?)',
    build: ({ at }) => whole(at, 'rest'),
    examples: { 'skip 3, print the rest': '1-2, 4-20' },
  },
];

/** `Item` in a pattern: a phrase, and the words round it that give its order. */
export const ITEMS: readonly Rule<Range>[] = [
  {
    name: 'in the order typed',
    pattern: 'r:Phrase',
    build: ({ r }) => r,
    examples: { '3-1': '3-1' },
  },
  {
    name: 'reversed',
    pattern: 'r:Phrase (reverse | comma reverse &stop)',
    build: ({ r }) => ({ ...r, descends: true }),
    examples: { '1-3 reversed': '3-1', '1-6, in reverse': '6-1' },
  },
  {
    name: 'reverse, and what',
    pattern: 'reverse colon? of? lead r:Phrase',
    build: ({ r }) => r.form !== 'page' && { ...r, descends: true },
    examples: { 'reverse pages 1-3': '3-1' },
  },
  {
    name: 'reverse alone',
    pattern: 'm:reverse lead',
    build: ({ m }) => ({ ...whole(m), descends: true }),
    examples: { backwards: '20-1' },
  },
];
