import { describe, expect, it } from 'vitest';
import { basic, formatSpec, pdftk, qpdf } from '../src/dialects/index.js';
import { pagesSchema, parsePages, parsePagesOrThrow, parseSpec, type ParseOptions } from '../src/index.js';
import { ja } from '../src/locales/index.js';
import * as mini from '../src/mini/index.js';

/** The number of pages, or else the first diagnostic's reason or code. */
function verdict(result: ReturnType<typeof parsePages | typeof mini.parsePages>) {
  if (result.ok) return result.selection.length;
  const { code, params } = result.diagnostics[0]!;
  return code === 'too-large' ? params.reason : code;
}

const list = (count: number, item: (page: number) => string) =>
  Array.from({ length: count }, (_, i) => item(i + 1)).join(', ');

describe('the limit on words', () => {
  it('is 20,000', () => {
    expect([20_000, 20_001].map((count) => verdict(parsePages(`${'the '.repeat(count)}3`)))).toEqual([
      1,
      'words',
    ]);
  });

  it('holds in a Spec and a schema', () => {
    const text = 'z '.repeat(30_000);
    const refusal = [
      { code: 'too-large', params: { limit: 20_000, reason: 'words' }, start: 0, end: text.length },
    ];
    expect(parseSpec(text).diagnostics).toMatchObject(refusal);
    expect(pagesSchema()['~standard'].validate(text).issues).toMatchObject(refusal);
  });

  it('names the higher limit where numbers and signs pass it', () => {
    expect(parsePages('- 1\n'.repeat(60_000)).diagnostics).toMatchObject([
      { code: 'too-large', params: { limit: 100_000, reason: 'words' } },
    ]);
  });

  // The rules could not read a list this long.
  const pages = list(60_000, String);
  const labels = Array.from({ length: 60_001 }, (_, i) => (i > 0 ? `${i}` : 'A-1'));

  it.each<[string, string, ParseOptions, number | string]>([
    ['words of the notation', 'last, '.repeat(30_000), { pageCount: 9 }, 30_000],
    ['a heading', `Pages:\n${pages}`, {}, 60_000],
    ['brackets', `[${pages}]`, {}, 60_000],
    ['an offset', `page 0, ${pages}`, { offset: 1 }, 60_001],
    ['labels', `page 1, ${pages}`, { labels }, 60_001],
    ['printed numbers', `[A-1], ${pages}`, { labels, numbering: 'labels' }, 60_001],
    [
      'positions among labels such as 1-2',
      list(60_000, (page) => `#${page}`),
      { labels: ['1-2', ...labels] },
      60_000,
    ],
    ['short ends', '12-5, '.repeat(30_000), { abbreviated: 'expand' }, 120_000],
    ['removals', `1-60001, ${list(60_000, (page) => `!${page}`)}`, {}, 1],
    ['"except"', `all except ${pages}`, { pageCount: 60_002 }, 2],
    ['a word that removes backward', `${pages}\n3以外`, { locale: ja }, 59_999],
    ['a typo', `1-9 evn, ${pages}`, {}, 'unexpected-text'],
    ['doubts', '36-9, '.repeat(30_000), {}, 'looks-abbreviated'],
    ['clipping', pages, { pageCount: 10, pastEnd: 'clip' }, 10],
  ])('spares a long list with %s', (_, text, options, expected) => {
    expect(verdict(parsePages(text, options))).toBe(expected);
  });

  it('spares a long Spec in formatSpec', () => {
    const result = parseSpec(`Pages: ${pages}`);
    expect(result.ok && formatSpec(result.spec, qpdf)).toBe('1-60000');
  });
});

describe('the limit on pages that are visited one by one', () => {
  describe.each([
    ['the full parser', parsePages],
    ['mini', mini.parsePages],
  ])('in %s', (_, parse) => {
    it.each([
      ['1-999999, !1-999999 step 3', 'visits'],
      [`${'1-99999, '.repeat(90)}!1-9999 step 3`, 'visits'],
      ['1-100000, !1-100000 step 3', 66_666],
      ['1-999999, !2-999998', 2],
      ['1-999999 step 3', 333_333],
    ])('case %# gives its pages or the refusal', (text, expected) => {
      expect(verdict(parse(text))).toBe(expected);
    });
  });

  it.each<[string, ParseOptions]>([
    ['1-999999 step 3, 5', { repeats: 'drop' }],
    ['1-999999 step 3, 5', { repeats: 'error' }],
    ['1-999999, 1-999999', { order: 'sort' }],
    ['1-999999 step 3, -2', { ambiguous: 'warn' }],
  ])('holds for %j under %j', (text, options) => {
    expect(verdict(parsePages(text, options))).toBe('visits');
  });

  it('rises with maxPages', () => {
    expect(verdict(parsePages('1-150000, 1-150000', { order: 'sort', maxPages: 2e7 }))).toBe(300_000);
  });

  it('does not hold a Spec to the longest document', () => {
    expect(parseSpec('1- step 3, !4').ok).toBe(true);
    expect(parseSpec('1-999999, !1-999999 step 3', { pastEnd: 'clip' }).ok).toBe(true);
  });

  it('hides no mistake', () => {
    expect(verdict(parsePages('0, 1-999999, !1-999999 step 3'))).toBe('page-zero');
  });

  it('holds in formatSpec, where the tool needs a list', () => {
    const pages = parsePagesOrThrow('9-1, 999999-1');
    expect(() => formatSpec(pages, basic)).toThrow(expect.objectContaining({ code: 'too-large' }));
    expect(formatSpec(pages, pdftk)).toBe('9-1 999999-1');
  });
});

describe.each([
  ['the full parser', parsePages],
  ['mini', mini.parsePages],
])('maxSelected in %s', (_, parse) => {
  const pages = list(500, String);

  it('ends the reading once it is sure to be passed', () => {
    expect(parse(`${pages}, 0`, { maxSelected: 9 }).diagnostics).toMatchObject([
      { params: { reason: 'selected' } },
    ]);
  });

  it('waits for a removal', () => {
    expect(verdict(parse(`${pages}, !10-500`, { maxSelected: 9 }))).toBe(9);
  });
});

it('maxSelected waits for a word that removes, and for repeats to be dropped', () => {
  expect(verdict(parsePages(`${list(500, String)} except 10-500`, { maxSelected: 9 }))).toBe(9);
  expect(verdict(parsePages('1-9, '.repeat(200), { maxSelected: 9, repeats: 'drop' }))).toBe(9);
});
