import { expect, it } from 'vitest';
import { applyFixes, parsePages, parsePagesOrThrow, type ParseOptions } from '../src/index.js';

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
