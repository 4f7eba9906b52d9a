import type { PageRange } from '@pages/core';
import { MAX_PAGE, parsePagesOrThrow, selectionOf } from '@pages/parser';

/** What is picked from it is written with a `#` wherever a range could be doubted. */
const EVERY_PAGE = parsePagesOrThrow(`1-${MAX_PAGE}`, { ambiguous: 'error' });

/**
 * Pages that the app has chosen, in a spelling that the field does not question. Swapping pages 9 and 10 must not give
 * `10-9`, which from a person might be short for `10-19`.
 */
export function specOf(
  pages: readonly (PageRange | Iterable<number>)[],
  pageCount: number | null | undefined,
): string {
  const items = selectionOf(pages).groups.map((group) => {
    // Nothing that starts at the last page can be short for a range that rises.
    const text = String(group.at(0) === pageCount ? group : EVERY_PAGE.pick(group));
    return text.startsWith('#') && group.length === 2 ? group.toArray().join(', ') : text;
  });
  return items.join(', ');
}
