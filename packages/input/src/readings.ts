// Both readings of a doubt, with the pages that each would give. Only the full element tells those.

import type { Fix } from '@pages/parser';
import { fixAndKeepOf, type ChoicesOf } from './element/choices.js';
import { edited } from './headless/edits.js';
import { listOf, MAX_LENGTH, summaryOf } from './headless/summary.js';
import { parseWithPrintedPages } from './with-printed-pages.js';

/** A longer text is not read twice more on every key. */
const MAX_REREAD = 1000;

export const fixAndReadingsOf: ChoicesOf = (diagnostic, { text, diagnostics }, options) => {
  const choices = fixAndKeepOf(diagnostic);
  if (!('keep' in diagnostic.params)) return choices;

  // The whole text tells most. But another mistake leaves it without pages, and a long summary breaks off, so then the
  // new spelling is read alone. A removal alone would select all the other pages.
  const needsRest = diagnostic.code === 'looks-like-removal' || diagnostic.code === 'removal-scope';
  const isWhole = diagnostics.length === 1 && text.length <= (needsRest ? MAX_REREAD : MAX_LENGTH);
  if (needsRest && !isWhole) return choices;

  const pagesOf = (edit: Fix): string | undefined => {
    const result = parseWithPrintedPages(isWhole ? edited(text, edit) : edit.replacement, options);
    if (!result.ok) return undefined;
    const { selection, list = listOf(selection, options, true) } = result;
    return summaryOf(list === edit.replacement ? '' : list, selection.length, options);
  };
  return choices.map((choice) => ({ ...choice, pages: pagesOf(choice.edit) }));
};
