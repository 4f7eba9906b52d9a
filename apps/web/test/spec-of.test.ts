import { parsePages, parsePagesOrThrow } from '@pages/parser';
import * as locales from '@pages/parser/locales';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { specOf, specOfAll } from '../src/spec-of.js';

it.each([
  ['1-8, 10-9, 11-40', '1-8, 10, 9, 11-40'],
  ['12-5, 1', '#12-#5, 1'],
  ['9-1, 20-10', '9-1, 20-10'],
  ['', ''],
])('writes %j as %j', (spec, written) => {
  expect(specOf([parsePagesOrThrow(spec, { allowEmpty: true, ambiguous: 'warn' })], { pageCount: 40 })).toBe(
    written,
  );
});

it('writes any order of pages so that every language reads it back without a word', () => {
  const run = fc
    .tuple(fc.nat(1499), fc.constantFrom(1, -1, 2, -2, -3), fc.integer({ min: 1, max: 120 }))
    .map(([from, step, length]) => Array.from({ length }, (_, i) => from + i * step));
  const count = fc.constantFrom(40, 300, 1500);
  const language = fc.constantFrom(...Object.values(locales));
  // Labels that look like numbers and ranges must not make the app's own text doubtful.
  const labelling = fc.constantFrom(
    undefined,
    (i: number) => `${i + 3}`,
    (i: number) => `${Math.floor(i / 20) + 1}-${(i % 20) + 1}`,
  );
  fc.assert(
    fc.property(
      fc.array(run, { minLength: 1, maxLength: 100, size: 'max' }),
      count,
      language,
      labelling,
      (runs, pageCount, locale, label) => {
        const pages = runs.flat().map((index) => (Math.abs(index) % pageCount) + 1);
        const labels = label && Array.from({ length: pageCount }, (_, i) => label(i));
        const options = { pageCount, locale, labels };
        const result = parsePages(specOf([pages], { pageCount, labels }), options);
        expect(result.diagnostics).toEqual([]);
        expect(result.ok && result.selection.toArray().join()).toBe(pages.join());
      },
    ),
  );
});

it.each([
  [['i', 'ii', '1'], 'all'],
  [['All', '*', 'last'], '#1-'],
])('writes every page of %j as %j', (labels, spec) => {
  expect(specOfAll({ labels })).toBe(spec);
  expect(parsePagesOrThrow(spec, { labels }).toArray()).toEqual([1, 2, 3]);
});
