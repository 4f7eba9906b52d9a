// Both readings of the commonest doubts, in text that mini reads. The messages of the others say what to write.

import type { ErrorCode, Fix } from '../diagnostics/diagnostic.js';
import { MAX_PAGE } from '../limits.js';
import type { Item } from '../notation/item.js';
import type { Span } from '../syntax/items.js';
import { inFull } from '../syntax/numerals.js';
import { isThousandsMark } from '../syntax/thousands.js';

interface Readings {
  readonly at: Span;
  /** Undefined if the other reading names a page that does not exist. */
  readonly fix: Fix | undefined;
  readonly keep: string;
}

export function readingsOf(
  text: string,
  code: ErrorCode,
  item: Item,
  pageCount: number | undefined,
): Readings | undefined {
  const { from, to, start, end } = item;
  const offer = (at: Span, page: number, replacement: string, keep: string): Readings => ({
    at,
    fix: page > 0 && page <= (pageCount ?? MAX_PAGE) ? { ...at, replacement } : undefined,
    keep,
  });
  if (code === 'looks-like-thousands') {
    const [head] = /\p{Nd}+$/u.exec(text.slice(Math.max(start - 4, 0), start - 1))!;
    const tail = text.slice(start, from.end);
    const page = Number((head + tail).normalize('NFKC'));
    return offer({ start: start - 1 - head.length, end: from.end }, page, `${page}`, `${head}, ${tail}`);
  }

  const isShort = code === 'looks-abbreviated';
  // The end of `950-1,050` is no short one.
  if (
    isShort
      ? text[to.end] === ',' && isThousandsMark(text, to.end, pageCount)
      : code !== 'looks-like-subtraction'
  )
    return undefined;
  const endingIn = (last: string): string => text.slice(start, to.start) + last + text.slice(to.end, end);
  const page = isShort ? inFull(from.value!, to.value!, to.text.length)! : (pageCount ?? 0) - to.value!;
  // A `#` on the start too would let it bring back removed pages without a word.
  return offer({ start, end }, page, isShort ? endingIn(`${page}`) : `${page}`, endingIn(`#${to.value!}`));
}
