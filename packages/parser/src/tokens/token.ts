import { is, type Kind } from '../language/roles.js';
import type { Span } from '../syntax/items.js';

// What was skipped before a token, as bits of its `gap`.
export const SPACE = 1;
export const FILLER = 2;
export const VERB = 4;
export const OPEN = 8;
export const CLOSE = 16;
export const WITHIN = 32;

/** What stands at one place in the text. */
export interface Lexeme {
  readonly kind: Kind;
  readonly end: number;
  /** Of a `number`, an `ordinal` or an `nthLast`. */
  readonly value?: number;
}

export interface Token extends Required<Lexeme>, Span {
  readonly gap: number;
  /** Whether it comes after `pp.` or its like, so that ranges are written as in a citation. */
  readonly isCited: boolean;
  /** Whether it comes after a bracket that opens a list, as in JSON. */
  readonly isListed: boolean;
}

/** What a pattern can ask about the gap before the next token, without taking that token. */
export const GAPS = {
  tight: ({ gap }: Token) => gap === 0,
  spaced: ({ gap }: Token) => gap === SPACE,
  /** It has more than space: one of those that follow. */
  worded: ({ gap }: Token) => gap > SPACE,
  filled: ({ gap }: Token) => (gap & FILLER) !== 0,
  /** One of its fillers is `in`, or its like. */
  within: ({ gap }: Token) => (gap & WITHIN) !== 0,
  asked: ({ gap }: Token) => (gap & VERB) !== 0,
  opened: ({ gap }: Token) => (gap & OPEN) !== 0,
  closed: ({ gap }: Token) => (gap & CLOSE) !== 0,
};

export function isPageWord(token: Lexeme | undefined): boolean {
  return is(token, 'page') || is(token, 'pages');
}
