import { MAX_PAGE, MAX_TEXT_LENGTH } from '../limits.js';
import type { Settings } from '../options.js';
import { Runs } from '../selection/runs.js';

const SPACE = 0x20;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;

/**
 * A short cut for most specs: ASCII pages and ascending ranges between commas or spaces, such as `1-3, 5`. It gives the
 * runs that the parser and the resolver would, in a quarter of the time. Whatever might need a diagnostic, or is
 * anything else, it leaves to them.
 */
export function readPlainList(text: string, settings: Settings): Runs | undefined {
  const { dialect, labels, order, repeats, pageCount = MAX_PAGE, maxPages } = settings;
  if (dialect || labels || order === 'error' || repeats !== 'keep' || text.length > MAX_TEXT_LENGTH)
    return undefined;
  const runs = new Runs();
  const { length } = text;
  let start = 0;
  /** The page before the dash, once there is a dash. */
  let first = 0;
  let page = 0;
  let digits = 0;
  let oneDigitEnd = -2;
  for (let at = 0; at <= length; at++) {
    const code = at < length ? text.charCodeAt(at) : COMMA;
    if (code >= ZERO && code <= NINE) {
      page = page * 10 + (code - ZERO);
      digits++;
      if (page > pageCount) return undefined;
      continue;
    }
    const looksLikeThousands = digits === 3 && oneDigitEnd === at - 4 && first === 0;
    if (looksLikeThousands) return undefined;
    if (code === DASH && page > 0 && first === 0) {
      first = page;
    } else if (code !== COMMA && code !== SPACE) {
      return undefined;
    } else {
      if (digits > 0 || first > 0) {
        first ||= page;
        if (page === 0 || page < first) return undefined;
        runs.add(first, page - first + 1, 1, start, at, false);
        if (digits === 1 && code === COMMA) oneDigitEnd = at;
      }
      first = 0;
      start = at + 1;
    }
    page = digits = 0;
  }
  return runs.size > 0 && runs.pages <= maxPages ? runs : undefined;
}
