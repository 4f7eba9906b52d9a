// Texts that the other rules would read, and should not. A row is tried at the start of each part, and the first that
// matches is heard. An example gives the reason, and then the text with its fix if it has one.

import { spell } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import { spanOf } from '../syntax/items.js';
import { mixesPairs } from '../tokens/layout.js';
import { GAPS } from '../tokens/token.js';
import { TWO_MEANINGS, type Mistake } from './mistakes.js';
import { isLeftOut } from './range.js';
import { typed, type Captures, type Rule } from './rule.js';

export const TRAPS: readonly Rule<Mistake>[] = [
  {
    name: 'range that is a label too',
    pattern: 'lead r:Phrase',
    build: ({ r, r: { from, to } }, { text, settings: { labels, isProvisional } }) => {
      if (!labels || isProvisional || from.start >= to.start || from.end >= to.end) return false;
      const at = spanOf(from.start, to.end);
      const isBare = !/[[［]/.test(text[from.start]! + text.charAt(to.start));
      return (
        isBare &&
        labels.find(text.slice(at.start, at.end)).length > 0 && { reason: 'label-or-range', at, range: r }
      );
    },
    examples: { 'labels:1-1': 'range [1-1]' },
  },
  {
    name: 'all, and how many',
    pattern: 'all n:number pages &stop',
    build: ({ n }, { settings }) => ({
      reason: 'count',
      respell: () => (n.value === settings.pageCount ? [spell(settings.locale.words, 'all')] : []),
    }),
    examples: { 'all 20 pages': 'count all' },
  },
  {
    name: 'sheets from a page',
    pattern: 'lead Page &prose toOrOn number pages',
    build: () => ({ reason: 'count' }),
    examples: { 'ja:3ページ目から5枚': 'count' },
  },
  {
    name: 'list that trails off',
    pattern:
      'lead (page:Page joint a:Page joint b:Page | a:Page joint b:Page) at=(comma? dots) &stop !(comma? upTo? lead Page)',
    build: ({ page, a, b, at: dots }, context) => {
      const step = b.value - a.value;
      const filter = step > 1 ? ` ${spell(context.settings.locale.words, 'step')} ${step}` : '';
      const isEvident =
        a.kind === b.kind && b.numeral >= 0 && step >= 0 && (!page || a.value - page.value === step);
      const at = spanOf(b.start, dots.end);
      return {
        reason: 'unfinished',
        at,
        replaces: at,
        respell: () => (isEvident ? [`${typed(context, b)}-${filter}`] : []),
      };
    },
    examples: { '2, 4, 6...': 'unfinished 2, 4, 6- step 2' },
  },
  {
    name: 'start of nothing',
    pattern: 'lead start wordTail &stop',
    build: () => ({ reason: 'unfinished' }),
    examples: { beginning: 'unfinished' },
  },
  {
    name: 'step without a start',
    pattern: 'lead (reverse lead)? &(all? of? pageWord? every) r:Phrase',
    build: ({ r }) => !!r.step && (r.form === 'whole' || isLeftOut(r.from)) && TWO_MEANINGS,
    examples: { 'every 5th page': 'two-meanings' },
  },
  {
    name: 'unclear removal',
    pattern:
      '(&filler except)? removal asked | &filler except asked | &prose removal comma | removal lead &prose upTo | &filler except lead Item asked',
    build: () => TWO_MEANINGS,
    examples: {
      'not just 3': 'two-meanings',
      'de:3 nicht, 5': 'two-meanings',
      'skip until 5': 'two-meanings',
      '1-10 but odd pages only': 'two-meanings',
    },
  },
  {
    name: 'removal on either side',
    pattern: '!worded exceptThis !worded (opensPage | pageWord)',
    build: () => TWO_MEANINGS,
    examples: { 'de:1-10 weglassen 3': 'two-meanings' },
  },
  {
    name: 'one page beside another',
    pattern: 'idle* page (before | after)',
    build: () => TWO_MEANINGS,
    examples: { 'the page before last': 'two-meanings' },
  },
  {
    name: 'after a range',
    pattern: 'lead after lead Page (rangeSign | dots | downTo | toOrOn)',
    build: () => TWO_MEANINGS,
    examples: { 'after 3-5': 'two-meanings' },
  },
  {
    name: 'ordinal to the last',
    pattern: 'lead !first ordinal !prose to last',
    build: () => TWO_MEANINGS,
    examples: { 'second to the last page': 'two-meanings' },
  },
  {
    name: 'first in order',
    pattern:
      'lead !ordinal first (separator* asked lead Item | filled (number | parity) !(parity? pageWord) | number comma? and? then number)',
    build: () => TWO_MEANINGS,
    examples: {
      'First, print page 3': 'two-meanings',
      'it:prima la 5': 'two-meanings',
      'first 5, then 2': 'two-meanings',
    },
  },
  {
    name: 'dash as punctuation',
    pattern: 'lead (Start | Page) spaced dash worded !(opensPage | pageWord)',
    build: () => TWO_MEANINGS,
    examples: { '5 - thanks': 'two-meanings' },
  },
  {
    name: 'plus on one side',
    pattern: 'lead Page (tight plus !tight | !tight plus tight) lead opensPage',
    build: () => TWO_MEANINGS,
    examples: { '5+ 8': 'two-meanings' },
  },
  {
    name: 'correction or footnote',
    pattern: '!<bof star lead Range',
    build: () => TWO_MEANINGS,
    examples: { '1-4\n*1-6': 'two-meanings' },
  },
  {
    name: 'dictated "to"',
    pattern: '<number spaced m:spelled spaced n:number',
    build: ({ m, n }) => m.value === 2 && n.value !== 3 && TWO_MEANINGS,
    examples: { 'one two five': 'two-meanings' },
  },
  {
    // It may be 11 and 12, or 21 to 25.
    name: 'number word that shares its tens',
    pattern: 'lead nth? m:spelled (comma | mark) n:spelled',
    build: ({ m, n }) =>
      m.value > 10 && m.value % 10 > 0 && n.value > m.value % 10 && n.value < 10 && TWO_MEANINGS,
    examples: { 'zh:第十一、二页': 'two-meanings' },
  },
  {
    name: '"first" before "then"',
    pattern: `lead !ordinal !filled first (comma | colon)? !(spelled | number pageWord) lead Item separator* then !(lead Count)
      | lead &unsure first (number | parity)`,
    build: () => TWO_MEANINGS,
    examples: { 'first odd, then even': 'two-meanings', 'es:primero 5': 'two-meanings' },
  },
  {
    name: '"at first" after other pages',
    pattern: '!<bof &verb then !(separator* then)',
    build: () => TWO_MEANINGS,
    examples: { 'de:1-5, Seite 8 zuerst': 'two-meanings' },
  },
  {
    // `from page 10 backwards` ends at page 1.
    name: 'start without a direction',
    pattern: 'lead (isReversed@reverse lead r:Phrase | r:Phrase (comma? isReversed@reverse)?)',
    build: ({ isReversed, r: { form, from, to, mark } }) => {
      const isStart = isLeftOut(to) && (!mark || (is(mark, 'toOrOn') && is(mark, 'prose')));
      const isLast = from.kind === 'from-end' && from.value === 1 && from.shift === 0;
      return (isReversed ? isStart || form === 'page' : isStart && isLast) && TWO_MEANINGS;
    },
    examples: {
      'from page 10 backwards': 'two-meanings',
      'all pages starting from the last': 'two-meanings',
    },
  },
  {
    name: '"from the end" for both',
    pattern: `lead opener? lead (!first m:ordinal (separator+ lead | mark) n:ordinal page? fromEnd | first separator+ lead ordinal page? fromTheEnd)
      | lead countBack (nth | &ordinal) numeral tail (separator+ lead | mark) (nth | numeral)`,
    build: ({ m, n }: Partial<Captures>) => (!m || m.value !== n?.value) && TWO_MEANINGS,
    examples: { '2nd and 3rd from the end': 'two-meanings', 'ja:最後から2番目と3番目': 'two-meanings' },
  },
  {
    name: 'subtraction from the end',
    pattern: 'lead r:Phrase (&unsure | <last &filler) except !worded number',
    build: ({ r: { form, to } }) =>
      (form === 'range' || form === 'page') && to.kind === 'from-end' && !isLeftOut(to) && TWO_MEANINGS,
    examples: { '1 to end minus 1': 'two-meanings' },
  },
  {
    name: '"after" or "then"',
    pattern: '<separator lead (&unsure after | after lead Page (rangeWord | onward))',
    build: () => TWO_MEANINGS,
    examples: { 'es:la 1 y después de la 5 a la 8': 'two-meanings', 'it:la 1 e dopo la 5': 'two-meanings' },
  },
  {
    name: '"last" or "next"',
    pattern: 'lead !Count Phrase separator+ lead &unsure few',
    build: () => TWO_MEANINGS,
    examples: { 'zh:第5页和后面两页': 'two-meanings' },
  },
  {
    // Either the end is left out of the range, or the range is left out of the document.
    name: 'removal of an end, or of a filter',
    pattern:
      'lead (Range Filter exceptThis | Whole !(opener | of) lead Range exceptThis | (&(opener | upTo) | &(Page rangeWord)) Phrase &unsure exceptThis)',
    build: () => TWO_MEANINGS,
    examples: {
      'fr:entre 5 et 10 exclus': 'two-meanings',
      'fr:pages 9-19 (les paires exclues)': 'two-meanings',
    },
  },
  {
    name: 'pronoun for a label',
    pattern: 'm:label (then asked | &word:any)',
    build: ({ m, word }, context) =>
      (!word || (GAPS.asked(word) && typed(context, m) === 'I')) && TWO_MEANINGS,
    examples: { 'labels:I also need 3': 'two-meanings' },
  },
  {
    name: 'number of an issue or an entry',
    pattern: 'pageWord lead Item comma &note nth number | <bof &note nth number comma pageWord',
    build: () => TWO_MEANINGS,
    examples: { 'p. 4, no. 9': 'two-meanings p. 4' },
  },
  {
    name: 'pairs that may be ranges',
    pattern: '<bof line* !(number downTo) number',
    build: (_, { text, settings }) => !settings.labels && mixesPairs(text) && TWO_MEANINGS,
    examples: { '[[2,4], 7, [9,11]]': 'two-meanings' },
  },
];
