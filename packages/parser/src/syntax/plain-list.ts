// The short cut. Most items are a page or a rising range in ASCII digits, which can raise no doubt and need no tokens.
// Wherever a spec has a stretch of them, they go straight into the runs. A property test holds the two ways equal.

import { MAX_PAGE } from '../limits.js';
import type { Settings } from '../options.js';
import type { Runs } from '../selection/runs.js';
import { isDigit, plainAt } from './characters.js';

/** Where plain items may go without being resolved one by one. */
export interface PlainSink {
  /** Undefined while items need a closer look. */
  readonly plainRuns: Runs | undefined;
}

const COMMA = 0x2c;

/** Whether the item at `start` is joined to a number before it by `sign` alone, as the 100 is in `99,100,101`. */
export function continuesList(text: string, start: number, sign: string): boolean {
  return text[start - 1] === sign && isDigit(plainAt(text, start - 2));
}

/** Adds the plain items at `from`, and gives the offset at which the grammar must go on. */
export function readPlainList(text: string, from: number, runs: Runs, settings: Settings): number {
  if (!settings.allowsPlain) return from;
  const { length } = text;
  const { pageCount: limit = MAX_PAGE, maxPages } = settings;
  let count = 0;
  /** How many single pages the items end in. */
  let singles = 0;
  let previousStart = 0;
  let previousEnd = -2;
  let previous = 0;
  let start = from;
  /** The page before the dash, once there is a dash. */
  let first = 0;
  let page = 0;
  for (let at = from; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : COMMA;
    if (code >= 0x30 && code <= 0x39) {
      page = page * 10 + (code - 0x30);
      if (page > limit) break;
      continue;
    }
    const mayBeThousands = at - start === 3 && start === previousEnd + 1 && previous * 1000 + page <= limit;
    if (mayBeThousands && (previous < 10 || !continuesList(text, previousStart, text[previousEnd]!))) break;
    if ((code === 0x2d || code === 0x2013) && first === 0 && page > 0) {
      first = page;
    } else if (code === COMMA || code === 0x20 || code === 0x0a || code === 0x0d) {
      if (at > start) {
        const size = first === 0 ? 1 : page - first + 1;
        if (page === 0 || size < 1 || runs.pages + size > maxPages) break;
        runs.add(first || page, size, 1, start, at, false);
        count++;
        singles = first === 0 ? singles + 1 : 0;
        previousStart = start;
        previousEnd = at;
        previous = page;
      }
      if (at === length && count > 0) return length;
      first = 0;
      start = at + 1;
    } else {
      break;
    }
    page = 0;
  }
  // What follows may change the meaning of the last item, and of a sequence before it: `1, 3, 5, ..., 19`.
  for (let back = Math.min(singles + 1, 3, count); back > 0; back--, count--) start = runs.pop().start;
  return count > 0 ? start : from;
}
