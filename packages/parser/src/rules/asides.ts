// Words round a spec that a fix may leave out, for the person to confirm. Each row cuts what `at=` marks, and must be
// sure that those words cannot change the pages. An example gives the text with its fix.

import { is } from '../language/roles.js';
import { hasPage, type Settings } from '../settings/options.js';
import type { Span } from '../syntax/items.js';
import { GAPS, isPageWord, type Token } from '../tokens/token.js';
import { isLeftOut, type Range } from './range.js';
import { typed, type Rule, type Stretch } from './rule.js';

export interface Aside {
  readonly cut: Span;
  /** It says that the numbers are pages, and not chapters or questions. */
  readonly namesPages?: boolean;
  /** It may go only if something else says so. */
  readonly needsPageWord?: boolean;
  /** It may go only from a text that removes nothing, as it might say which pages are removed. */
  readonly needsNoRemoval?: boolean;
}

function hasNumber({ tokens }: Stretch): boolean {
  // "One" is a pronoun too.
  return tokens.some((token) => is(token, 'digits') || is(token, 'ordinal') || is(token, 'label'));
}

function isNamed(...stretches: Stretch[]): boolean {
  return stretches.some(({ tokens }) => tokens.some(isPageWord));
}

/** `cover to page 5` and `the table from page 3` may start where the unknown words say. */
function standsAlone({ from, to }: Range): boolean {
  return !isLeftOut(from) && !isLeftOut(to);
}

/** Whether it has numbers, each of which is a year or belongs to a word beside it, and so is no page. */
function isReference(stretch: Stretch, settings: Settings): boolean {
  const { tokens } = stretch;
  const isName = (word: Token | undefined): boolean =>
    (['word', 'note', 'part', 'nth'] as const).some((role) => is(word, role));
  const isNoPage = (token: Token, index: number): boolean => {
    const [previous, earlier] = [tokens[index - 1], tokens[index - 2]];
    if (!is(token, 'number')) return !is(token, 'ordinal') || isName(tokens[index + 1]);
    const isJoined = (is(previous, 'dot') || is(previous, 'dash')) && GAPS.tight(token);
    // `12(3)`, `§ 4.2` and `figs. 1-3`
    const isSecond = (is(previous, 'number') && GAPS.opened(token)) || (isJoined && is(earlier, 'number'));
    return (
      isName(is(previous, 'dot') || is(previous, 'hash') ? earlier : previous) ||
      isSecond ||
      isYear(token, settings)
    );
  };
  return hasNumber(stretch) && tokens.every(isNoPage);
}

function isYear({ value }: Token, settings: Settings): boolean {
  return value >= 1800 && value < 2100 && (settings.pageCount === undefined || !hasPage(settings, value));
}

export const ASIDES: readonly Rule<Aside>[] = [
  {
    name: 'heading',
    pattern:
      '<bof &((glue | strange)* pageWord) at=(((!line glue | pageWord)* strange)+ (pageWord | idle)* (colon? line | longPause)) !(and | to | upTo)',
    build: ({ at }) => isNamed(at) && { cut: at, namesPages: true },
    examples: { 'Pages to sign:\n- 3\n- 5': '- 3\n- 5', 'Pages affected: 7, 8': '7, 8' },
  },
  {
    name: 'reference before',
    pattern:
      '<bof at=((!(<(comma | colon) Range (dot | eof) | <colon number dot? eof) cited)+) &(before=lead next=Item)',
    build: ({ at, before, next }, { settings }) => {
      const [number, last] = [at.tokens.at(-2), at.tokens.at(-1)];
      // `chapter 2 and page 9` names more than pages.
      const isJoined = is(last, 'number')
        ? GAPS.worded(before.tokens[0] ?? next.tokens[0]!)
        : (['comma', 'colon', 'dot', 'filler'] as const).some((role) => is(last, role));
      // After `2004:` or `12(3),` a bare number is a page.
      const isDated = is(number, 'number') && (isYear(number!, settings) || GAPS.opened(number!));
      return (
        isJoined &&
        (isNamed(before) || isDated) &&
        hasNumber(next) &&
        (isReference(at, settings) || (!hasNumber(at) && isNamed(at))) && { cut: at, namesPages: true }
      );
    },
    examples: {
      '(Author, 2011, p. 14)': 'p. 14',
      'vol. 3, no. 2, pp. 5–9': 'pp. 5–9',
      'Ch. 4 (pp. 10–13)': 'pp. 10–13',
      'Journal 12(3): 5–19': '5–19',
    },
  },
  {
    // A verb asks for pages too: `hmm, just 2 and 9`.
    name: 'sentence before',
    pattern:
      '<bof at=(talk (pause* &asked | longPause) idle*) &(isAsked@asked? removal? before=lead next=(r:Item))',
    build: ({ at, isAsked, before, next, r }) =>
      (!!isAsked || isNamed(before, next)) &&
      !is(next.tokens[0], 'dash') &&
      !is(next.tokens[0], 'upTo') &&
      (standsAlone(r) || !is(next.tokens[0], 'from')) && { cut: at },
    examples: { 'hmm, just 2 and 9': '2 and 9', 'Tr., p. 9': 'p. 9' },
  },
  {
    name: 'words before',
    pattern:
      '<bof at=(talk hasComma@comma? idle*) &(before=lead !(after | before | between | reverse | every | everyOther) next=(r:Item) m:any)',
    build: ({ at, hasComma, before, next, r, m }) => {
      // `glossary, page 3` may be a list, and `the blank last page` may not be the last.
      const mayBeItem = !!hasComma && (at.tokens.at(-3) === undefined || is(at.tokens.at(-3), 'comma'));
      // `past page 3`: an unknown word right before one page may say where to start or stop.
      const mayBePlace =
        r.form === 'page' && is(at.tokens.at(-1), 'unknown') && !is(m, 'comma') && !is(m, 'and');
      return (
        !mayBeItem && !mayBePlace && isNamed(before, next) && hasNumber(next) && standsAlone(r) && { cut: at }
      );
    },
    examples: {
      'summarize pages 2-8': 'pages 2-8',
      'Hi team, could you send over pages 11 to 13': 'pages 11 to 13',
    },
  },
  {
    name: 'note in parentheses',
    pattern: `lead Item at=(opened (number pageWord &strange)?
      ((!closed (to | of | and | comma | idle))* !closed ((note | part) (!closed numbering)? | strange))+) closed`,
    build: ({ at }) => ({ cut: at }),
    examples: {
      'p. 1 (cover letter), pp. 5-7 (invoice)': 'p. 1, pp. 5-7',
      'Pages 4-6 (3 pages total)': 'Pages 4-6',
      'p. 4 (no. 9), 7 (chap. 2)': 'p. 4, 7',
    },
  },
  {
    name: 'reference after',
    pattern: 'lead Item at=((comma | dot | worded) cited*) &eof',
    build: ({ at }, { settings }) =>
      at.tokens.some((token) => isYear(token, settings)) &&
      isReference(at, settings) && { cut: at, needsPageWord: true, needsNoRemoval: true },
    examples: { 'p. 14 (2011)': 'p. 14', 'pp. 2-9, Mar. 2015': 'pp. 2-9' },
  },
  {
    // The last number of `p. 5, notes 2, 7` may be a note or a page.
    name: 'place on the page',
    pattern:
      'lead next=Item at=((comma? (note numbering | (ordinal | edge) note) | tight word:withDigit)+) &stop !(separator+ number)',
    build: ({ next, at, word }, context) =>
      hasNumber(next) &&
      (!word || /^nn?\d+$/.test(typed(context, word))) && { cut: at, needsNoRemoval: true },
    examples: { 'at 15, n. 4': '15', 'page 5, lines 10-20': 'page 5', 'p. 15n4': 'p. 15' },
  },
  {
    name: 'title after a colon',
    pattern:
      'pageWord lead (Page dash Page | Page) at=((colon | !tight dash !tight) (strange | part) (strange | part | to | of | and | idle)*) &(line | dot | eof)',
    build: ({ at }) => ({ cut: at }),
    examples: { 'Page 1: Summary\nPage 7: Costs': 'Page 1\nPage 7' },
  },
  {
    // `last 2 pages of 7` counts from page 7, unless the document ends there.
    name: 'out of so many',
    pattern: 'lead next=(r:Item) at=((of | rangeFrom) n:number !(tight dash) (glue | strange)* &eof)',
    build: ({ at, next, r: { from, to }, n }, { settings }) => {
      const isSure = (from.kind === 'number' && to.kind === 'number') || n.value === settings.pageCount;
      return hasNumber(next) && isSure && { cut: at, needsPageWord: true, needsNoRemoval: true };
    },
    examples: { 'page 3 of 12': 'page 3', 'last 2 pages of 20': 'last 2 pages' },
  },
  {
    // `pages 1-3, glossary` and `1, x` may be lists.
    name: 'sentence after',
    pattern:
      'lead (Page &pause !(mark Page) | Item) !(!worded comma idle* strange (comma | and | dot* eof)) at=(&mayBeListed@(!worded (comma | dot | line))? pause+ lastWords)',
    build: ({ at, mayBeListed }) => ({ cut: at, needsPageWord: !!mayBeListed }),
    examples: { 'page 6 only, in colour': 'page 6', 'pages 8 and 11 - could you resend?': 'pages 8 and 11' },
  },
  {
    // `the last page with a signature` and `3 copies` are not what their first words say. Nor is the last number of
    // `pages 6-9, 2 sided`, or the end of `page 3 to conclusion`.
    name: 'words after',
    pattern:
      '!(<(comma | step) number !worded strange) isJoined@<and? lead next=(r:Item) at=((&m:any (to | upTo | of | rangeFrom)?) lastWords)',
    build: ({ isJoined, next, r, m, at }) => {
      const isRange = r.form === 'range' && standsAlone(r);
      // `page 3 upward`: an unknown word right after one page may make a range of it, as one that is joined on may.
      const mayBePlace =
        is(m, 'word') && (m.gap === 0 || (r.form === 'page' && !isJoined && !GAPS.worded(m)));
      const isSure =
        hasNumber(next) && !mayBePlace && !r.step && (isRange || !(is(m, 'to') || is(m, 'upTo')));
      return isSure && { cut: at, needsPageWord: !isRange && !isJoined, needsNoRemoval: true };
    },
    examples: { '3-8 in colour please': '3-8', 'pages 4 to 6 of the transcript': 'pages 4 to 6' },
  },
];
