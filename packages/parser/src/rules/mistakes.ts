// What is wrong with an item, and how to put it right. The first row that matches is heard. An example
// gives the reason, and then the text with its fix if it has one.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { ROMAN } from '../settings/labels.js';
import { spell } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import { spanOf, type Span } from '../syntax/items.js';
import { isPageWord } from '../tokens/token.js';
import { hasWords } from './parts.js';
import type { Range } from './range.js';
import { hasStopsForCommas, STOP } from './full-stops.js';
import { typed, type Rule } from './rule.js';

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

export const TWO_MEANINGS: Mistake = { reason: 'two-meanings' };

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
    examples: { '^[4': 'unreadable' },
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
    pattern: 'at=(word | caution | part | !nth note)',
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
    name: 'full stops for commas',
    pattern: '<(bof | separator) before=lead at=(&(digits | ordinal) inItem+)',
    build: ({ before, at }, context) =>
      hasStopsForCommas(at, before.start, context) && {
        reason: 'unreadable',
        at,
        replaces: at,
        respell: (item) => [item.replace(/[.。．]$/, '').replace(STOP, ', ')],
      },
    examples: {
      '6. 9. 14': 'unreadable 6, 9, 14',
      '2-4.7': 'unreadable 2-4, 7',
      '1,3.5': 'unreadable 1,3, 5',
    },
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
      '(atStart | !tight) at=(r:Item) spaced &(lead opensItem) next=(lead s:Item) &(separator+ lead other:Range)? hasMore@inItem?',
    build: ({ at, r, next, s, hasMore, other }, context) => {
      if (!r.parity) return false;
      const [first, second] = [typed(context, at), typed(context, next)];
      const moves = r.form === 'whole' && s.form === 'range' && !is(at.tokens[0], 'all');
      const fix = moves
        ? `${second} ${spell(context.settings.locale.words, r.parity)}${hasMore ? ',' : ''}`
        : `${first}, ${second}`;
      const replaces = spanOf(at.start, next.end);
      // The dash of `odd - first 3` is punctuation, and opens no range.
      const isCut = hasMore && is(next.tokens[0], 'dash');
      const respell = (): string[] =>
        hasWords(at) || hasWords(next) || (moves ? (other ?? isCut) : isPageWord(at.tokens.at(-1)))
          ? []
          : [fix];
      return { reason: 'parity-before-item', at: replaces, replaces, respell };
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
