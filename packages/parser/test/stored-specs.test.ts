// Stored specs keep their pages. The cases are seeded random texts, with the pages that a762d7c gives them.

import { expect, it } from 'vitest';
import { parsePages, parsePagesOrThrow, parseSpec, resolveSpec, type ParseOptions } from '../src/index.js';
import { outcome, readCases } from './support.js';

const { documents, specs } = readCases('stored-specs') as {
  documents: ParseOptions[];
  specs: [text: string, document: number, pages: string][];
};

it('gives the recorded pages for every recorded spec, directly and through a Spec', () => {
  const differing = specs.filter(([text, document, recorded]) => {
    const options = documents[document]!;
    const pages = parsePagesOrThrow(recorded).toArray().join();
    // Other labels, as a form has before it knows the document.
    const parsed = parseSpec(text, options.labels ? { labels: ['x'], numbering: options.numbering } : {});
    return [parsePages(text, options), parsed.ok ? resolveSpec(parsed.spec, options) : parsed].some(
      (result) => !result.ok || result.selection.toArray().join() !== pages,
    );
  });
  expect([specs.length, differing]).toEqual([1200, []]);
});

it('opens the JSON of selections that 744fc21 wrote, with their options and without', () => {
  const stored = readCases('stored-selections') as {
    documents: ParseOptions[];
    selections: [json: string, document: number, pages: number[]][];
  };
  expect(stored.selections).toHaveLength(100);
  for (const [json, document, pages] of stored.selections)
    for (const options of [stored.documents[document], {}])
      expect(parsePagesOrThrow(json, options).toArray()).toEqual(pages);
});

it.each([
  ['2 last pages', [9, 10]],
  ['3 first pages', [1, 2, 3]],
  ['last odd page', [9]],
  ['first 3 odd pages', [1, 3, 5]],
  ['all pages 1-3', [1, 2, 3]],
  ['- 3\n- 7', [3, 7]],
])('reads %j as a person means it, unlike a762d7c', (text, pages) => {
  expect(outcome(text, { pageCount: 10 })).toEqual(pages);
});

it.each(['one', 'the', 'from', 'f', '2nd', 'reverse', '1, 2', '3', '1-2', '2:6'])(
  'takes %j for a label where a document has it',
  (label) => {
    const labels = ['a', 'b', 'c', label];
    const text = /^\d\W*\d?$/.test(label) ? `[${label}]` : label;
    const parsed = parseSpec(text, text === label ? { labels: ['other'] } : {});
    const result = parsed.ok ? resolveSpec(parsed.spec, { labels }) : parsed;
    expect([outcome(text, { labels }), result.ok && result.selection.toArray()]).toEqual([[4], [4]]);
  },
);
