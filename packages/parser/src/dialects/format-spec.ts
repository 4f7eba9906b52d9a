import type { ReadonlyPageSet } from '@pages/core';
import { isPageSet } from '@pages/core/internal';
import { TooLarge, Visits } from '../diagnostics/too-large.js';
import { MAX_PAGE } from '../limits.js';
import type { Dialect } from '../settings/dialect.js';
import { checkArgument, SpecError } from '../errors.js';
import { checkDialect } from '../settings/options.js';
import type { PageSelection } from '../selection/page-selection.js';
import { isSelection } from '../selection/runs-of.js';
import { isSpec, type Spec } from '../spec/spec.js';
import { writePages } from './write-pages.js';
import { writeSpec } from './write-spec.js';

function write(pages: PageSelection | ReadonlyPageSet | Spec, dialect: Dialect): string {
  // Only a selection with repeats can pass this.
  const visits = new Visits(MAX_PAGE);
  try {
    return isSpec(pages)
      ? writeSpec(pages, dialect, visits)
      : writePages(pages as Iterable<number>, dialect, visits);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    throw new SpecError(
      'too-large',
      `${dialect.name} would need more than ${MAX_PAGE} pages listed one by one. Select fewer at a time.`,
    );
  }
}

/**
 * Writes text with which the tool selects exactly these pages in this order, as briefly as it safely can. A `Spec`
 * stays open where the tool can say the same for every page count, and otherwise throws `needs-page-count`.
 *
 * Throws `order-not-supported` where the tool cannot reorder or repeat pages (pass `selection.toSet()` to accept the
 * loss), `selects-nothing` for no pages, as an empty string would print everything, `past-end` past page 999,999, and
 * `too-large` for more text than Ghostscript takes or more than 999,999 pages listed one by one.
 *
 * @example formatSpec(parsePagesOrThrow('1-3, 5-11 odd'), pdftk) // '1-3 5-11odd'
 */
export function formatSpec(pages: PageSelection | ReadonlyPageSet | Spec, dialect: Dialect): string {
  const isKnown = isSpec(pages) || isSelection(pages) || isPageSet(pages);
  checkArgument(isKnown, 'pages', 'a PageSelection, a page set or a Spec', pages);
  checkDialect(dialect);
  const text = write(pages, dialect);
  const { name, maxLength = Infinity } = dialect;
  if (text.length <= maxLength) return text;
  throw new SpecError(
    'too-large',
    `${name} takes a list of at most ${maxLength} characters, and these pages need ${text.length}. Select fewer at a time.`,
  );
}
