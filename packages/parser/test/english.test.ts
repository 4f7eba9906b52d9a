import { describe, expect, it } from 'vitest';
import { applyFixes, parsePages, parsePagesOrThrow, parseSpec, resolveSpec } from '../src/index.js';
import { codes, outcome } from './support.js';

const TWENTY = { pageCount: 20 };
const pagesOf = (text: string, options = TWENTY) => parsePagesOrThrow(text, options).toArray();

it.each([
  ['1 thru 5', '1-5'],
  ['all but the last three', '1-17'],
  ['odd pages 1-9', '1-9 odd'],
  ['1-10 (except 3)', '1-2, 4-10'],
  ['1-6 (skip 2), 9', '1, 3-6, 9'],
  ['"1-3, 5".', '1-3, 5'],
  ['Thanks! 3-5!', '3-5'],
  ['[[1,3],[5,5]]', '1-3, 5'],
  ['[[1,2,3],[5,7]]', '1-3, 5, 7'],
  ['"page"\r\n"3.0"\r\n"5.0"', '3, 5'],
  ['--pages 5-9', '5-9'],
  ['#page=13', '13'],
  ['pg.7 + pg.9', '7, 9'],
  ['second-to-last page', '19'],
  ['from second to last', '2-20'],
  ['the third page from the end', '18'],
  ['1st 4 pages', '1-4'],
  ['2nd half', '11-20'],
  ['one two three', '1-3'],
  ['after 3 and before 7', '4-6'],
  ['before 3 and after 17', '1-2, 18-20'],
  ['15 and after', '15-20'],
  ['1-6, in reverse', '6-1'],
  ['10-1 in reverse order', '10-1'],
  ['1-10 step 4 reversed', '9, 5, 1'],
  ['odd pages then even pages reversed', '1-19 odd, 20-2 even'],
  ['5 first, then 1-4', '5, 1-4'],
  ['skip 3, print the rest', '1-2, 4-20'],
  ['1-10 except 3, then 15', '1-2, 4-10, 15'],
  ['odd except 3, 11-20', '1, 5-9 odd'],
  ['1, 2, ..., 9', '1-9'],
  ['first and last pages', '1, 20'],
])('reads %j quietly', (text, same) => {
  const result = parsePages(text, TWENTY);
  expect([result.diagnostics, result.ok && result.selection.toArray()]).toEqual([[], pagesOf(same)]);
});

it.each([
  ['one hundred and five', [105]],
  ['twenty-first to twenty-third', [21, 22, 23]],
  ['two thousand three hundred', [2300]],
  ['one-three', [1, 2, 3]],
  ['1-10 except even', [1, 3, 5, 7, 9]],
  ['1-10 except 4-', [1, 2, 3]],
  ['first 2 even pages', [2, 4]],
])('reads %j without a page count', (text, pages) => {
  expect(outcome(text)).toEqual(pages);
});

it.each([
  ['[2:6]', 'slice'],
  ['8ff.', 'no-end'],
  ['2.5', 'decimal'],
  ['xi-xiv', 'label'],
  ['5 pages', 'count'],
  ['one page', 'count'],
  ['please', 'count'],
  ['1-3 (2)', 'two-meanings'],
  ["1'200", 'two-meanings'],
  ['every 5th page', 'two-meanings'],
  ['skip every other page', 'two-meanings'],
  ['second to the last page', 'two-meanings'],
  ['1-3, 5-7 reversed', 'two-meanings'],
  ['1-10 but only odd', 'two-meanings'],
  ['1-10 but odd pages only', 'two-meanings'],
  ['not just 3', 'two-meanings'],
  ['First, print page 3', 'two-meanings'],
  ['[1,5)', 'unclosed-bracket'],
])('refuses %j as %s', (text, reason) => {
  const [first] = parsePages(text, { ...TWENTY, allowEmpty: true }).diagnostics;
  expect(first).toMatchObject({ code: 'unexpected-text', params: { reason } });
  expect(first!.fix).toBeUndefined();
});

it.each([
  ['Hi team, could you send over pages 11 to 13 when you get a sec?', 'pages 11 to 13'],
  ['p. 1 (cover letter), pp. 5-7 (invoice)', 'p. 1, pp. 5-7'],
  ['Pages to sign:\n- 3\n- 5', '- 3\n- 5'],
  ['page 3 of 12', 'page 3'],
  ['[1, 2', '[1, 2]'],
  ['all 20 pages', 'all'],
  ['2, 4, 6...', '2, 4, 6- step 2'],
  ['pahe 4', 'page 4'],
  ['1 untill 4', '1 until 4'],
])('offers for %j the fix %j', (text, fixed) => {
  const { ok, diagnostics } = parsePages(text, TWENTY);
  expect([ok, applyFixes(text, diagnostics)]).toEqual([false, fixed]);
});

it.each([
  '1 al 3',
  '1. 10-12',
  'past 5',
  '1-3 x2',
  '1-3 (2 copies)',
  '1-3, abc, 5',
  'pages 1-3, glossary',
  'pages 1-3 and the glossary',
  'cover to page 5',
  'the table from page 3',
  'remove page 3',
  "page 3 isn't needed",
  'all pages with images',
  'page 2 of the appendix',
  'figures 1-3',
  'tout sauf la page 3',
  '1, 2, 4, ..., 16',
])('offers no fix for %j, as any could change its meaning', (text) => {
  const { ok, diagnostics } = parsePages(text, TWENTY);
  expect([ok, diagnostics.filter(({ fix }) => fix)]).toEqual([false, []]);
});

it('names the real cause of a bracket that is no label', () => {
  expect(parsePages('[21-48]', TWENTY).diagnostics).toMatchObject([{ code: 'past-end' }]);
  expect(outcome('[2-4]', { labels: ['i', 'ii', '1', '2'] })).toEqual([2, 3, 4]);
  expect(outcome('[1]-[3]', TWENTY)).toEqual(['unknown-label']);
});

describe('offset', () => {
  it.each([
    ['1-3', 12, [13, 14, 15]],
    ['0, 2', 1, [1, 3]],
    ['101-102', -100, [1, 2]],
    ['0-4 even', 1, [1, 3, 5]],
    ['first 2 odd pages', 1, [2, 4]],
    ['#1-#4 even, #3, first, last, the 2nd page', 1, [2, 4, 3, 1, 20, 2]],
  ])('reads %j with %i', (text, offset, pages) => {
    expect(outcome(text, { ...TWENTY, offset })).toEqual(pages);
  });

  it('speaks of the numbers as typed', () => {
    expect(parsePages('5-15', { ...TWENTY, offset: 12 }).diagnostics).toMatchObject([
      { code: 'past-end', params: { lastPage: 8, reason: 'offset' }, fix: { replacement: '5-8' } },
    ]);
    expect(parsePages('95-103', { ...TWENTY, offset: -100 }).diagnostics).toMatchObject([
      { params: { firstPage: 101, lastPage: 120 }, fix: { replacement: '101-103' } },
    ]);
  });

  it('stays with a Spec', () => {
    const parsed = parseSpec('0-1', { offset: 1 });
    const result = parsed.ok ? resolveSpec(parsed.spec, TWENTY) : parsed;
    expect(result.ok && result.selection.toArray()).toEqual([1, 2]);
  });
});

it('caps the pages that are left with maxSelected', () => {
  expect(outcome('all except 3-', { ...TWENTY, maxSelected: 2 })).toEqual([1, 2]);
  expect(outcome('1, 1, 2', { maxSelected: 2, repeats: 'drop' })).toEqual([1, 2]);
  expect(parsePages('1, 2-3, 4', { maxSelected: 2 }).diagnostics).toMatchObject([
    { code: 'too-large', params: { limit: 2, reason: 'selected' }, start: 3, end: 6 },
  ]);
});

it('finds doubts without a document', () => {
  for (const text of ['1-10, -3', 'all, -3', '71-2', '[1, -1]'])
    expect(codes(parseSpec(text, { ambiguous: 'error' }).diagnostics, 'error')).toHaveLength(1);
  expect(parseSpec('last, 5- except 2', { ambiguous: 'error' }).ok).toBe(true);
});
