import { parsePages, parsePagesOrThrow } from '@pages/parser';
import * as locales from '@pages/parser/locales';
import { SAMPLE_LABELS } from '@pages/samples';
import { expect, it } from 'vitest';
import { COMMON_EXAMPLES, LANGUAGES, preferredOf, type Language } from '../src/language/languages.js';
import { loadLanguage, localeOf } from '../src/language/load.js';
import { respell } from '../src/language/respell.js';
import { SAMPLE_SPEC } from '../src/link.js';

const codes = Object.keys(LANGUAGES) as Language[];

it('offers every language of the parser', () => {
  expect(codes.toSorted()).toEqual(Object.keys(locales).sort());
});

it.each(codes)('reads in %s its examples, and all that the app itself writes', async (code) => {
  expect(await loadLanguage(code)).toBe(true);
  const locale = localeOf(code);
  expect(locale?.tag.slice(0, 2) ?? 'en').toBe(code);
  const written = [SAMPLE_SPEC, 'all', '1-11 odd, 12-2 even, 1-10 step 3', '1, 3, 2-1'];
  const read = (spec: string) => {
    const result = parsePages(spec, { labels: SAMPLE_LABELS, locale });
    return result.ok ? result.selection.toArray() : result.diagnostics;
  };
  expect([...LANGUAGES[code].examples, ...written].map(read)).toEqual(
    [...LANGUAGES.en.examples, ...written].map((spec) =>
      parsePagesOrThrow(spec, { labels: SAMPLE_LABELS }).toArray(),
    ),
  );
  expect(
    COMMON_EXAMPLES.map((spec) =>
      parsePages(spec, { labels: SAMPLE_LABELS, locale }).diagnostics.map(({ fix }) => fix?.replacement),
    ),
  ).toEqual([[], ['1-3']]);
  expect(parsePagesOrThrow('1, 200', { locale }).toArray()).toEqual([1, 200]);
});

it.each(codes)('doubts none of its examples in %s, whatever the length of the document', async (code) => {
  await loadLanguage(code);
  for (const pageCount of [9, 11, 91, 5000]) {
    const read = (spec: string) => parsePages(spec, { pageCount, locale: localeOf(code) }).diagnostics;
    expect([...LANGUAGES[code].examples, COMMON_EXAMPLES[0]!].flatMap(read)).toEqual([]);
  }
});

it("takes the first of a browser's languages that it has", () => {
  expect([['nl', 'pt-BR', 'en'], ['zh-Hant-TW'], ['en-GB', 'de'], ['nl'], []].map(preferredOf)).toEqual([
    'pt',
    'zh',
    'en',
    'en',
    'en',
  ]);
});

it.each([
  ['1 bis 3', '1-3'],
  ['10, 9 bis 5', '#10-#5'],
  ['3, 2, 1', '3, 2, 1'],
  ['1 bis', '1 bis'],
])('keeps the pages of %j when German gives way to English', (spec, respelled) => {
  expect(respell(spec, { pageCount: 40, locale: locales.de }, { pageCount: 40 })).toBe(respelled);
});
