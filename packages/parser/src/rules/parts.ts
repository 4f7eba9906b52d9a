// What a text is made of: items, and the words between them. A token that none of these rules takes is an error.

import { is } from '../language/roles.js';
import { isPageWord, type Token } from '../tokens/token.js';
import type { Range } from './range.js';
import type { Captures, Rule, Stretch } from './rule.js';

export interface ItemPart {
  readonly range: Range;
  /** What stands before it, such as `pages:`; its own tokens; and the token after it. */
  readonly before: Stretch;
  readonly at: Stretch;
  readonly following: Token;
}

/** `reading/sentence.ts` says what each does. */
export type Part =
  | ItemPart
  | 'comma'
  | 'line'
  | 'and'
  | 'then'
  | 'stop'
  | 'bang'
  | 'except'
  | 'not'
  | 'but'
  | 'exceptThis'
  | 'nothing';

/** Whether the tokens go beyond the notation, other than by a word for "page". */
export function hasWords({ tokens }: Stretch): boolean {
  return tokens.some((token) => is(token, 'prose') && !isPageWord(token) && !is(token, 'plus'));
}

/** `2 last pages` or `3 pages from 7`, where the number would be a page if a page word or a list led up to it. */
function opensWithCount({ from }: Range, { start, tokens }: Stretch): boolean {
  return is(tokens[0], 'number') && (from.start !== start || from.kind !== 'number') && from.start < from.end;
}

function item({ r, before, at, m }: Captures): ItemPart | false {
  return !(before.tokens.some(isPageWord) && opensWithCount(r, at)) && { range: r, before, at, following: m };
}

function isNumbered({ from, form }: Range): boolean {
  return from.numeral >= 0 && form !== 'count';
}

/** Whether two items with no separator between them are plainly two, and not a phrase that the rules lack. */
function standApart({ r, at, m, s, next }: Captures): boolean {
  const [head, nextHead] = [at.tokens[0]!, next.tokens[0]!];
  // A space may surround a mark, so `1-3 -5` is `1-3-5`. But `all -3` has no page for the dash to follow.
  if (r.parity || opensWithCount(s, next) || (is(m, 'dash') && !r.step && r.form !== 'whole')) return false;
  if (!hasWords(at) && !hasWords(next)) return true;
  // In prose, only `pg 1 pg 3` and `one two three`.
  const areAlike =
    r.form === 'page' &&
    s.form === 'page' &&
    nextHead.value < 20 &&
    (head.kind === nextHead.kind || (is(head, 'ordinal') && is(nextHead, 'ordinal')));
  const hasTail = at.tokens.some(
    (token, i) => isPageWord(token) && (is(at.tokens[i - 1], 'number') || is(at.tokens[i - 1], 'ordinal')),
  );
  return isNumbered(r) && isNumbered(s) && !is(r.mark, 'onward') && (isPageWord(m) || hasTail || areAlike);
}

export const PARTS: readonly Rule<Part>[] = [
  {
    name: 'item',
    pattern: 'before=lead at=(r:Item) &m:stop ((tight bang)+ &eof)?',
    build: item,
    examples: { 'Pages: 2-3': '2-3', '3-5!': '3-5' },
  },
  {
    name: 'item and its turn',
    pattern: 'before=lead at=(r:Item) first &(m:(comma? and? then))',
    build: item,
    examples: { '5 first, then 1-4': '5, 1-4' },
  },
  {
    name: 'item and "all of them"',
    pattern: 'before=lead at=(r:Item) &prose all wordTail &m:stop',
    build: (captures) => captures.r.form !== 'page' && item(captures),
    examples: { 'ja:18ページ以降すべて': '18-20' },
  },
  {
    name: 'item before another',
    pattern:
      'before=lead at=(r:Item) !stop (spaced | tight <(pageWord | upToThis) <prose) !(rangeWord | idle) &m:any &(lead next=(s:Item) !exceptThis)',
    build: (captures) => standApart(captures) && item(captures),
    examples: { '1 3 5': '1, 3, 5', 'pg 1 pg 3': '1, 3', 'one two three': '1-3' },
  },
  {
    name: 'item before those that are removed from it',
    pattern:
      'before=lead at=(r:Item) !stop (!tight | <pageWord) !dash !(<edge number) &m:any &(lead Item exceptThis | opened (lead Item separator?)+ exceptThis)',
    build: item,
    examples: { 'ja:1〜6ページ（3と5を除く）': '1-2, 4, 6', 'ja:1〜4のうち3以外': '1-2, 4' },
  },
  {
    name: 'separator',
    pattern: 'm:(separator | then)',
    // `ただし` ends a clause, but what follows it is not simply more pages.
    build: ({ m }) =>
      is(m, 'unsure') ? 'stop' : (['comma', 'line', 'and', 'then'] as const).find((role) => is(m, role)),
    examples: { '1, 3 and 5': '1, 3, 5', '1-4 except 2, then 9': '1, 3-4, 9' },
  },
  {
    name: 'plus',
    pattern: '!atStart plus !rangeWord &(lead Item)',
    build: () => 'and',
    examples: { '1 + 3': '1, 3' },
  },
  {
    name: 'full stop',
    pattern: 'fullStop',
    build: () => 'stop',
    examples: { '1-4 except 3. Page 9.': '1-2, 4, 9' },
  },
  {
    name: 'bang',
    pattern: 'bang &(lead Item)',
    build: () => 'bang',
    examples: { '1-4, !2': '1, 3-4' },
  },
  {
    name: 'except',
    pattern: '!filler m:removal colon? | &filler m:except word:removal? colon?',
    build: ({ m, word }) => (is(word ?? m, 'not') ? 'not' : is(word ?? m, 'filler') ? 'but' : 'except'),
    examples: { '1-6 except 2, 4': '1, 3, 5-6', '1-4 but not 3': '1-2, 4' },
  },
  {
    name: 'except these',
    pattern: 'exceptThis lead',
    build: () => 'exceptThis',
    examples: { 'ja:3以外': '1-2, 4-20' },
  },
  {
    name: 'heading',
    pattern: '!dash at=lead &line | <bof at=lead &comma | at=((!to idle)+) &stop',
    build: ({ at }) => at.tokens.length > 0 && 'nothing',
    examples: { 'Pages:\n3': '3', 'Pages, 3': '3' },
  },
  {
    // Before a range, a dash can only be punctuation.
    name: 'leading dash',
    pattern:
      '(pageWord lead dash | atStart lead dash (!tight | &pageWord)) &(lead number tail (mark | toOrOn))',
    build: () => 'nothing',
    examples: { 'Pages - 3-5': '3-5', '--pages 5-9': '5-9' },
  },
];
