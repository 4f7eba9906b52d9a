// Most items are a page or a rising range in digits, which nothing can doubt. This loop takes them several times
// as fast as `readItem` would. A property test holds the two equal.

import { HIGHEST_IN_RANGE, isThousandsMark } from '../syntax/thousands.js';

const LINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const EN_DASH = 0x2013;

/** Stands for a number that has no digit yet. */
const NONE = -1;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

/**
 * Gives `take` the two numbers of each plain item that follows the offset `from`, until it says no. `from` is 0, or
 * where an item ends in the number `before`. No number above `highest` names a page. `simple` is the text, or its
 * simplified form, in which `１；３` is plain too.
 */
export function readPlainItems(
  text: string,
  simple: string,
  from: number,
  before: number,
  highest: number | undefined,
  take: (first: number, last: number, start: number, end: number) => boolean,
): void {
  for (let start = from, at = from, first = NONE, last = NONE; at <= simple.length; at++) {
    const code = at < simple.length ? simple.charCodeAt(at) : COMMA;
    if (isDigit(code)) {
      if (last === 0) return;
      last = (last === NONE ? 0 : last * 10) + (code - ZERO);
    } else if ((code === DASH || code === EN_DASH) && last !== NONE && first === NONE) {
      first = last;
      last = NONE;
    } else if (
      code === COMMA ||
      code === LINE ||
      code === RETURN ||
      (code === SPACE && (at === start || isDigit(simple.charCodeAt(at + 1))))
    ) {
      if (at > start) {
        if (first === NONE) first = last;
        const mayBeThousands =
          start === from + 1 &&
          first > 99 &&
          first < 1000 &&
          before * 1000 + first <= (highest ?? HIGHEST_IN_RANGE) &&
          isThousandsMark(text, from, highest);
        if (last < first || last === NONE || mayBeThousands || !take(first, last, start, at)) return;
        from = at;
        before = last;
      }
      start = at + 1;
      first = last = NONE;
    } else {
      return;
    }
  }
}
