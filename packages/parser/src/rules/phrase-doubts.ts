// The last rows of `doubts.ts`: words and items that are read apart, and may be one phrase.

import { is } from '../language/roles.js';
import { isPageWord } from '../tokens/token.js';
import { ifEvident, type Doubt } from './doubt.js';
import { parityOf } from './phrases.js';
import { count, countOf, filtered, isFiltered, mirrored, whole, type Range } from './range.js';

/** The pages of a range that a filter leaves. A count goes by those: `odd pages, last 2`. */
function within(filter: Range, pages: Range): Range | false {
  return pages.form === 'count' && filter.parity ? countOf(pages, filter.parity) : filtered(pages, filter);
}

export const PHRASE_DOUBTS: readonly Doubt[] = [
  {
    // In `1-4 and 9-12, odd` it may be meant for both.
    code: 'looks-like-phrase',
    name: 'filter after a separator',
    items: 2,
    onlyAdding: true,
    pattern: 'isFirst@<bof? lead r:Phrase (comma | line | dot)* lead !all s:Whole !(joint parity)',
    build: ({ isFirst, r, s }) =>
      r.form !== 'page' && isFiltered(s) && !isFiltered(r) && ifEvident(!!isFirst && filtered(r, s)),
    examples: { '1-9, odd': '1-9 odd', '1-4 and 9-12, odd': '1-4 and 9-12, odd' },
  },
  {
    // In `odd, 1-4, 9-12` it may be meant for both.
    code: 'looks-like-phrase',
    name: 'filter before a separator',
    items: 2,
    onlyAdding: true,
    pattern: '!<and isFirst@<bof? lead !all s:Whole (comma | line | dot)* lead r:Phrase &(joint other:Item)?',
    build: ({ isFirst, r, s, other }) =>
      r.form !== 'page' && isFiltered(s) && !isFiltered(r) && ifEvident(!!isFirst && !other && within(s, r)),
    examples: { 'odd, 1-9': '1-9 odd', 'odd pages, last 2': 'last 2 odd pages' },
  },
  {
    code: 'looks-like-phrase',
    name: 'parity for the next range too',
    items: 2,
    pattern: 'lead &(all? pageWord? parity) r:Phrase separator* lead !all s:Phrase',
    build: ({ r, s }) =>
      r.form === 'range' &&
      s.form === 'range' &&
      !s.parity &&
      (s.step ? [] : [r, { ...s, parity: r.parity }]),
    examples: { 'odd pages 1-9, 15-19': '1-9 odd, 15-19 odd' },
  },
  {
    code: 'looks-like-phrase',
    name: 'range for both parities',
    items: 2,
    onlyAdding: true,
    pattern: 'lead !(all parity stop) r:Phrase joint !(all parity stop) s:Phrase',
    build: ({ r, s }) =>
      !!r.parity &&
      !!s.parity &&
      r.parity !== s.parity &&
      (r.form === 'whole') !== (s.form === 'whole') &&
      [],
    examples: {
      '1-10 even, then odd': '1-10 even, then odd',
      'odd and even pages 5-10': 'odd and even pages 5-10',
    },
  },
  {
    code: 'looks-like-phrase',
    name: 'both parities after a range',
    items: 3,
    onlyAdding: true,
    pattern: 'lead Range joint parity wordTail joint parity wordTail',
    build: () => [],
    examples: { '5-10, odd and even': '5-10, odd and even' },
  },
  {
    code: 'looks-like-phrase',
    name: 'both parities before a range',
    items: 3,
    onlyAdding: true,
    pattern: 'lead parity wordTail joint parity wordTail joint Range',
    build: () => [],
    examples: { 'odd and even, 5-10': 'odd and even, 5-10' },
  },
  {
    code: 'looks-like-phrase',
    name: 'numbered line',
    pattern: '<(bof | line) digits (!tight dash | colon) pageWord lead Page',
    build: () => [],
    examples: { '1 - page 3': '1 - page 3' },
  },
  {
    code: 'looks-like-phrase',
    name: 'count before a range word',
    pattern: '&(number !tight pages (rangeWord | !tight colon)) Item',
    build: () => [],
    examples: { '4 pages ending on 20': '4 pages ending on 20' },
  },
  {
    code: 'looks-like-phrase',
    name: 'table of starts and ends',
    items: 3,
    pattern: '<bof lead first wordTail comma? (last | end) wordTail line+ number &(comma? number)',
    build: () => [],
    examples: { 'first,last\n1,5': 'first,last\n1,5' },
  },
  {
    code: 'looks-like-phrase',
    name: 'count for both edges',
    items: 2,
    pattern: 'lead m:edge (comma? and)? lead !number r:Phrase',
    build: ({ m, r }) => r.form === 'count' && count(m).from.kind !== r.from.kind && [mirrored(r), r],
    examples: { 'first and last 3': 'first 3, last 3' },
  },
  {
    code: 'looks-like-phrase',
    name: 'edge and parity',
    items: 2,
    pattern:
      'lead n:edge hasMore@pageWord? all? pageWord? m:parity hasMore@pageWord? &(joint hasMore@parity)?',
    build: ({ n, hasMore, m }) => ifEvident(!hasMore && countOf(count(n), parityOf(m))),
    examples: { 'last odd': 'last odd page' },
  },
  {
    // `1 2 last` is a list. In `1-6, 4 first` and `page 1 last` the word may be about the order.
    code: 'looks-like-phrase',
    name: 'number and edge',
    items: 2,
    pattern:
      '(isFirst@<(bof | removal | bang) | atStart | <dot) before=lead n:number tail spaced lead !ordinal m:edge wordTail',
    build: ({ isFirst, before, n, m }) => {
      const isPage = before.tokens.some(isPageWord);
      const mayCount = !isPage && (is(m, 'prose') || (!!isFirst && is(m, 'last')));
      return (isPage || n.value > 1) && ifEvident(mayCount && count(m, n));
    },
    examples: { '2 last': 'last 2', '1-6, 4 first': '1-6, 4 first' },
  },
  {
    code: 'looks-like-phrase',
    name: '"first" as the order',
    items: 2,
    pattern:
      'lead (!ordinal edge wordTail <pageWord lead &number Item | (Range | Whole | Page <pageWord) spaced first)',
    build: () => [],
    examples: { 'first page 5': 'first page 5', '5-9 first': '5-9 first' },
  },
  {
    code: 'looks-like-phrase',
    name: 'all of some pages',
    items: 2,
    pattern: 'lead m:all wordTail lead &number r:Item',
    build: ({ m, r }, { settings }) =>
      ifEvident(r.form === 'page' ? r.from.value === settings.pageCount && whole(m) : r),
    examples: { 'all 1-3': '1-3', 'all 20': 'all' },
  },
  {
    code: 'looks-like-phrase',
    name: 'some pages, all of them',
    items: 2,
    pattern: 'lead r:Phrase spaced lead &all s:Phrase',
    build: ({ r, s }) => r.form === 'range' && ifEvident(s.form === 'whole' && filtered(r, s)),
    examples: { '1-9 all odd': '1-9 odd' },
  },
];
