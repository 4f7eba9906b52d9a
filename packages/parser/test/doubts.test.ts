import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyFixes, describePages, parsePages, parsePagesOrThrow, type ParseOptions } from '../src/index.js';
import { de, es, fr, ja, ru, zh } from '../src/locales/index.js';
import * as mini from '../src/mini/index.js';
import { codes, keepOf, outcome } from './support.js';

const LABELS = { labels: ['i', 'ii', 'iii', '1', '2', '3', '4', '5', 'S1', 'S2', 'S3', 'z'] };
const PRINTED = { ...LABELS, numbering: 'labels' } as const;
const LONG = { pageCount: 20_000 };

const DOUBTS: [text: string, code: string, fixed: string | undefined, options?: ParseOptions][] = [
  ['12-5', 'looks-abbreviated', '12-15'],
  ['pp. 30-1', 'looks-abbreviated', 'pp. 30-31', LONG],
  ['1496-504', 'looks-abbreviated', '1496-1504', LONG],
  ['198-03', 'looks-abbreviated', '198-203', LONG],
  ['12-5', 'looks-abbreviated', '12-15', { pageCount: 20, offset: 2 }],
  ['12,345', 'looks-like-thousands', '12345', LONG],
  ['3,120', 'looks-like-thousands', '3120', {}],
  ['1 200', 'looks-like-thousands', '1200', LONG],
  ['end-12', 'looks-like-subtraction', 'r13'],
  ['-1', 'looks-counted-back', 'last'],
  ['1-3, -1', 'looks-counted-back', '1-3, last'],
  ['5--2', 'looks-counted-back', '5-r2'],
  ['all, -1', 'looks-like-removal', 'all, !1'],
  ['1-10, !3, 5', 'looks-like-removal', '1-10, !3, !5'],
  ['not 3, 1-10', 'removal-scope', '1-10, not 3'],
  ['1-10 except 3; 8-15', 'removal-scope', '1-10, 8-15 except 3'],
  ['not page 5, page 6', 'removal-scope', undefined],
  ['1-4 and 9-12, odd', 'looks-like-phrase', undefined],
  ['1--,3', 'looks-cut', '1-3'],
  ['3\n-7', 'looks-cut', '3-7'],
  ['- 3', 'stray-dash', '3'],
  ['--pages 3', 'stray-dash', '3'],
  ['Page - 3', 'stray-dash', 'Page 3'],
  ['1,3..19', 'looks-like-sequence', '1,3-19 step 2'],
  ['20, 17, 14...2', 'looks-like-sequence', '20, 17, 14-2 step 3'],
  ['last: 3', 'unclear-colon', 'last 3'],
  ['12:3', 'unclear-colon', undefined],
  ['odd, 1-9', 'looks-like-phrase', '1-9 odd'],
  ['last odd', 'looks-like-phrase', 'last odd page'],
  ['last 4 odd', 'looks-like-phrase', 'last 4 odd pages'],
  ['2 last', 'looks-like-phrase', 'last 2'],
  ['all 1-3', 'looks-like-phrase', '1-3'],
  ['first and last 3', 'looks-like-phrase', 'first 3, last 3'],
  ['last page first', 'looks-like-phrase', undefined],
  ['5-9 first', 'looks-like-phrase', undefined],
  ['last pages', 'looks-like-phrase', undefined],
  ['R795--R804', 'looks-like-label', undefined, LONG],
  ['S1-3', 'looks-like-label', '[S1]-[S3]', LABELS],
  ['S1-3', 'looks-like-label', '[S1]-[S3]', PRINTED],
  ['1-2, ii', 'looks-like-label', '[1]-[2], ii', LABELS],
  ['2-5 odd', 'physical-parity', '3-5 step 2', PRINTED],
  ['odd', 'physical-parity', undefined, PRINTED],
  ['z', 'keyword-is-label', '[z]', LABELS],
];

it.each(DOUBTS)(
  'doubts %j as %s, and names a quiet spelling of the same pages',
  (text, code, fixed, options = { pageCount: 20 }) => {
    const result = parsePages(text, { ...options, ambiguous: 'warn' });
    expect(result).toMatchObject({ ok: true, diagnostics: [{ code, severity: 'warning' }] });
    const { start, end, params, message } = result.diagnostics[0]!;
    expect(applyFixes(text, result.diagnostics, { warnings: true })).toBe(fixed ?? text);

    const { keep } = params as { keep: string };
    expect(message).toContain(`"${keep}"`);
    const kept = parsePagesOrThrow(text.slice(0, start) + keep + text.slice(end), options);
    expect([...kept]).toEqual(result.ok && [...result.selection]);
  },
);

it.each([
  '99,100,101',
  '100,200',
  '1-12,100-120',
  '1, 200',
  '30-1',
  '20-2 even',
  '1 3 last',
  '1-9 and 5',
  '8-9, -2',
  'page 1, page 3-4, page 6...9',
])('leaves %j in peace', (text) => {
  expect(parsePages(text, text.includes('last') ? { pageCount: 9 } : {}).diagnostics).toEqual([]);
});

it('makes a doubt an error in a text of ordinary words, even when asked to warn', () => {
  expect(parsePages('pgs 71-2', { ambiguous: 'warn' })).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'looks-abbreviated', severity: 'error', fix: { replacement: '71-72' } }],
  });
  expect(parsePages('odd pages but not 4', { pageCount: 9, ambiguous: 'warn' }).ok).toBe(true);
});

describe.each([
  ['the full parser', parsePages],
  ['mini', mini.parsePages],
])('%s', (_, parse) => {
  it.each([
    ['95,108', undefined],
    ['2,5,110', undefined],
    ['3,120-125,200', undefined],
    ['1,200,last', 2000],
    [`1,200, ${'15, '.repeat(50)}7,8`, undefined],
    ['1 3 200', undefined],
    ['1-5,100-102', 6000],
    ['1,200', 900],
    ['001,002', 40],
    ['7--7', 20],
    ['odd, !last', 10],
    ['1-3, !last-end', 10],
  ])('has no doubt about %j of %s pages', (text, pageCount) => {
    expect(parse(text, { pageCount }).diagnostics).toEqual([]);
  });

  it.each([
    ['3,120', undefined, 'looks-like-thousands'],
    ['2, 5, 3,120', undefined, 'looks-like-thousands'],
    ['95,108', 100_000, 'looks-like-thousands'],
    ['12,345-12,350', undefined, 'looks-like-thousands'],
    ['12345-12,350', undefined, 'looks-like-thousands'],
    ['3, 10,120–11,125', undefined, 'looks-like-thousands'],
    ['1,001', 640, 'looks-like-thousands'],
    ['4,7,1,020', 30, 'looks-like-thousands'],
    ['１，００１', 640, 'looks-like-thousands'],
    ['1,200-1,300,5', 2000, 'looks-like-thousands'],
    ['1,200,1,300', 2000, 'looks-like-thousands'],
    ['2 100 2 450', undefined, 'looks-like-thousands'],
    ['950-1,200,5', 2000, 'looks-like-thousands'],
    ['36-9,120,130', undefined, 'looks-abbreviated'],
    ['123-45,200', undefined, 'looks-abbreviated'],
    ['7--6', 20, 'looks-counted-back'],
    ['1-3, !9-', 10, 'removes-nothing'],
  ])('doubts %j of %s pages', (text, pageCount, code) => {
    expect(codes(parse(text, { pageCount }).diagnostics, 'error')).toContain(code);
  });

  it('doubts at most 1 in 100 rising lists that have no spaces', () => {
    const item = fc.tuple(fc.integer({ min: 1, max: 120 }), fc.constantFrom(0, 0, 1, 4, 15));
    const lists = fc.sample(fc.noBias(fc.array(item, { minLength: 2, maxLength: 8 })), 3000).map((items) => {
      let page = 0;
      return items.map(([gap, more]) => (more ? `${(page += gap)}-${(page += more)}` : (page += gap))).join();
    });
    expect(lists.filter((text) => !parse(text).ok).length).toBeLessThanOrEqual(30);
  });
});

it('reports a doubt after any number of clipped items', () => {
  const { diagnostics } = parsePages(`${'9-30, '.repeat(500)}12-5`, { pageCount: 20, pastEnd: 'clip' });
  expect(codes(diagnostics, 'error')).toEqual(['looks-abbreviated']);
});

it('expands a short end before a doubted comma, and mends the comma from what was typed', () => {
  const options = { abbreviated: 'expand' } as const;
  expect(outcome('108-12,050', { ...options, ambiguous: 'warn' })).toEqual([108, 109, 110, 111, 112, 50]);
  expect(applyFixes('108-12,050', parsePages('108-12,050', options).diagnostics)).toBe('108-12050');
});

it('cuts a long keep in the message only', () => {
  const label = 'Supplementary material, part ';
  const labels = [`${label}1`, `${label}2`, '1'];
  const [found] = parsePages(`[${label}1]-[${label}2], odd`, { labels }).diagnostics;
  expect(found!.params).toMatchObject({ keep: `[${label}1]-[${label}2], then all odd` });
  expect(found!.message).toMatch(/…"\.$/);
});

describe('a citation', () => {
  const labels = Array.from({ length: 60 }, (_, index) => `S${index + 1}`);

  it.each([
    ['104--6', { pageCount: 300 }, [104, 105, 106]],
    ['116---118', { pageCount: 300 }, [116, 117, 118]],
    ['pp. S43–S5, s18-9', { labels }, [43, 44, 45, 18, 19]],
    ['[S11]-[S9]', { labels }, [11, 10, 9]],
  ])('%j is expanded on request', (text, options, pages) => {
    expect(outcome(text, { ...options, abbreviated: 'expand' })).toEqual(pages);
  });

  it.each([
    ['10-2 125', undefined, [10, 11, 12, 125]],
    ['125-6,007', 130, [125, 126, 7]],
  ])('%j is expanded beside a doubt that only warns', (text, pageCount, pages) => {
    expect(outcome(text, { pageCount, abbreviated: 'expand', ambiguous: 'warn' })).toEqual(pages);
  });

  it('is not what a description of falling labels looks like', () => {
    const text = describePages(parsePagesOrThrow('#43-#7'), { labels });
    expect([text, String(parsePagesOrThrow(text, { labels }))]).toEqual(['S43→S7', '#43-#7']);
  });
});

it.each([
  ['1.3.5.7', '1, 3, 5, 7'],
  ['pages 2. 5. 9.', 'pages 2, 5, 9'],
  ['1-3, 5. 7', '1-3, 5, 7'],
  ['2.4-7', '2, 4-7'],
  ['2。5。9', '2, 5, 9'],
  ['1.200', '1200'],
  ...['2.5', '1.2-3.4', '9. 4. 2', '1. 10-12', '2. 7\n8-9', '1-9 except 2. 4', '1-9 except 2, 4. 6'].map(
    (text) => [text, text],
  ),
])('mends the full stops of %j to %j', (text, fixed) => {
  const { ok, diagnostics } = parsePages(text, { pageCount: 2000 });
  expect([ok, applyFixes(text, diagnostics)]).toEqual([false, fixed]);
});

it.each([
  ['奇数ページの最後から2ページ', ja, [9, 11]],
  ['最後の4ページの偶数ページ', ja, [10, 12]],
  ['3ページ目から5ページ', ja, [3, 4, 5, 6, 7]],
  ['5ページから、3ページ', ja, [5, 6, 7]],
  ['3と5以外の奇数ページ', ja, [1, 7, 9, 11]],
  ['奇数页的前三页', zh, [1, 3, 5]],
  ['前三页的奇数页', zh, [1, 3]],
  ['除3以外的奇数页', zh, [1, 5, 7, 9, 11]],
  ['ungerade Seiten die ersten 3', de, [1, 3, 5]],
  ['gerade Seiten: letzte zwei', de, [10, 12]],
  ['gerade Seiten in den ersten 5', de, [2, 4]],
  ['нечётные страницы первые 3', ru, [1, 3, 5]],
  ['pages impaires dans les 5 premières pages', fr, [1, 3, 5]],
  ['páginas pares en las primeras 5', es, [2, 4]],
  ['even pages only the last 4', undefined, [6, 8, 10, 12]],
  ['odd pages (first 3)', undefined, [1, 3, 5]],
  ['odd pages in the first 3', undefined, [1, 3]],
  ['odds of the first 3', undefined, [1, 3]],
  ['odd pages of the first 3', undefined, [1, 3]],
  ['from page 5, 3 pages', undefined, [5, 6, 7]],
  ['ab Seite 2, 4 Seiten', de, [2, 3, 4, 5]],
  ['à partir de la page 5, 3 pages', fr, [5, 6, 7]],
])('reads or repairs %j', (text, locale, pages) => {
  const options = { pageCount: 12, locale };
  expect(outcome(applyFixes(text, parsePages(text, options).diagnostics), options)).toEqual(pages);
});

it.each([
  ['1-9, ungerade', '1-9 ungerade', '1-9, dann alle ungerade'],
  ['1-10 außer 3; 8-12', '1-10, 8-12 außer 3', '!8-12'],
  ['!3, 1-10', '1-10, !3', undefined],
])('offers for %j in German %j, and to keep it %j', (text, fix, keep) => {
  const [found] = parsePages(text, { pageCount: 12, locale: de }).diagnostics;
  expect([found!.fix?.replacement, keepOf(found!)?.replacement]).toEqual([fix, keep]);
});

it.each([
  ['every other page first 3', undefined],
  ['odd pages the first 3 reversed', undefined],
  ['reverse odd pages the first 3', undefined],
  ['odd pages - first 3', undefined],
  ['1ページおきの最初の3枚', ja],
])('refuses %j, and guesses no repair', (text, locale) => {
  const { ok, diagnostics } = parsePages(text, { pageCount: 12, locale });
  expect([ok, applyFixes(text, diagnostics)]).toEqual([false, text]);
});

it.each([
  ['A-23–7', 'A-', '[A-23]–[A-27]'],
  ['A-23-A-7', 'A-', '[A-23]-[A-27]'],
  ['A-23-A-12', 'A-', '[A-23]-[A-12]'],
  ['S 41-5', 'S ', '[S 41]-[S 45]'],
])('writes the end of %j in full as it adds brackets', (text, prefix, fixed) => {
  const labels = Array.from({ length: 60 }, (_, index) => `${prefix}${index + 1}`);
  expect(applyFixes(text, parsePages(text, { labels }).diagnostics)).toBe(fixed);
});
