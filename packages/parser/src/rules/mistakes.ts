// What is wrong with an item, and how to put it right. In each list the first row that matches is heard. An example
// gives the reason, and then the text with its fix if it has one.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { ROMAN } from '../labels.js';
import { spell } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import { spanOf, type Span } from '../parts.js';
import { mixesPairs } from '../tokens/layout.js';
import { GAPS, isPageWord } from '../tokens/token.js';
import { hasWords } from './parts.js';
import { isLeftOut, type Range } from './range.js';
import { typed, type Captures, type Rule } from './rule.js';

export interface Mistake {
  /** `label-or-range` is the error `ambiguous-label`, and `word` is whichever error fits an unknown word. */
  readonly reason: UnexpectedReason | 'label-or-range' | 'word';
  /** What is blamed, if not the whole item. */
  readonly at?: Span;
  /** The range that a `label-or-range` reads as. */
  readonly range?: Range;
  /** What a fix replaces, if not the whole item. */
  readonly replaces?: Span;
  /** What might have been meant, best first, given the text that it would replace. */
  readonly respell?: (item: string) => string[];
}

const TWO_MEANINGS: Mistake = { reason: 'two-meanings' };

/** Texts that the other rules would read, and should not. They are tried at the start of each part. */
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
      respell: () => (n.value === settings.pageCount ? ['all'] : []),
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
    // `from page 10 backwards` ends at page 1.
    name: 'start without a direction',
    pattern: 'lead (word:reverse lead r:Phrase | r:Phrase (comma? word:reverse)?)',
    build: ({ word, r: { form, from, to, mark } }) => {
      const isStart = isLeftOut(to) && (!mark || (is(mark, 'toOrOn') && is(mark, 'prose')));
      const isLast = from.kind === 'from-end' && from.value === 1 && from.shift === 0;
      return (word ? isStart || form === 'page' : isStart && isLast) && TWO_MEANINGS;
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
    name: 'pairs that may be ranges',
    pattern: '<bof line* !(number downTo) number',
    build: (_, { text, settings }) => !settings.labels && mixesPairs(text) && TWO_MEANINGS,
    examples: { '[[2,4], 7, [9,11]]': 'two-meanings' },
  },
];

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}';
const DATE = /* @__PURE__ */ new RegExp(
  `^(\\d\\d?[-/]${MONTH}([-/]\\d+)?|${MONTH}[-/]\\d+|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{2,4})$`,
  'i',
);

/** Tried only in an item that could not be read, at each of its tokens. */
export const MISTAKES: readonly Rule<Mistake>[] = [
  {
    name: 'label with a range mark',
    pattern: 'atStart at=(inItem+)',
    build: ({ at }, context) => {
      const item = typed(context, at);
      return (
        /[\p{Dash}~:]/u.test(item) &&
        !!context.settings.labels?.find(item).length && { reason: 'label-or-range', at }
      );
    },
    examples: { 'labels:A-1': 'range [A-1]' },
  },
  {
    name: 'date',
    pattern: 'atStart at=(inItem+)',
    build: ({ at }, context) => DATE.test(typed(context, at).normalize('NFKC')) && { reason: 'date' },
    examples: { '3-Jan': 'date' },
  },
  {
    name: 'unknown sign',
    pattern: 'atStart at=(!word unknown inItem*)',
    build: ({ at }) => ({ reason: 'unreadable', at }),
    examples: { '§[4': 'unreadable' },
  },
  {
    name: 'unclosed bracket',
    pattern: 'at=(unclosed inItem*)',
    build: ({ at }, { text, settings: { labels } }) => ({
      reason: 'unclosed-bracket',
      at,
      // Without labels it opens a list, which runs to the end of the text. But `[1,5)` is an interval.
      replaces: labels ? at : spanOf(at.start, text.length),
      respell: (item) => (item.includes(')') && !labels ? [] : [`${item.trimEnd()}]`]),
    }),
    examples: { '[1, 2': 'unclosed-bracket [1, 2]' },
  },
  {
    name: 'slice',
    pattern: 'at=slice',
    build: ({ at }) => ({ reason: 'slice', at }),
    examples: { '[2:6]': 'slice' },
  },
  {
    name: 'single bullet',
    pattern: '<bof at=dash !tight &(lead Item stop)',
    build: ({ at }) => ({ reason: 'unreadable', at, respell: (item) => [item.replace(/^.\s*/, '')] }),
    examples: { '- odd pages': 'unreadable odd pages' },
  },
  {
    name: 'range for a count',
    pattern: '(edge | few) number mark',
    build: () => ({ reason: 'count-is-range' }),
    examples: { 'first 2-5': 'count-is-range' },
  },
  {
    name: 'letter for a zero',
    pattern: 'digits tight at=word',
    build: ({ at }, context) =>
      /^o+$/i.test(typed(context, at)) && {
        reason: 'unreadable',
        at,
        respell: (item) => [item.replace(/(?<=\d)o+\b/gi, (letters) => '0'.repeat(letters.length))],
      },
    examples: { '1-1O': 'unreadable 1-10' },
  },
  {
    name: 'Roman numeral',
    pattern: 'atStart lead (Page mark)? at=word !(word | inItem word inItem word)',
    build: ({ at }, context) => {
      const word = typed(context, at).toLowerCase();
      // A single letter is as likely a word.
      return !context.settings.labels && /^../.test(word) && ROMAN.test(word) && { reason: 'label', at };
    },
    examples: { 'xi-xiv': 'label' },
  },
  {
    name: 'unknown word',
    pattern: 'at=(word | caution | part)',
    build: ({ at }) => ({ reason: 'word', at }),
    examples: { '1, evn': 'unreadable 1, even', 'chapter 2': 'unreadable' },
  },
  {
    name: "qpdf's colon",
    pattern: 'Range at=(colon parity)',
    build: ({ at }) => ({
      reason: 'unreadable',
      at,
      respell: (item) => [item.replace(/\s*:\s*(?=\p{L}+$)/u, ' ')],
    }),
    examples: { '1-9:odd': 'unreadable 1-9 odd' },
  },
  {
    // `3/10` and `1-3/10` may be pages out of ten.
    name: 'slashes for commas',
    pattern: 'atStart (digits at=(slash digits (slash digits)+) | Range at=((slash Range)+)) !inItem',
    build: ({ at }) => ({ reason: 'unreadable', at, respell: (item) => [item.replace(/\s*\/\s*/g, ', ')] }),
    examples: { '3/5/9': 'unreadable 3, 5, 9' },
  },
  {
    name: 'decimal',
    pattern: 'number tight dot tight number | &prose !spelled number tight number',
    build: () => ({
      reason: 'decimal',
      respell: (item) => [item.replace(/(?<![\d.])([1-9]\d{0,2})\.(\d{3})(?![\d.])/g, '$1$2')],
    }),
    examples: { '2.5': 'decimal' },
  },
  {
    name: 'no end',
    pattern: 'Page andSome',
    build: () => ({ reason: 'no-end' }),
    examples: { '8ff.': 'no-end' },
  },
  {
    name: 'dots to nowhere',
    pattern: 'at=(next=Page dots) (!inItem | dot eof)',
    build: ({ at, next }, context) => ({
      reason: 'unfinished',
      replaces: at,
      respell: () => [`${typed(context, next)}-`],
    }),
    examples: { '6..': 'unfinished 6-' },
  },
  {
    name: 'count without a size',
    pattern: 'atStart lead few !number',
    build: () => ({ reason: 'count' }),
    examples: { 'es:las primeras': 'count' },
  },
  {
    name: 'unfinished',
    pattern: `((rangeFrom | between) lead Page | atStart pageWord | mark | opener | before | bang | hash | every | step dash? | of)
      lead (!inItem | dot eof)`,
    build: () => ({ reason: 'unfinished' }),
    examples: { '2 to': 'unfinished', 'de:von 3': 'unfinished' },
  },
  {
    name: 'misplaced step',
    pattern: '(Item | atStart) at=(step inItem*)',
    build: ({ at }) => ({ reason: 'misplaced-step', at }),
    examples: { '3 step 2': 'misplaced-step' },
  },
  {
    name: 'parity between items',
    pattern:
      '(atStart | !tight) at=(r:Item) spaced &(lead opensItem) next=(lead s:Item) &(separator+ lead other:Range)? word:inItem?',
    build: ({ at, r, next, s, word, other }, context) => {
      const [first, second] = [typed(context, at), typed(context, next)];
      const moves = r.form === 'whole' && s.form === 'range' && !is(at.tokens[0], 'all');
      const fix = moves ? `${second} ${r.parity!}${word ? ',' : ''}` : `${first}, ${second}`;
      const replaces = spanOf(at.start, next.end);
      const respell = (): string[] =>
        hasWords(at) || hasWords(next) || (moves ? other : isPageWord(at.tokens.at(-1))) ? [] : [fix];
      return !!r.parity && { reason: 'parity-before-item', at: replaces, replaces, respell };
    },
    examples: { 'odd 1-9': 'parity-before-item 1-9 odd', '1-3 odd 5-9': 'parity-before-item 1-3 odd, 5-9' },
  },
  {
    name: 'items that run on',
    pattern: 'Item !tight !mark lead Item | ordinal fromEnd pages',
    build: () => TWO_MEANINGS,
    examples: { '1-3 (2)': 'two-meanings', 'second to last pages': 'two-meanings' },
  },
  {
    name: 'anything else',
    pattern: '(lead Item &inItem)? at=(any inItem*)',
    build: ({ at }) => ({ reason: 'unreadable', at }),
    examples: { '1-3-5': 'unreadable' },
  },
];
