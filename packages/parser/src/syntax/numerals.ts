// Digits that may stand for another number: the end of `36-9`, and the two halves of `1,200`. Both readers doubt them
// by these rules, and a selection avoids writing them.

import type { Span } from './items.js';

/** The page that the end of `36-9` or `98-02` would stand for, typed with so many digits. Undefined if there is none. */
export function inFull(from: number, to: number, digits: number): number | undefined {
  const unit = 10 ** digits;
  const page = from - (from % unit) + to;
  const carried = page < from && to < unit / 10 ? page + unit : page;
  return to < from && carried > from ? carried : undefined;
}

/** `30-1` and `20-2 even` are how a print dialog is told to go backward. */
export function isReversal(from: number, to: number, hasFilter: boolean): boolean {
  return from < 100 && to < 10 && (to === 1 || hasFilter);
}

/** Whether two numbers are written as the halves of one are: `1,200` or `12 345`. */
export function areGrouped(text: string, head: Span, tail: Span): boolean {
  return /^\p{Nd}{1,3}[,，\p{Zs}]\p{Nd}{3}$/u.test(text.slice(head.start, tail.end));
}

/** Whether a third number is joined on in the same way, which makes a list of them: `99,100,101`. */
export function goesOn(text: string, head: Span, tail: Span): boolean {
  const joined = text.slice(Math.max(head.start - 2, 0), tail.end + 2);
  return /\p{Nd}([,，\p{Zs}])\p{Nd}+\1\p{Nd}/u.test(joined);
}
