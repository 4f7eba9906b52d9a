import { nearest } from '../nearest.js';

export type KeywordKind =
  'first' | 'last' | 'end' | 'all' | 'odd' | 'even' | 'step' | 'except' | 'page' | 'p' | 'mark' | 'separator';

export const KEYWORDS = /* @__PURE__ */ new Map<string, KeywordKind>([
  ['first', 'first'],
  ['last', 'last'],
  ['end', 'end'],
  ['z', 'end'],
  ['all', 'all'],
  ['odd', 'odd'],
  ['even', 'even'],
  ['step', 'step'],
  ['except', 'except'],
  ['not', 'except'],
  ['page', 'page'],
  ['pages', 'page'],
  ['p', 'p'],
  ['pp', 'p'],
  ['to', 'mark'],
  ['through', 'mark'],
  ['and', 'separator'],
]);

/** Keywords and numbers that may be written together, as in `r2`, `p4`, `2to4` and the end of `4-9odd`. */
export const COMPOUND = /^(?:pp?|pages?|r|first|last|step)?\d+(?:(?:to|through|step)\d+){0,2}(?:odd|even)?$/;

/** The keyword that someone who typed `word` meant, if that is evident. */
export function intendedKeyword(word: string): string | undefined {
  const typed = word.toLowerCase();
  if (/^(thru|till|until)$/.test(typed)) return 'to';
  if (/^(but|excluding|without)$/.test(typed)) return 'except';
  // Many words are one slip from a short keyword, and `No 3` must not become `not 3`.
  return nearest(
    typed,
    [...KEYWORDS.keys()].filter((keyword) => keyword.length > 2 && keyword !== 'not'),
  );
}
