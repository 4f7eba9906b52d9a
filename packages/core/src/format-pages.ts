import { isPageSet } from './base-page-set.js';
import { invalid } from './checks.js';
import { checkRange, type PageRange } from './page-range.js';
import { PageSet } from './page-set.js';
import type { SetOrSelection } from './readonly-page-set.js';
import { isSelection } from './selection.js';

export interface FormatStyle {
  /** Between a range's ends. `-` by default; an empty one means `:`, as the ends would run together. */
  readonly separator?: string | undefined;
  /** On both sides of the separator. Nothing by default. */
  readonly padding?: string | undefined;
  /** Between ranges. `, ` by default. */
  readonly joiner?: string | undefined;
  /** Before each range. */
  readonly open?: string | undefined;
  /** After each range. */
  readonly close?: string | undefined;
  /** Write a range of one page as `7`, not `7-7`. True by default. */
  readonly collapse?: boolean | undefined;
}

/**
 * Writes a set or a range in a style of your own. A selection is written as the set of its pages: ascending, and
 * without repeats. The empty set gives the empty string.
 *
 * @example formatPages(pages, { separator: ':', padding: ' ', joiner: '', open: '[', close: ']' }) // '[1 : 5][10 : 15]'
 */
export function formatPages(pages: SetOrSelection | PageRange, style: FormatStyle = {}): string {
  if (Object(style) !== style) throw invalid('style', 'an object', style);
  const { separator = '-', padding = '', joiner = ', ', open = '', close = '', collapse = true } = style;
  for (const [name, value] of Object.entries({ separator, padding, joiner, open, close })) {
    if (typeof value !== 'string') throw invalid(name, 'a string', value);
  }
  if (typeof collapse !== 'boolean') throw invalid('collapse', 'a boolean', collapse);

  const mark = padding + (separator || ':') + padding;
  const write = ({ first, last }: PageRange): string =>
    open + (collapse && first === last ? `${first}` : `${first}${mark}${last}`) + close;
  if (isSelection(pages)) pages = new PageSet(pages);
  if (isPageSet(pages)) return Array.from(pages.ranges(), write).join(joiner);
  checkRange(pages);
  return write(pages);
}
