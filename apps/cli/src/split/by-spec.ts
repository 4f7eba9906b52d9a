import { parsePages, type PageSelection } from '@pages/parser';
import { checkOutputPages } from '../pdf-file.js';
import { BadSpec, parseAndShow, parseOptions, select, type Document, type SpecFlags } from '../spec-input.js';
import { UserError, type Warning } from '../user-error.js';
import type { Part, Plan } from './part.js';

/** An empty selection is refused before its part is named. */
function partOf(pages: PageSelection): Part {
  return { pages, length: pages.length, first: pages.at(0) ?? 0, last: pages.at(-1) ?? 0 };
}

/** A part for each item. */
export function planByItems(text: string, document: Document, flags: SpecFlags): Plan {
  const { selection, diagnostics } = select(text, document, flags);
  checkOutputPages(selection.length);
  return { parts: selection.groups.map(partOf), diagnostics };
}

/** Without its quotes, `1-9 odd` arrives as two specs. It shows in that the words mean other pages together. */
function lostQuotes(
  texts: readonly string[],
  parts: readonly Part[],
  document: Document,
  flags: SpecFlags,
): Warning[] {
  if (texts.some((text) => /\s/.test(text))) return [];
  const whole = texts.join(' ');
  const options = { ...parseOptions(document, flags), order: 'keep', repeats: 'keep' } as const;
  const together = parsePages(whole, options);
  if (!together.ok) return [];
  const items = texts.map((text) => parsePages(text, options));
  const apart = items.reduce((sum, item) => sum + (item.ok ? item.selection.length : 0), 0);
  if (together.selection.length === apart) return [];
  const message = `read as ${parts.length} specs, with a file for each; if it is one, put it in quotes: "${whole}"`;
  return [{ code: 'looks-like-one-spec', message }];
}

/** A part for each spec. Every spec is checked, and each diagnostic says which one its span is in. */
export function planBySpecs(texts: readonly string[], document: Document, flags: SpecFlags): Plan {
  const results = texts.map((text) => parseAndShow(text, document, flags));
  const diagnostics = results.flatMap((result, specIndex) =>
    result.diagnostics.map((diagnostic) => ({ ...diagnostic, specIndex })),
  );
  const parts = results.flatMap((result) => (result.ok ? [partOf(result.selection)] : []));
  if (parts.length < texts.length) {
    const whole = texts.join(' ');
    const isOne = parsePages(whole, parseOptions(document, flags)).ok;
    throw new BadSpec(diagnostics, isOne ? `If this is one spec, put it in quotes: "${whole}"` : undefined);
  }
  const empty = parts.findIndex(({ length }) => length === 0);
  if (empty >= 0)
    throw new UserError(
      'selects-nothing',
      `spec ${empty + 1} selects no pages, and a PDF needs at least one`,
    );
  checkOutputPages(parts.reduce((sum, { length }) => sum + length, 0));
  return { parts, diagnostics, warnings: lostQuotes(texts, parts, document, flags) };
}
