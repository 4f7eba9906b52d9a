import { parsePages, parsePagesOrThrow } from '@pages/parser';
import * as locales from '@pages/parser/locales';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { specOf } from '../src/spec-of.js';

it.each([
  ['1-8, 10-9, 11-40', '1-8, 10, 9, 11-40'],
  ['12-5, 1', '#12-#5, 1'],
  ['9-1, 20-10', '9-1, 20-10'],
  ['', ''],
])('writes %j as %j', (spec, written) => {
  expect(specOf(parsePagesOrThrow(spec, { allowEmpty: true, ambiguous: 'warn' }))).toBe(written);
});

it('writes any order of pages so that every language reads it back without a word', () => {
  const run = fc
    .tuple(fc.nat(1499), fc.constantFrom(1, -1, 2, -2, -3), fc.integer({ min: 1, max: 120 }))
    .map(([from, step, length]) => Array.from({ length }, (_, i) => from + i * step));
  const count = fc.constantFrom(40, 300, 1500);
  const language = fc.constantFrom(...Object.values(locales));
  fc.assert(
    fc.property(
      fc.array(run, { minLength: 1, maxLength: 300, size: 'max' }),
      count,
      language,
      (runs, pageCount, locale) => {
        const pages = runs.flat().map((index) => (Math.abs(index) % pageCount) + 1);
        const options = { pageCount, locale };
        const result = parsePages(specOf(pages), options);
        expect(result.diagnostics).toEqual([]);
        expect(result.ok && result.selection.toArray().join()).toBe(pages.join());
      },
    ),
  );
});
