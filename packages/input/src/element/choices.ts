// The buttons of a message: its fix, or each reading of a doubt with the pages that it would give.

import type { Diagnostic, Fix, ParseOptions } from '@pages/parser';
import { edited, keepOf } from '../headless/edits.js';
import type { PagesFieldState } from '../headless/field.js';
import type { Parse } from '../headless/reading.js';
import { listOf, MAX_LENGTH, summaryOf, type Pages } from '../headless/summary.js';

export interface Choice {
  readonly part: 'fix' | 'fix keep';
  readonly edit: Fix;
  /** What it selects, such as `1, 200 · 2 pages`. It is '' for a plain fix, and where that cannot be told. */
  readonly pages: string;
}

export function choicesOf<Options extends ParseOptions>(
  diagnostic: Diagnostic,
  { text, diagnostics }: PagesFieldState<Pages>,
  parse: Parse<Options, Pages>,
  options: Options,
): Choice[] {
  // The whole text tells most. But another mistake leaves it without pages, and a long summary breaks off, so then the
  // new spelling is read alone. A removal alone would select all the other pages.
  const needsRest = diagnostic.code.includes('removal');
  const isWhole = diagnostics.length === 1 && (needsRest || text.length <= MAX_LENGTH);
  const pagesOf = (edit: Fix): string => {
    if (!('keep' in diagnostic.params) || (needsRest && !isWhole)) return '';
    const result = parse(isWhole ? edited(text, edit) : edit.replacement, options);
    if (!result.ok) return '';
    const { selection, list = listOf(selection, options, true) } = result;
    return summaryOf(list === edit.replacement ? '' : list, selection.length, options);
  };
  const choice = (part: Choice['part'], edit: Fix | undefined): Choice[] =>
    edit ? [{ part, edit, pages: pagesOf(edit) }] : [];
  return [...choice('fix', diagnostic.fix), ...choice('fix keep', keepOf(diagnostic))];
}
