import type { Pages, PageSelection } from './page-selection.js';
import { isSelection, pageRunsOf } from './runs-of.js';
import { Selection } from './selection.js';
import { itemsOf } from './tidy.js';

/** Whether it was made where a bare number is not the physical page, so that its text has a `#` on each. */
function isMarked(value: unknown): boolean {
  return isSelection(value) && value.slice(0, 1).toString().startsWith('#');
}

/**
 * A selection of these pages, in the order given and with repeats. An item may be a page, a range, a set or a selection,
 * and none is expanded. Its groups are the items of its text. A selection is returned as it is.
 *
 * Throws `invalid-argument` for what is no page, `past-end` past page 999,999, and `too-large` past 10,000,000 items.
 *
 * @example selectionOf([5, { first: 1, last: 3 }]).toString() // '5, 1-3'
 */
export function selectionOf(pages: Pages): PageSelection {
  if (pages instanceof Selection) return pages;
  const marks = isMarked(pages) || (Array.isArray(pages) && pages.some(isMarked)) ? 'all' : 'none';
  return new Selection(itemsOf(pageRunsOf(pages)), false, marks);
}
