// Notation that has a second likely meaning. The rules warn of it, so the short cut stops here, and mini refuses it.
// Where telling would take much code, these err on the side of doubt.

import type { DoubtParams } from '../diagnostics/diagnostic.js';
import { MAX_PAGE } from '../limits.js';
import { inFull, isReversal } from '../syntax/numerals.js';
import { isThousandsMark } from '../syntax/thousands.js';
import { isNumber, type Item } from './item.js';

type Doubt = keyof DoubtParams | undefined;

/** What an item is read against. */
export interface Context {
  readonly text: string;
  /** No higher bare number names a page. Undefined where the page count is not known. */
  readonly highest: number | undefined;
  readonly previous: Item | undefined;
  /** The lowest page that is selected so far. */
  readonly lowest: number;
}

const LINE_BREAK = /[\r\n]/;
const AND = /[aａ&＆]/i;

function isJoinedBy(joint: RegExp, item: Item, { text, previous }: Context): boolean {
  return !!previous && joint.test(text.slice(previous.end, item.start));
}

/** `- 3`, `-1`, and the `-3` of `1-5, -3` */
function doubtOpenStart(item: Item, context: Context): Doubt {
  const { highest = MAX_PAGE, previous, lowest } = context;
  const { value = highest, start } = item.to;
  if (start > item.start + 1) return 'stray-dash';
  if (isJoinedBy(LINE_BREAK, item, context)) return 'looks-cut';
  if (value === 1) return 'looks-counted-back';
  if (item.removes ? !previous?.removes : value < lowest) return undefined;
  return previous?.mark ? 'looks-like-removal' : 'looks-counted-back';
}

/** `last-1`, `36-9` and `5--2` */
function doubtEnd({ from, to, mark, filter }: Item, { text, highest = MAX_PAGE }: Context): Doubt {
  const first = from.value;
  const last = to.value!;
  if (!first) return mark.startsWith('-') && !filter ? 'looks-like-subtraction' : undefined;
  const page = isNumber(from) && inFull(first, last, to.text.length);
  const cites = text.slice(from.end, to.start).includes('–') || to.text.startsWith('0');
  const isLikely = page && (page <= highest || ((cites || first > 99) && first !== highest));
  if (isLikely && (cites || !isReversal(first, last, !!filter))) return 'looks-abbreviated';
  return mark === '--' && last < first ? 'looks-counted-back' : undefined;
}

/** `1,200`, `1,3..19`, `1-,3`, `1-9, odd` and `1-3 and 5-9 odd` */
function doubtPair(item: Item, context: Context, previous: Item): Doubt {
  const { text, highest } = context;
  const { from, mark, filter, removes } = item;
  const head = previous.to;
  const isTight = isNumber(head) && from.start === head.end + 1;
  if (isTight && isThousandsMark(text, head.end, highest)) return 'looks-like-thousands';
  const stride = from.value! - previous.from.value!;
  if (mark.startsWith('.') && !previous.mark && Math.abs(stride) > 1) return 'looks-like-sequence';
  if (filter && isJoinedBy(AND, item, context)) return 'looks-like-phrase';
  if (previous.removes !== removes) return undefined;
  // A lone `last` before a line break may be the head of a column.
  const endsLoosely = previous.from.text && (previous.mark ? !head.text : head.value === undefined);
  if (endsLoosely && from === item.to && (stride > 0 || isJoinedBy(LINE_BREAK, item, context)))
    return 'looks-cut';
  // Without a mark, a filter is a bare `odd` or `even`.
  const isLoose = previous.mark ? filter && !mark : mark && previous.filter;
  return isLoose && !removes ? 'looks-like-phrase' : undefined;
}

export function doubtOf(item: Item, context: Context): Doubt {
  const { from, to } = item;
  const own =
    isNumber(to) && from.text
      ? doubtEnd(item, context)
      : to.text && !from.text
        ? doubtOpenStart(item, context)
        : undefined;
  return own ?? (context.previous && doubtPair(item, context, context.previous));
}
