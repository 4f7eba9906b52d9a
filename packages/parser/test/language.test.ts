import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import {
  applyFixes,
  describePages,
  pagesSchema,
  parsePages,
  parsePagesOrThrow,
  parseSpec,
  resolveSpec,
  renderDiagnostics,
  SpecError,
  specSchema,
  type Spec,
  type ParseOptions,
} from '../src/index.js';
import { codes, LABELS, outcome, readCases } from './support.js';

interface Case {
  spec: string;
  options: ParseOptions;
  pages?: number[];
  errors?: string[];
  warnings?: string[];
  groups?: number[][];
  at?: string;
  fixed?: string;
}

const TEN = { pageCount: 10 };

it.each(readCases('specs') as Case[])('reads $spec with $options', (row) => {
  const options = { ...row.options, ambiguous: 'warn' } as const;
  const result = parsePages(row.spec, options);
  const { diagnostics } = result;
  expect(outcome(row.spec, options)).toEqual(row.pages ?? row.errors);
  if (row.pages) expect(codes(diagnostics, 'warning')).toEqual(row.warnings ?? []);
  if (row.groups) expect(result.ok && result.selection.groups.map((group) => [...group])).toEqual(row.groups);
  if (row.at) expect(row.spec.slice(diagnostics[0]!.start, diagnostics[0]!.end)).toBe(row.at);
  if (row.fixed) expect(applyFixes(row.spec, diagnostics, { warnings: true })).toBe(row.fixed);
});

it.each([
  ['all odd pages', [1, 3, 5, 7, 9]],
  ['odd except 3', [1, 5, 7, 9]],
  ['odd !3', [1, 5, 7, 9]],
  ['all pages except\n2-9', [1, 10]],
  ['page 2 to page 4', [2, 3, 4]],
  ['P.2-p.3', [2, 3]],
  ['2to4', [2, 3, 4]],
  ['2...4 and 6', [2, 3, 4, 6]],
  ['8〜', [8, 9, 10]],
  ['-r8', [1, 2, 3]],
  ['r3-', [8, 9, 10]],
  ['9-last 3', [9, 10, 3]],
  ['last\n3', [10, 3]],
  ['ＬＡＳＴ ２', [9, 10]],
  ['𝟐-𝟒', [2, 3, 4]],
  ['1\u200e0', [10]],
  ['1-10 step 99999999999999999999', [1]],
  ['1-3 -5', ['unexpected-text']],
  ['1 - 3 - 5, x - 2', ['unexpected-text', 'unexpected-text']],
  ['3 pages', ['unexpected-text']],
  ['3 step 2', ['unexpected-text']],
  ['1-5 except', ['unexpected-text']],
  ['all except not 3', ['unexpected-text']],
  ['2..', ['unexpected-text']],
  ['2²', ['unexpected-text']],
  ['1-9 step -1', ['bad-step']],
  ['first 0', ['page-zero']],
  ['0-15', ['page-zero']],
])('reads %j in ten pages', (text, expected) => {
  expect(outcome(text, TEN)).toEqual(expected);
});

it.each([
  ['0-15', '1-10'],
  ['15-8', '10-8'],
  ['14-1 step 3', '8-1 step 3'],
  ['last 11', 'last 10'],
  ['r12-r9', 'r10-r9'],
  ['1-9 stpe 2', '1-9 step 2'],
  ['odd 3', 'odd, 3'],
  ['odd 1-3 5-9', '1-3 odd, 5-9'],
  ['1, 2, 3...', '1, 2, 3-'],
  ['0-10 step 5', '5-10 step 5'],
  ['1-3 odd 5-9', '1-3 odd, 5-9'],
  ['0-2, lst, 9-12', '1-2, last, 9-10'],
])('repairs %j to %j', (text, fixed) => {
  expect(applyFixes(text, parsePages(text, TEN).diagnostics)).toBe(fixed);
});

it.each(['0', '12', '12-15', '11-', 'first 0', '2.5', 'add', 'No 3', '0-3 step 5'])(
  'does not guess at a repair of %j',
  (text) => {
    expect(parsePages(text, TEN).diagnostics.map(({ fix }) => fix)).toEqual([undefined]);
  },
);

it('applies the fix of a warning only when asked', () => {
  expect(applyFixes('last-1', parsePages('last-1', { ...TEN, ambiguous: 'warn' }).diagnostics)).toBe(
    'last-1',
  );
  const fixed = (text: string) => applyFixes(text, parsePages(text).diagnostics, { warnings: true });
  expect(['1,200-1,300', '950-1,050', '1,000-1,200'].map(fixed)).toEqual([
    '1200-1300',
    '950-1050',
    '1000-1200',
  ]);
});

it.each([
  ['3-Jan', /spreadsheet/],
  ['2024-03-01', /spreadsheet/],
  ['first 2-5', /has a range where a count belongs/],
  ['3 step 2', /must follow a range/],
  ['except 3', /^"except 3" depends on the page count/],
  ['0-3', /^[^+]*count from 1\. Did you mean "1-3"\?$/],
  ['0', /add 1 to every page/],
  ['1,000', /no separators.*"1000"/],
  ['1-9999999999', /999999/],
])('explains %j', (text, message) => {
  expect(parsePages(text).diagnostics[0]!.message).toMatch(message);
});

it('never moves a page when it clips', () => {
  const clip = { ...TEN, pastEnd: 'clip' } as const;
  expect(outcome('r15-r1 step 3', clip)).toEqual([2, 5, 8]);
  expect(outcome(`${'9'.repeat(400)}-8`, clip)).toEqual([10, 9, 8]);
  expect(outcome(`${'9'.repeat(30)}-1 step 3`, clip)).toEqual(['past-end']);
});

it('checks order and repeats in what is left after removals', () => {
  expect(outcome('5, 1, !5', { ...TEN, order: 'error' })).toEqual([1]);
  expect(outcome('1-3, !2, 2', { ...TEN, repeats: 'error' })).toEqual([1, 3, 2]);
  expect(outcome('2, 2, x, 1', { order: 'error', repeats: 'error' })).toEqual([
    'repeated-page',
    'unexpected-text',
    'out-of-order',
  ]);
});

describe('labels', () => {
  const fixed = (text: string, labels = LABELS) => applyFixes(text, parsePages(text, { labels }).diagnostics);

  it('takes any label in brackets, and prefers an exact match', () => {
    const labels = ['a]\\', 'x, y', '', 'Cover', 'cover', '序', '3p'];
    expect(outcome('[a\\]\\\\], [x, y], [], cover, Cover, 序, 3p', { labels })).toEqual([
      1, 2, 3, 5, 4, 6, 7,
    ]);
    expect(parsePages('COVER', { labels }).diagnostics).toMatchObject([
      { code: 'ambiguous-label', params: { pages: '4, 5' } },
    ]);
  });

  it('offers brackets, the nearest label or the nearest keyword', () => {
    expect(['A-1-A-3', 'a-1 to last', '[B-1]', 'evn', '[ii'].map((text) => fixed(text))).toEqual([
      '[A-1]-[A-3]',
      '[A-1] to last',
      '[A-1]',
      'even',
      '[ii]',
    ]);
    expect([fixed('1.2', ['1.1', '1.2']), fixed('1-2', ['1-1', '1-2']), fixed('o-p', ['o', 'p'])]).toEqual([
      '[1.2]',
      '[1-2]',
      'o-[p]',
    ]);
  });

  it('does not take another number for a slip', () => {
    expect(['viii', '[A-10]', 'A-1-3', 'A-1-'].map((text) => fixed(text, ['', 'iii', 'A-1', 'A-3']))).toEqual(
      ['viii', '[A-10]', '[A-1]-[A-3]', '[A-1]-'],
    );
  });

  it('names both ways out of a range that is a label too', () => {
    const labels = ['2-4', '2', '3', '4'];
    expect(parsePages('2-4', { labels }).diagnostics[0]!.message).toMatch(/"\[2-4\]".*"#2-#4"/);
    expect(parsePages('2-4', { labels, numbering: 'labels' }).diagnostics[0]!.message).toContain('"[2]-[4]"');
  });

  it('calls only a word in the place of a page a missing label, and gives an example either way', () => {
    const found = ['3 oder 5', '3 or 5', '3, Anhang'].map(
      (text) => parsePages(text, { labels: LABELS }).diagnostics[0]!,
    );
    expect(found.map(({ code }) => code)).toEqual(['unexpected-text', 'unexpected-text', 'unknown-label']);
    for (const { message } of found) expect(message).toContain('1-3, 5');
  });

  it('notices a label of several words', () => {
    const labels = ['Table of Contents', 'Page 1', 'Page 2'];
    expect(fixed('3, table of contents', labels)).toBe('3, [Table of Contents]');
    expect(parsePages('Page 2', { labels, ambiguous: 'warn' })).toMatchObject({
      ok: true,
      diagnostics: [{ code: 'keyword-is-label', fix: { replacement: '[Page 2]' } }],
    });
  });

  it('reads 0 as a label, and numbers as physical where there are no labels', () => {
    expect(outcome('0-01', { labels: ['x', '0', '1'], numbering: 'labels' })).toEqual([2, 3]);
    expect(outcome('2', { labels: null, numbering: 'labels' })).toEqual([2]);
  });

  it('sees a change to the same array', () => {
    const labels = ['a', 'b'];
    expect(outcome('a', { labels })).toEqual([1]);
    expect(outcome('a', { labels: labels.reverse() })).toEqual([2]);
  });
});

describe('the entry points', () => {
  it('resolve one spec against many documents', () => {
    const parsed = parseSpec('2-last');
    const lengths = [3, 999_999].map((pageCount) => {
      const result = parsed.ok && resolveSpec(parsed.spec, { pageCount });
      return result && result.ok && result.selection.length;
    });
    expect(lengths).toEqual([2, 999_998]);
    expect(codes(parseSpec('0, evn, 1-5 step 0').diagnostics, 'error')).toEqual([
      'page-zero',
      'unexpected-text',
      'bad-step',
    ]);
  });

  it('remember every option of a Spec but the document, unless resolveSpec is given its own', () => {
    const pagesOf = (text: string, first: ParseOptions, then: ParseOptions) => {
      const parsed = parseSpec(text, first);
      const result = parsed.ok ? resolveSpec(parsed.spec, then) : parsed;
      return result.ok ? result.selection.toArray() : codes(result.diagnostics, 'error');
    };
    const printed = { labels: LABELS, numbering: 'labels' } as const;
    expect(pagesOf('1-2', printed, { labels: LABELS })).toEqual([5, 6]);
    expect(pagesOf('1-2', printed, { labels: LABELS, numbering: 'physical' })).toEqual([1, 2]);
    expect(pagesOf('1-2', printed, { pageCount: 9, offset: 1 })).toEqual([2, 3]);
    expect(pagesOf('1-2', { offset: 1 }, printed)).toEqual([5, 6]);
    expect(pagesOf('9-12, 1, 1', { pastEnd: 'clip', order: 'sort', repeats: 'drop' }, TEN)).toEqual([
      1, 9, 10,
    ]);
    expect(pagesOf('', { allowEmpty: true }, TEN)).toEqual([]);
    expect(pagesOf('all', { maxPages: 5 }, TEN)).toEqual(['too-large']);
    expect(pagesOf('last', TEN, { pageCount: null })).toEqual(['needs-page-count']);
    expect(parseSpec('1', { order: 'sort' })).not.toEqual(parseSpec('1'));
  });

  it('take a page count of null for none', () => {
    expect(outcome('last', { pageCount: null })).toEqual(['needs-page-count']);
    expect(outcome('last', { pageCount: null, labels: LABELS })).toEqual([10]);
  });

  it("throw the first error's code, with all diagnostics", () => {
    expect(() => parsePagesOrThrow('last-1, 12, x', { ...TEN, ambiguous: 'warn' })).toThrow(
      expect.objectContaining({
        name: 'SpecError',
        code: 'past-end',
        diagnostics: expect.objectContaining({ length: 3 }) as unknown,
      }),
    );
    expect(() => parsePagesOrThrow('x')).toThrow(SpecError);
  });

  it.each([
    { pageCount: 0 },
    { pageCount: 1.5 },
    { pageCount: 1_000_000 },
    { pageCount: '10' },
    { pageCount: 3, labels: ['a'] },
    { labels: [] },
    { labels: [1] },
    { labels: 'abc' },
    { order: 'up' },
    { pastEnd: 'move' },
    { allowEmpty: 1 },
    { maxPages: NaN },
    { dialect: 'qpdf' },
    { ambiguous: 'fail' },
    { offset: 1.5 },
    { offset: 1, numbering: 'labels' },
    { maxSelected: 0 },
    { locale: 'de' },
    { locale: null },
    null,
  ])('throw on the options %j', (options) => {
    expect(thrownCode(() => parsePages('1', options as never))).toBe('invalid-argument');
  });

  it.each<[string, (options: never) => unknown]>([
    ['parsePages', (options) => parsePages('1', options)],
    ['parsePagesOrThrow', (options) => parsePagesOrThrow('1', options)],
    ['parseSpec', (options) => parseSpec('1', options)],
    ['resolveSpec', (options) => resolveSpec((parseSpec('1') as { spec: Spec }).spec, options)],
    ['pagesSchema', pagesSchema],
    ['specSchema', specSchema],
    ['describePages', (options) => describePages([1], options)],
    ['applyFixes', (options) => applyFixes('1', [], options)],
    ['renderDiagnostics', (options) => renderDiagnostics('1', [], options)],
  ])('throw from %s on an unknown option that has a value, and name it', (_, call) => {
    expect(thrownCode(() => call({ pagecount: 10 } as never))).toBe('invalid-argument');
    expect(() => call({ pagecount: 10 } as never)).toThrow('"pagecount"');
    expect(() => call({ pagecount: undefined } as never)).not.toThrow();
  });

  it('throw on what is no text or no spec', () => {
    expect(thrownCode(() => parsePages(3 as never))).toBe('invalid-argument');
    expect(thrownCode(() => resolveSpec('1' as never))).toBe('invalid-argument');
  });
});

it('reports at most 100 diagnostics, errors first, in text order', () => {
  const { diagnostics } = parsePages(`${'12,'.repeat(500)}x,y`, { ...TEN, pastEnd: 'clip' });
  expect(diagnostics.map(({ code }) => code)).toEqual([
    ...span(1, 98).map(() => 'clipped'),
    'unexpected-text',
    'unexpected-text',
  ]);
  expect(diagnostics[0]!.start).toBe(0);
});
