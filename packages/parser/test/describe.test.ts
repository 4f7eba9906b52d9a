import { createRequire } from 'node:module';
import { PageSet } from '@pages/core';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import {
  describePages,
  parsePages,
  parsePagesOrThrow,
  type DescribeOptions,
  type Locale,
} from '../src/index.js';
import { de, en, es, fr, it as italian, ja, pt, ru, zh } from '../src/locales/index.js';
import { outcome } from './support.js';

const require = createRequire(import.meta.url);

const labels = ['Cover', 'i', 'ii', 'iii', '1', '2', '3', '', 'A-1', 'A-2', 'x', 'x'];

it.each<[spec: string, options: DescribeOptions, text: string]>([
  ['1-3, 5', {}, '1–3, 5'],
  ['1-3, 5', { style: 'sentence' }, 'pages 1–3 and 5'],
  ['4', { style: 'sentence' }, 'page 4'],
  ['1-3, 5', { style: 'citation' }, 'pp. 1–3, 5'],
  ['4', { style: 'citation' }, 'p. 4'],
  ['', { style: 'sentence' }, ''],
  ['7-5, 1, 1', {}, '7–5, 1, 1'],
  ['#36-#9, 10, 9', {}, '36→9, 10, 9'],
  ['1-9 odd, 20-999998 even', {}, '1, 3, 5, 7, 9, 20–999998 step 2'],
  ['3-6', { labels }, 'ii–iii, 1–2'],
  ['1-12', { labels }, 'Cover, i–iii, 1–3, #8, [A-1]–[A-2], #11–#12'],
  ['6-3', { labels }, '2–1, iii–ii'],
  ['321-328, 101-108, 100-104', { abbreviate: 'chicago' }, '321–28, 101–8, 100–104'],
  ['321-328', { abbreviate: 'minimal' }, '321–8'],
  ['1-3, 5', { style: 'sentence', locale: de }, 'Seiten 1–3 und 5'],
  ['1-3, 5', { style: 'citation', locale: de }, 'S. 1–3, 5'],
  ['1-3, 5', { style: 'sentence', locale: es }, 'páginas 1–3 y 5'],
  ['1-3, 5', { style: 'sentence', locale: fr }, 'pages 1–3 et 5'],
  ['1-3, 5', { style: 'sentence', locale: italian }, 'pagine 1–3 e 5'],
  ['4', { style: 'sentence', locale: pt }, 'página 4'],
  ['1-3, 5', { style: 'citation', locale: ru }, 'с. 1–3, 5'],
  ['1-3, 5', { style: 'sentence', locale: ja }, '1–3、5ページ'],
  ['1-3, 5', { style: 'sentence', locale: zh }, '第1–3、5页'],
  ['9, 5', { style: 'sentence', locale: zh, labels }, '页码 [A-1]、1'],
  ['1, 2', { style: 'sentence', locale: fr, labels: ['a', 'S1'] }, 'pages [a] et [S1]'],
  ['1', { labels: ['', '#1'] }, '#01'],
  ['1, 3', { style: 'sentence', labels: ['1', 'and', '2'] }, '[1], [2]'],
])('describes %j with %#', (spec, options, text) => {
  expect(describePages(parsePagesOrThrow(spec, { allowEmpty: true }), options)).toBe(text);
});

it('takes a set, or numbers', () => {
  expect([describePages(new PageSet([5, 1, 2])), describePages([5, 1, 2])]).toEqual(['1–2, 5', '5, 1–2']);
});

it('writes a locale that has only words and messages with those words', () => {
  const nl: Locale = {
    tag: 'nl',
    messages: en.messages,
    words: { ...en.words, page: 'blad(zijde|.)', pages: 'bladzijden', and: 'en' },
  };
  const texts = [[4], [1, 3]].map((pages) => describePages(pages, { style: 'sentence', locale: nl }));
  expect(texts).toEqual(['bladzijde 4', 'bladzijden 1 en 3']);
  expect(outcome(texts[1]!, { locale: nl })).toEqual([1, 3]);
});

it('throws on a page without a label, and on a bad argument', () => {
  expect(thrownCode(() => describePages([13], { labels }))).toBe('past-end');
  for (const options of [{ style: 'long' }, { abbreviate: true }, { locale: 'de' }, { labels: 'i' }, null])
    expect(thrownCode(() => describePages([1], options as never))).toBe('invalid-argument');
  expect(thrownCode(() => describePages('1-3' as never))).toBe('invalid-argument');
});

describe('abbreviations', () => {
  const { PageRangeMangler } = (
    require('citeproc') as {
      Util: { PageRangeMangler: { getFunction: (state: object, type: string) => (range: string) => string } };
    }
  ).Util;
  const firsts = [...span(1, 230), ...span(980, 1120), 1496, 9999, 11_564, 12_991, 13_792];

  it.each([
    ['chicago', 'chicago-16'],
    ['minimal', 'minimal'],
  ] as const)('in the style %s are those of citeproc, and expand again', (abbreviate, format) => {
    const shorten = PageRangeMangler.getFunction(
      { opt: { 'page-range-format': format }, getTerm: () => '–' },
      'page',
    );
    const ranges = firsts.flatMap((first) =>
      [1, 4, 9, 25, 99, 104, 1010].map((more) => ({ first, last: first + more })),
    );
    const ours = ranges.map((range) => describePages([range], { abbreviate }));
    expect(ours).toEqual(ranges.map(({ first, last }) => shorten(`${first}-${last}`)));
    expect(parsePagesOrThrow(ours.join(', '), { abbreviated: 'expand' }).groups.map(String)).toEqual(
      ranges.map(({ first, last }) => `${first}-${last}`),
    );
  });

  it.each([
    ['pp. 123–45', '123-145'],
    ['98-02, 30-1', '98-102, 30-31'],
    ['from 71 to 2', '71-72'],
    ['7-5, #36-#9, 36 down to 9', '7-5, #36-#9, #36-#9'],
    ['#30-#1', '#30-#1'],
  ])("are read in %j as %j under abbreviated: 'expand'", (text, pages) => {
    const result = parsePages(text, { abbreviated: 'expand' });
    expect([result.diagnostics, result.ok && String(result.selection)]).toEqual([[], pages]);
  });

  it('are doubted or expanded between Chinese words too', () => {
    const options = { locale: zh, pageCount: 200 };
    expect(outcome('第123-45页', options)).toEqual(['looks-abbreviated']);
    expect(outcome('第123-5页', { ...options, abbreviated: 'expand' })).toEqual([123, 124, 125]);
  });

  it('are past the end where their full form is', () => {
    expect(outcome('123-45', { abbreviated: 'expand', pageCount: 140 })).toEqual(['past-end']);
  });
});
