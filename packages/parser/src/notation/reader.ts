// Reads the notation of a print dialog, with no tokens and no rules. It is all the grammar that mini has, and the full
// parser's short cut. What it reads without a problem, the rules read to the same pages with no diagnostic.

import type { ErrorCode } from '../diagnostics/diagnostic.js';
import { MAX_PAGE } from '../limits.js';
import type { Span } from '../syntax/items.js';
import { doubtOf } from './doubts.js';
import { isNumber, readItem, simplify, type Item } from './item.js';
import { readPlainItems } from './plain-items.js';

/** Takes an item as a run, which may be empty, and tells whether to read on. The `all` before a leading `!` has no span. */
export type Add = (
  first: number,
  count: number,
  step: number,
  start: number,
  end: number,
  removes: boolean,
) => boolean;

/** Takes what is wrong, and the `item` if `span` is only one end of it. Tells whether to read on. */
export type Refuse = (code: ErrorCode, span: Span, item?: Item) => boolean;

const SEPARATORS = /[ ,\n]*/y;
const REST_OF_ITEM = /[^,\n]*[^ ,\n]/y;
const ITEM_END = / *([,\n!]|$)/y;
/** Only numbers may have just space between them. In `last 3` or `odd 1-9` it might join two items into one. */
const NUMBER_END = / *([,\n!]|$)| +\d/y;

/** Where a pattern that starts at an offset ends, or 0 if it does not match. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

function endsInNumber({ to, filter }: Item): boolean {
  return isNumber(to) && !filter;
}

/** Tells whether it has come to the end of the text. */
export function readNotation(text: string, pageCount: number | undefined, add: Add, refuse: Refuse): boolean {
  const lastPage = pageCount ?? MAX_PAGE;
  let simple: string | undefined;
  let previous: Item | undefined;
  /** The span of the latest item, and the lowest page of any. */
  let start = 0;
  let end = 0;
  let lowest = Infinity;
  let goesOn = true as boolean;

  const resolve = (item: Item): boolean => {
    const { from, to, filter, removes } = item;
    let first = from.value ?? lastPage;
    const last = to.value ?? lastPage;
    const startsFromAll = removes && lowest === Infinity;
    const doubt = doubtOf(item, { text, lastPage, previous, lowest });
    if (!first || !last) return refuse('page-zero', first ? to : from, item);
    if (doubt) return refuse(doubt, item);
    if (first > lastPage || last > lastPage) return refuse('past-end', first > lastPage ? from : to, item);

    let step = last < first ? -1 : 1;
    if (filter === 'odd' || filter === 'even') {
      if ((first % 2 === 0) === (filter === 'odd')) first += step;
      step *= 2;
    } else if (filter) {
      step *= Math.min(Number(filter), MAX_PAGE);
    }
    if (step === 0) return refuse('bad-step', item);
    if (!pageCount && (startsFromAll || !from.value || !to.value)) return refuse('needs-page-count', item);
    if (startsFromAll && !add((lowest = 1), lastPage, 1, start, start, false)) return false;
    lowest = Math.min(lowest, first, last);
    return add(first, Math.floor((last - first) / step) + 1, step, item.start, end, removes);
  };

  const takePlain = (first: number, last: number, from: number, to: number): boolean => {
    lowest = Math.min(lowest, first);
    return (goesOn = add(first, last - first + 1, 1, (start = from), (end = to), false));
  };

  do {
    const before = end;
    if (!previous || endsInNumber(previous)) readPlainItems(text, end, lastPage, takePlain);
    if (end === text.length || !goesOn) break;
    // Of the plain items that are behind it, only the latest is read again.
    simple ??= text.slice(0, start) + simplify(text.slice(start));
    if (end > before) previous = readItem(simple, start);

    start = endOf(SEPARATORS, simple, end);
    if (start === text.length) break;
    const item = readItem(simple, start);
    const isRead = item && endOf(endsInNumber(item) ? NUMBER_END : ITEM_END, simple, item.end);
    end = isRead ? item.end : endOf(REST_OF_ITEM, simple, start);
    goesOn = isRead ? resolve(item) : refuse('unexpected-text', { start, end });
    previous = isRead ? item : undefined;
  } while (goesOn);
  return goesOn;
}
