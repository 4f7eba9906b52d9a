import { PageSet } from '@pages/core';
import { expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import * as full from '../src/index.js';
import { applyFixes, parsePages, parsePagesOrThrow } from '../src/mini/index.js';
import { keepOf } from './support.js';

const TEN = { pageCount: 10 };

it.each([
  ['3, 003, #3', [3, 3, 3]],
  ['2-4, 7-5', [2, 3, 4, 7, 6, 5]],
  ['8-, -2', [8, 9, 10, 1, 2]],
  ['1 – 2; 4—5\r\n7..8、9~', [1, 2, 4, 5, 7, 8, 9, 10]],
  ['1 3 5-6', [1, 3, 5, 6]],
  ['1 and 3 & 5', [1, 3, 5]],
  ['First, LAST, 9-end', [1, 10, 9, 10]],
  ['last-first', span(10, 1)],
  ['all', span(1, 10)],
  ['odd, even', [1, 3, 5, 7, 9, 2, 4, 6, 8, 10]],
  ['all even', [2, 4, 6, 8, 10]],
  ['4-9 odd, 6-1even', [5, 7, 9, 6, 4, 2]],
  ['6- even', [6, 8, 10]],
  ['10-1 step 4', [10, 6, 2]],
  ['1-4, !2-3, 3-5', [1, 4, 3, 4, 5]],
  ['1-4 !2 !3', [1, 4]],
  ['!even', [1, 3, 5, 7, 9]],
  ['２－４，＃６〜８　ＯＤＤ；！３', [2, 4, 7]],
])('reads %j', (text, pages) => {
  expect(parsePagesOrThrow(text, TEN).toArray()).toEqual(pages);
});

it.each(['99,100,101', '1-12,100-120', '1, 200', '30-1', '20-2 even', '1-5, 3-7', '1, 2..9', '1-999999, !5'])(
  'leaves %j in peace',
  (text) => {
    expect(parsePages(text).diagnostics).toEqual([]);
  },
);

it.each([
  ['', 'empty-spec'],
  ['1-3, x, 5', 'unexpected-text'],
  ['1-3-5', 'unexpected-text'],
  ['2.5', 'unexpected-text'],
  ['odd 1-9', 'unexpected-text'],
  ['0', 'page-zero'],
  ['0-5', 'page-zero'],
  ['2, 8-5000', 'past-end'],
  ['5000-1990', 'past-end'],
  ['1-9999999999', 'past-end'],
  ['5000', 'past-end'],
  ['1-9 step 0', 'bad-step'],
  ['1-3, !1-3', 'selects-nothing'],
  ['2-2 odd', 'selects-nothing'],
  ['36-9', 'looks-abbreviated'],
  ['1,200', 'looks-like-thousands'],
  ['last-1', 'looks-like-subtraction'],
  ['-1', 'looks-counted-back'],
  ['5--2', 'looks-counted-back'],
  ['1-10, -3', 'looks-like-removal'],
  ['!3, 1-10', 'looks-like-removal'],
  ['1-10, !3, 5', 'looks-like-removal'],
  ['!1, 7-7 even, 2', 'looks-like-removal'],
  ['1-3, 5 and 7-9 odd', 'looks-like-phrase'],
  ['1-5, !8', 'removes-nothing'],
  ['1-9, odd', 'looks-like-phrase'],
  ['1,3,5...19', 'looks-like-sequence'],
  ['1-,3', 'looks-cut'],
  ['- 3', 'stray-dash'],
])('refuses %j with %s, as the full parser does', (text, code) => {
  const options = { pageCount: 2000, ambiguous: 'error' } as const;
  const [ours, theirs] = [parsePages(text, options), full.parsePages(text, options)].map(({ diagnostics }) =>
    diagnostics.map((found) => found.code),
  );
  expect([ours, theirs]).toEqual([[code], [code]]);
});

it.each(['0-5', '2, 8-15', '15-8', '!8-15', '0-2, 9-12', '12', '11-', '12-15'])(
  'points at the page of %j that does not exist, and repairs it as the full parser does',
  (text) => {
    const [ours, theirs] = [parsePages(text, TEN), full.parsePages(text, TEN)].map(({ diagnostics }) => ({
      shapes: diagnostics.map((found) => ({ ...found, message: typeof found.message })),
      fixed: applyFixes(text, diagnostics),
    }));
    expect(ours).toEqual(theirs);
  },
);

it.each([
  ['5, 123-45', 200, '5, 123-145', '5, 123-#45'],
  ['198–03 odd', undefined, '198–203 odd', '198–#3 odd'],
  ['123-45', 130, undefined, '123-#45'],
  ['all, !last - 2', 20, 'all, !18', 'all, !last - #2'],
  ['last-20', 20, undefined, 'last-#20'],
  ['7-1,200', 2000, '7-1200', '7-1, 200'],
  ['３，１２０', undefined, '3120', '３, １２０'],
  ['1,001', 640, undefined, '1, 001'],
])('offers both readings of %j of %s pages', (text, pageCount, fixed, kept) => {
  const [found] = parsePages(text, { pageCount }).diagnostics;
  const answers = [found!.fix, keepOf(found!)].map((fix) => fix && applyFixes(text, [{ ...found!, fix }]));
  expect(answers).toEqual([fixed, kept]);
  expect(parsePages(fixed ?? kept, { pageCount }).diagnostics).toEqual([]);
  expect(parsePagesOrThrow(kept, { pageCount }).toArray()).toEqual(
    full.parsePagesOrThrow(text, { pageCount, ambiguous: 'warn' }).toArray(),
  );
});

it('takes no thousands mark for the end of a range', () => {
  expect(applyFixes('950-1,050', parsePages('950-1,050').diagnostics)).toBe('950-1050');
});

it('brings back no removed page with a keep', () => {
  const [found] = parsePages('!50, 123-45', { pageCount: 200 }).diagnostics;
  const { diagnostics } = parsePages(`!50, ${keepOf(found!)!.replacement}`, { pageCount: 200 });
  expect(diagnostics).toMatchObject([{ code: 'looks-like-removal' }]);
});

it.each([
  ['-1', '1-3'],
  ['- 3', '1-3'],
  ['3-,7', '3-last'],
  ['1-9, odd', '1-last odd'],
  ['1,3..9', '3-9 step 2'],
  ['1-9, !2, 3', '#3'],
])('says of %j to write it like %j', (text, example) => {
  expect(parsePages(text, TEN).diagnostics[0]!.message).toContain(example);
  expect(parsePages(`1-9, ${example}`, TEN).ok).toBe(true);
});

it('needs the page count for what depends on it', () => {
  for (const text of ['last', '8-', 'odd', '!1'])
    expect(thrownCode(() => parsePagesOrThrow(text))).toBe('needs-page-count');
});

it('keeps to its limits', () => {
  const codeOf = (text: string, options = {}) => parsePages(text, options).diagnostics[0]?.params;
  expect(codeOf('1-5, !2', { maxSelected: 4 })).toBeUndefined();
  expect(codeOf('1-5', { maxSelected: 4 })).toMatchObject({ limit: 4, reason: 'selected' });
  expect(codeOf('1-999999, '.repeat(11))).toMatchObject({ limit: 10_000_000, reason: 'pages' });
  expect(codeOf(' '.repeat(8_000_001))).toMatchObject({ limit: 8_000_000, reason: 'text' });
  expect(parsePages('x,'.repeat(500)).diagnostics).toHaveLength(100);
  expect(parsePagesOrThrow(' , ', { allowEmpty: true }).length).toBe(0);
  expect(parsePagesOrThrow('2', { pageCount: null }).length).toBe(1);
});

it.each([
  { pageCount: 0 },
  { pageCount: 1_000_000 },
  { pageCount: '10' },
  { maxSelected: 1.5 },
  { allowEmpty: 1 },
  { ambiguous: 'warn' },
  { labels: ['i'] },
  { order: 'sort' },
  null,
])('throws on the options %j', (options) => {
  expect(thrownCode(() => parsePages('1', options as never))).toBe('invalid-argument');
});

it('gives a selection that the other packages take', () => {
  const selection = parsePagesOrThrow('5-7, 8, 3-1');
  expect(selection.toRanges({ base: 0 })).toEqual(full.parsePagesOrThrow('5-8, 3-1').toRanges({ base: 0 }));
  expect(new PageSet(selection).toString()).toBe('1-3, 5-8');
  expect(JSON.stringify(selection)).toBe('"5-7, 8, 3-1"');
  expect(full.selectionOf(parsePagesOrThrow('1-999999, 9-2')).slice(-9).toString()).toBe('999999, 9-2');
});

it.each([
  ['!0', 'page-zero'],
  ['1- step 0', 'bad-step'],
])('hides no mistake in %j behind the missing page count, in either parser', (text, code) => {
  for (const parse of [parsePages, full.parsePages])
    expect(parse(text).diagnostics.map((found) => found.code)).toContain(code);
});
