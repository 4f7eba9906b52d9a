// The end of `36-9`, which is doubted or expanded.

import { is } from '../language/roles.js';
import { inFull } from '../syntax/numerals.js';
import { hasPage } from '../settings/options.js';
import type { PageRef } from '../syntax/items.js';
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
  // `950-1,050` has a thousands separator instead.
  const isGrouped =
    /^.,\p{Nd}{3}(?!\p{Nd})/u.test(context.text.slice(to.start, to.start + 6)) &&
    hasPage(context.settings, 1000);
  return value === undefined || isGrouped ? undefined : { ...pages, to: { ...to, value, label: `${value}` } };
}

/** The range as the option `abbreviated` has it. A colon is no mark of a citation. */
export function asCited(pages: Range, context: Context): Range {
  return context.settings.expands && !is(pages.mark, 'colon') ? (expanded(pages, context) ?? pages) : pages;
}
