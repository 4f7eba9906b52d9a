// Stored specs keep their pages. The cases are seeded random texts, with the pages that a762d7c gives them.

import { expect, it } from 'vitest';
import {
  parsePages,
  parsePagesOrThrow,
  parseSpec,
  resolveSpec,
  type ParseOptions,
  type ParseResult,
} from '../src/index.js';
import { parsePages as parseMini, type MiniResult } from '../src/mini/index.js';
import { outcome, readCases } from './support.js';

const { documents, specs } = readCases('stored-specs') as {
  documents: ParseOptions[];
  specs: [text: string, document: number, pages: string][];
};

const pagesOf = (result: ParseResult | MiniResult) => result.ok && result.selection.toArray().join();

/**
 * What is wrong with stored text, if anything. It opens with the recorded pages, or else it has only doubts, and the
 * migration keeps those pages in text that reads with its options, with none, and in mini.
 */
function faultOf(text: string, options: ParseOptions, pages: string) {
  const lenient = parsePages(text, { ...options, ambiguous: 'warn' });
  if (!lenient.ok || pagesOf(lenient) !== pages) return "other pages under 'warn'";
  const strict = parsePages(text, options);
  if (strict.ok && pagesOf(strict) !== pages) return 'other pages';
  const migrated = String(lenient.selection);
  const readings = [parsePages(migrated, options), parsePages(migrated), parseMini(migrated)];
  return readings.every((result) => pagesOf(result) === pages) ? undefined : `migrates to ${migrated}`;
}

const isDoubted = (text: string, options: ParseOptions) => !parsePages(text, options).ok;

it('gives the recorded pages for every recorded spec: directly, through a Spec, and once migrated', () => {
  const faults = specs.flatMap(([text, document, recorded]) => {
    const options = documents[document]!;
    const pages = parsePagesOrThrow(recorded, { ambiguous: 'warn' }).toArray().join();
    // Other labels, as a form has before it knows the document.
    const early = options.labels && { labels: ['x'], numbering: options.numbering };
    const parsed = parseSpec(text, { ...early, ambiguous: 'warn' });
    const isResolved = parsed.ok && pagesOf(resolveSpec(parsed.spec, options)) === pages;
    const fault = isResolved ? faultOf(text, options, pages) : 'other pages through a Spec';
    return fault ? [[text, fault]] : [];
  });
  expect([specs.length, faults]).toEqual([1200, []]);
  expect(specs.some(([text, document]) => isDoubted(text, documents[document]!))).toBe(true);
});

it.each([
  ['744fc21', 100],
  ['c768f14', 40],
])('opens the JSON of selections that %s wrote, with their options and without', (commit, count) => {
  const stored = readCases(`stored-selections-${commit}`) as {
    documents: ParseOptions[];
    selections: [json: string, document: number, pages: number[]][];
  };
  expect(stored.selections).toHaveLength(count);
  for (const [json, document, pages] of stored.selections)
    for (const options of [stored.documents[document]!, {}])
      expect(faultOf(json, options, pages.join()), json).toBeUndefined();
  expect(stored.selections.some(([json]) => isDoubted(json, {}))).toBe(true);
});

it.each([
  ['2 last pages', [9, 10]],
  ['3 first pages', [1, 2, 3]],
  ['last odd page', [9]],
  ['first 3 odd pages', [1, 3, 5]],
  ['all pages 1-3', [1, 2, 3]],
  ['- 3\n- 7', [3, 7]],
])('reads %j as a person means it, unlike a762d7c', (text, pages) => {
  expect(outcome(text, { pageCount: 10, ambiguous: 'warn' })).toEqual(pages);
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
