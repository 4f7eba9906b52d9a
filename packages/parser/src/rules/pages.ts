// The rules for one page. `matcher/pattern.ts` explains the patterns, and `shorthands.ts` the names that are no roles.

import { pageRef, type PageRef, type Span } from '../syntax/items.js';
import { labelIn } from '../tokens/brackets.js';
import type { Token } from '../tokens/token.js';
import { shifted } from './range.js';
import { typed, type Context, type Rule } from './rule.js';

/** A page that is given by the number `n`, and whose text runs from `first` to `last`. */
function numbered(
  kind: PageRef['kind'],
  context: Context,
  n: Token,
  first: Span = n,
  last: Span = n,
): PageRef {
  const label = context.settings.numbersAreLabels ? typed(context, n) : '';
  return pageRef(kind, n.value, first.start, last.end, n.start, label);
}

export const PAGES: readonly Rule<PageRef>[] = [
  {
    name: 'number',
    pattern: 'n:number tail',
    build: ({ n }, context) => numbered('number', context, n),
    examples: { '3': '3', seven: '7', 'ja:3ページ': '3' },
  },
  {
    name: 'number that is no count',
    pattern: 'm:nth n:numeral tail',
    build: ({ m, n }, context) => numbered('number', context, n, m),
    examples: { 'zh:第3页': '3' },
  },
  {
    name: 'position',
    pattern: 'm:hash (tight page)? n:number tail',
    build: ({ m, n }, context) => numbered('physical', context, n, m),
    examples: { '#3': '3', '#page=13': '13' },
  },
  {
    name: 'ordinal',
    pattern: 'n:ordinal wordTail',
    build: ({ n }, context) => numbered('physical', context, n),
    examples: { 'the 7th page': '7' },
  },
  {
    name: 'first',
    pattern: '!ordinal m:(first | start) wordTail',
    build: ({ m }) => pageRef('physical', 1, m.start, m.end),
    examples: { first: '1', 'start to 4': '1-4' },
  },
  {
    name: 'last',
    pattern: 'm:(last | end) wordTail',
    build: ({ m }) => pageRef('from-end', 1, m.start, m.end),
    examples: { 'last page': '20', z: '20' },
  },
  {
    name: 'word for a place from the end',
    pattern: 'n:nthLast wordTail',
    build: ({ n }) => pageRef('from-end', n.value, n.start, n.end),
    examples: { penultimate: '19', 'last but two': '18' },
  },
  {
    name: 'ordinal from the end',
    pattern: 'n:ordinal page? m:fromEnd !pages wordTail',
    build: ({ n, m }) => pageRef('from-end', n.value, n.start, m.end),
    examples: { 'second-to-last page': '19', 'the third page from the end': '18' },
  },
  {
    name: 'counted back',
    pattern: '(m:r | m:countBack (nth | &ordinal)) n:numeral tail',
    build: ({ m, n }, context) => numbered('from-end', context, n, m),
    examples: { r2: '19', 'zh:倒数第二页': '19' },
  },
  {
    name: 'label',
    pattern: 'm:label wordTail',
    build: ({ m: { start, end } }, { text }) =>
      pageRef('label', 0, start, end, -1, labelIn(text, start, end)),
    examples: { 'labels:ii': '2', 'labels:[S1]': '9' },
  },
];

/** A page with a word that makes it the start of a range. */
export const STARTS: readonly Rule<PageRef>[] = [
  {
    name: 'from',
    // After such a word, `second to last` is a range.
    pattern: '(from | rangeFrom | between) colon? lead !(ordinal toLast) a:Page',
    build: ({ a }) => a,
    examples: { 'from 18': '18-20' },
  },
  {
    name: 'after',
    pattern: 'after colon? lead a:Page | a:Page afterThis wordTail',
    build: ({ a }) => shifted(a, 1),
    examples: { 'after page 17': '18-20', 'zh:第17页之后': '18-20' },
  },
];
