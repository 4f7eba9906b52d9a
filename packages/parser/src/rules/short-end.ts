// The end of `36-9`, which is doubted or expanded.

import { is } from '../language/roles.js';
import { inFull, labelInFull } from '../syntax/numerals.js';
import { isThousandsMark } from '../syntax/thousands.js';
import { hasPage, highestNumber } from '../settings/options.js';
import { pageRef, type PageRef } from '../syntax/items.js';
import type { Range } from './range.js';
import { typed, type Context } from './rule.js';

/** How many digits were typed. 0 unless the page is a number that ends in them, as `36` and `第36` do. */
export function digitsOf(page: PageRef, context: Context): number {
  return page.kind === 'number'
    ? (/(?<!\p{Nd})\p{Nd}{1,7}$/u.exec(typed(context, page))?.[0].length ?? 0)
    : 0;
}

export function runsDown({ from, to, mark, descends }: Range): boolean {
  return (
    from.kind === 'number' &&
    to.kind === 'number' &&
    to.value < from.value &&
    !is(mark, 'downTo') &&
    !descends
  );
}

/** The range with its end in full, if that end could be an abbreviation. */
export function expanded(pages: Range, context: Context): Range | undefined {
  const { from, to } = pages;
  const digits = runsDown(pages) && !to.shift && digitsOf(from, context) && digitsOf(to, context);
  const value = digits ? inFull(from.value, to.value, digits) : undefined;
  const { text, settings } = context;
  // `950-1,050` has a thousands separator instead. Under the option, `108-12,050` is expanded and its comma doubted.
  const mayBeGrouped = (digits === 1 || !settings.expands) && text[to.end] === ',' && hasPage(settings, 1000);
  const isGrouped = mayBeGrouped && isThousandsMark(text, to.end, highestNumber(settings));
  if (value === undefined || isGrouped) return undefined;
  return { ...pages, to: { ...to, value, label: `${value}` } };
}

/** `S43-S7` as `S43-S47`, if the document has that label. So too `S43-7`. An end in brackets is meant as it stands. */
export function expandedLabel(pages: Range, context: Context): Range | undefined {
  const { from, to, mark, descends } = pages;
  const { labels, isProvisional } = context.settings;
  if (from.kind !== 'label' || !labels || isProvisional || to.shift || descends || is(mark, 'downTo'))
    return undefined;
  const full = labelInFull(from.label, typed(context, to));
  const label = full && labels.spelling(full);
  return label ? { ...pages, to: pageRef('label', 0, to.start, to.end, -1, label) } : undefined;
}

/** The range as the option `abbreviated` has it. A colon is no mark of a citation. */
export function asCited(pages: Range, context: Context): Range {
  if (!context.settings.expands || is(pages.mark, 'colon')) return pages;
  return expanded(pages, context) ?? expandedLabel(pages, context) ?? pages;
}
