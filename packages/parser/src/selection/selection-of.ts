import type { Pages, PageSelection } from './page-selection.js';
import { isSelection, pageRunsOf } from './runs-of.js';
import { marksOf, Selection } from './selection.js';
import type { Marks } from './text.js';
import { itemsOf } from './tidy.js';

/** What the selections among `items` ask of a text that has their pages. */
function marksAmong(items: readonly unknown[]): Marks {
  const marks = items.filter(isSelection).map((selection): Marks =>
    // One from another installed copy shows only its text.
    selection instanceof Selection
      ? marksOf(selection)
      : { all: String(selection.slice(0, 1)).startsWith('#') },
  );
  return {
    all: marks.some(({ all }) => all),
    reversals: marks.some(({ reversals }) => reversals),
    labels: marks.find(({ labels }) => labels)?.labels,
  };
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
  return new Selection(itemsOf(pageRunsOf(pages)), false, marksAmong(Array.isArray(pages) ? pages : [pages]));
}
