import { checkArgument, SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import type { PageSelection } from './page-selection.js';
import { lastOf } from './run.js';
import { isSelection, runsOf } from './runs-of.js';
import { Runs } from './runs.js';
import { Selection } from './selection.js';
import { tidy } from './tidy.js';

/**
 * A selection of these pages, in the order given and with repeats. A page set is taken range by range. Its groups are
 * the items of its text. A selection is returned as it is.
 *
 * Throws `invalid-argument` for what is no page, `past-end` past page 999,999, and `too-large` past 10,000,000 pages.
 *
 * @example selectionOf([5, 1, 2, 3]).toString() // '5, 1-3'
 */
export function selectionOf(pages: Iterable<number>): PageSelection {
  if (pages instanceof Selection) return pages;
  // A string is iterable too, but it needs the parser.
  const isIterable = Object(pages) === pages && Symbol.iterator in pages;
  checkArgument(isIterable, 'pages', 'an iterable of page numbers', pages);
  const runs = new Runs();
  for (const run of tidy(runsOf(pages))) {
    const highest = Math.max(run.first, lastOf(run));
    if (highest > MAX_PAGE)
      throw new SpecError('past-end', `Page ${highest} is past the highest page number, ${MAX_PAGE}.`);
    runs.add(run.first, run.count, run.step, runs.size, 0, false);
  }
  const isMarked = isSelection(pages) && pages.toString().startsWith('#');
  return new Selection(runs, false, isMarked ? 'all' : 'none');
}
