// A selection's JSON must read back as the same pages and raise no doubt: in mini, with no options, and with those that made it.

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { span } from '../../../tests/helpers.js';
import {
  parsePages,
  parsePagesOrThrow,
  selectionOf,
  type PageSelection,
  type ParseOptions,
} from '../src/index.js';
import { parsePages as parseMini, type MiniSelection } from '../src/mini/index.js';
import { LOCALES } from './support.js';

const numRuns = Number(process.env.RUNS ?? 1000);

/** Labels that look like the pieces of a selection's text. */
const TRAPS = 'odd|Even|step|1|2|3|1-3|１-２|2-1|1-7 odd|#1|#01|#2-#1|#|1, 3|#1, #2|step 2|0||i'.split('|');

function bookLabels(front: number, pageCount: number) {
  return span(1, pageCount).map((page) => (page <= front ? `F${page}` : `${page - front}`));
}

const documents: fc.Arbitrary<ParseOptions & { pageCount: number }> = fc.oneof(
  fc.record(
    { pageCount: fc.constantFrom(9, 40, 130, 2500, 999_999), offset: fc.integer({ min: -13, max: 8 }) },
    { requiredKeys: ['pageCount'] },
  ),
  fc
    .tuple(
      fc.oneof(
        fc.array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 14 }),
        fc.nat(12).map((front) => bookLabels(front, 130)),
      ),
      fc.constantFrom({}, { numbering: 'physical' }, { numbering: 'labels' }, { offset: 1 }),
    )
    .map(([labels, reading]) => ({ labels, pageCount: labels.length, ...reading })),
);

/** Physical pages, which are valid under every numbering. No label has two zeros. */
function specs(pageCount: number) {
  const page = fc.oneof(
    ...[12, 300, pageCount].map((max) => fc.integer({ min: 1, max: Math.min(max, pageCount) })),
  );
  const item = fc.oneof(
    page.map((only) => `#00${only}`),
    fc
      .tuple(page, page, fc.constantFrom(1, 1, 2, 3, 100))
      .map(([from, to, step]) => `#00${from}-#00${to} step ${step}`),
  );
  return fc.array(item, { minLength: 1, maxLength: 7 }).map((items) => items.join(', '));
}

const policies = fc.record(
  {
    ambiguous: fc.constantFrom('warn', 'error'),
    abbreviated: fc.constantFrom('doubt', 'expand'),
    order: fc.constantFrom('keep', 'sort'),
    repeats: fc.constantFrom('keep', 'drop'),
    locale: fc.constantFrom(...LOCALES),
  },
  { requiredKeys: [] },
);

function expectToReadBack(selection: PageSelection | MiniSelection, options: ParseOptions) {
  const text = JSON.parse(JSON.stringify(selection)) as string;
  const pageCount = options.pageCount;
  // What `collate` makes of a sorted selection is not sorted.
  const own = { ...options, order: 'keep' } as const;
  for (const result of [
    parsePages(text),
    parsePages(text, own),
    parseMini(text),
    parseMini(text, { pageCount }),
  ]) {
    expect({ text, diagnostics: result.diagnostics }).toEqual({ text, diagnostics: [] });
    // Vitest's own comparison would go page by page.
    expect(result.ok && isDeepStrictEqual(selectionOf(result.selection), selectionOf(selection)), text).toBe(
      true,
    );
  }
}

it('reads back a selection and its parts, whatever options made it', () => {
  const cases = documents.chain((document) => fc.tuple(fc.constant(document), specs(document.pageCount)));
  fc.assert(
    fc.property(cases, policies, ([document, text], policy) => {
      const isLong = document.pageCount > 2500;
      const options = {
        ...document,
        ...policy,
        ...(isLong && ({ order: 'keep', repeats: 'keep' } as const)),
      };
      // A page may be labelled `step`.
      const selection = parsePagesOrThrow(text, { ...options, ambiguous: 'warn' });
      const head = selection.slice(0, 30);
      const parts = [selection.slice(-5), selection.groups.at(-1)!, head.collate(), ...head.chunks(20)];
      for (const part of [selection, selectionOf([head]), ...parts]) expectToReadBack(part, options);
    }),
    { numRuns },
  );
});

it("reads back mini's selections, also after removals", () => {
  const cases = fc
    .constantFrom(9, 40, 130, 2500)
    .chain((count) => fc.tuple(fc.constant(count), specs(count), specs(count)));
  fc.assert(
    fc.property(cases, ([pageCount, added, removed]) => {
      for (const text of [added, `${added}, !${removed.split(', ')[0]!}`]) {
        const result = parseMini(text, { pageCount });
        if (text === added) expect(result.diagnostics).toEqual([]);
        if (result.ok) expectToReadBack(result.selection, { pageCount });
      }
    }),
    { numRuns },
  );
});

it('reads back every range and pair of small pages', () => {
  const options = { pageCount: 130 };
  for (const first of span(1, 130)) {
    for (const last of span(1, 130)) {
      expectToReadBack(selectionOf(span(first, last)), options);
      expectToReadBack(selectionOf([first, last]), options);
      if (last < first) expectToReadBack(parsePagesOrThrow(`#${first}-#${last} step 2`), options);
    }
  }
});

it.each<[ParseOptions, string]>([
  [{ labels: ['i', 'ii', '1', '2', '3', '4'], numbering: 'labels' }, '"#3-#4"'],
  [{ offset: 2 }, '"#3-#4"'],
  [{ labels: ['1-1', '1-3'] }, '"#1-#2"'],
  [{ labels: ['i', 'ii', '1', '2', '3', '4'] }, '"1-2"'],
])('writes 1-2 under %j as %s', (options, json) => {
  expect(JSON.stringify(parsePagesOrThrow('1-2', options))).toBe(json);
});

it.each([
  ['odd', '1-7 step 2', '1-7 step 2'],
  ['Step', '[p1], [p4], [p7], [p10]', '1, 4, 7, 10'],
  ['#17-#8', '#017-#8', '#017-#8'],
])('writes round a page that is labelled %j', (label, typed, text) => {
  const labels = [...span(1, 19).map((page) => `p${page}`), label];
  expect(String(parsePagesOrThrow(typed, { labels }))).toBe(text);
});
