// A selection's JSON must read back as the same pages, with no options and with those that made it.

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

const numRuns = Number(process.env.RUNS ?? 1000);

/** Labels that look like the pieces of a selection's text. */
const TRAPS = ['odd', 'even', 'step', '1', '2', '3', '1-3', '2-1', '1-7 odd', '#1', '1, 3', '0', '', 'i'];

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

/** Physical pages, so that the text is valid under every numbering. */
function specs(pageCount: number) {
  const page = fc.oneof(
    ...[12, 300, pageCount].map((max) => fc.integer({ min: 1, max: Math.min(max, pageCount) })),
  );
  const item = fc.oneof(
    page.map((only) => `#${only}`),
    fc
      .tuple(page, page, fc.constantFrom(1, 1, 2, 3, 100))
      .map(([from, to, step]) => `#${from}-#${to} step ${step}`),
  );
  return fc.array(item, { minLength: 1, maxLength: 7 }).map((items) => items.join(', '));
}

function expectToReadBack(selection: PageSelection, options: ParseOptions) {
  const text = JSON.parse(JSON.stringify(selection)) as string;
  for (const reading of [{}, options]) {
    const result = parsePages(text, reading);
    // No spelling avoids the first warning where a page is labelled `step` or `#1`. The pages are still the same.
    const diagnostics = result.diagnostics.filter(
      ({ code, start, end }) =>
        !(code === 'keyword-is-label' && /^(odd|even|step|#1)$/.test(text.slice(start, end))) &&
        !(code === 'looks-abbreviated' && options.ambiguous !== 'error'),
    );
    expect({ text, diagnostics }).toEqual({ text, diagnostics: [] });
    // Vitest's own comparison would go page by page.
    expect(result.ok && isDeepStrictEqual(result.selection, selection), text).toBe(true);
  }
}

it('reads back a selection and its parts under every numbering and offset', () => {
  const cases = documents.chain((options) => fc.tuple(fc.constant(options), specs(options.pageCount)));
  fc.assert(
    fc.property(cases, fc.constantFrom('keep', 'drop'), ([options, text], repeats) => {
      const selection = parsePagesOrThrow(text, {
        ...options,
        repeats: options.pageCount > 2500 ? 'keep' : repeats,
      });
      const head = selection.slice(0, 30);
      const parts = [selection.slice(-5), selection.groups.at(-1)!, head.collate(), ...head.chunks(20)];
      for (const part of [selection, ...parts]) expectToReadBack(part, options);
    }),
    { numRuns },
  );
});

it("reads back every range and pair of small pages, under ambiguous: 'error' too", () => {
  const strict = { pageCount: 130, ambiguous: 'error' } as const;
  for (const first of span(1, 130)) {
    for (const last of span(1, 130)) {
      expectToReadBack(selectionOf(span(first, last)), { pageCount: 130 });
      expectToReadBack(selectionOf([first, last]), { pageCount: 130 });
      for (const filter of last < first ? ['', ' step 2'] : [])
        expectToReadBack(parsePagesOrThrow(`#${first}-#${last}${filter}`, strict), strict);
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
