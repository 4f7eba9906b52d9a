import type { Role } from '../language/lexicon.js';

/** A word that the locale knows has its role as its kind. `word` is one that it does not know. */
export type TokenKind =
  | Role
  | 'number'
  | 'ordinal'
  | 'label'
  | 'r'
  | 'hash'
  | 'bang'
  | 'plus'
  | 'dash'
  | 'colon'
  | 'ellipsis'
  | 'comma'
  | 'line'
  | 'dot'
  | 'open'
  | 'close'
  | 'slice'
  | 'unclosed'
  | 'word'
  | 'other'
  | 'eof';

// What was skipped before a token, as bits of its `gap`.
export const SPACE = 1;
export const FILLER = 2;
export const VERB = 4;
export const OPEN = 8;
export const CLOSE = 16;

/** What stands at one place in the text. */
export interface Lexeme {
  readonly kind: TokenKind;
  readonly end: number;
  /** Of a `number`, an `ordinal` or an `nthLast`. 1 for an `except` that is a plain "not". */
  readonly value?: number;
  /** A word outside the notation of a print dialog. */
  readonly isProse?: boolean;
  /** A word that is a filler too. */
  readonly isOptional?: boolean;
}

/** A token holds all of the tokenizer's state, so that going back to it takes one assignment. */
export interface Token extends Required<Lexeme> {
  readonly start: number;
  readonly gap: number;
  /** Where the token before it ends. */
  readonly previousEnd: number;
  /** Where the latest prose before it ends, not counting words for "page". */
  readonly proseEnd: number;
}

export function isPageWord(kind: TokenKind): boolean {
  return kind === 'page' || kind === 'pages';
}

export function isParity(kind: TokenKind): kind is 'odd' | 'even' {
  return kind === 'odd' || kind === 'even';
}

export function isSeparator(kind: TokenKind): boolean {
  return kind === 'comma' || kind === 'eof' || kind === 'line' || kind === 'and' || kind === 'then';
}

/** What can stand between the ends of a range. */
export function isMark(kind: TokenKind): boolean {
  return MARKS.has(kind);
}

/** What a page can start with. */
export function opensPage(kind: TokenKind): boolean {
  return PAGE_OPENERS.has(kind);
}

export function kinds(...list: TokenKind[]): ReadonlySet<TokenKind> {
  return new Set(list);
}

const MARKS = /* @__PURE__ */ kinds('dash', 'toOrOn', 'colon', 'ellipsis', 'to', 'upTo', 'downTo');
const PAGE_OPENERS = /* @__PURE__ */ kinds(
  'number',
  'ordinal',
  'label',
  'r',
  'hash',
  'first',
  'last',
  'end',
  'start',
  'nth',
  'nthLast',
  'countBack',
);
