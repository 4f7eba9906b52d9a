import { pageRange, PageSet } from '@pages/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import {
  basic,
  chromium,
  cups,
  formatSpec,
  ghostscript,
  mutool,
  pdfcpu,
  pdftk,
  qpdf,
} from '../src/dialects/index.js';
import {
  applyFixes,
  parsePages,
  parsePagesOrThrow,
  parseSpec,
  resolveSpec,
  type Dialect,
} from '../src/index.js';
import { codes, outcome, readCases, validSpec } from './support.js';

interface Recorded {
  spec: string;
  pageCount: number;
  pages?: number[];
  quirk?: true;
}

const ALL = [basic, chromium, cups, ghostscript, mutool, pdfcpu, pdftk, qpdf];
const ASCENDING_ONLY = [chromium, cups, ghostscript, pdfcpu];
const read = (text: string, dialect: Dialect) => outcome(text, { dialect, pageCount: 10, allowEmpty: true });

describe.each([qpdf, pdftk, mutool, ghostscript, chromium])('as recorded from $name', (dialect) => {
  it.each(readCases(`dialects/${dialect.name}`) as Recorded[])(
    '$spec in $pageCount pages',
    ({ spec, pageCount, pages, quirk }) => {
      const result = parsePages(spec, { dialect, pageCount, allowEmpty: true });
      // An accident of the tool may be rejected, but never gives other pages.
      expect(quirk ? [pages, undefined] : [pages]).toContainEqual(
        result.ok ? result.selection.toArray() : undefined,
      );
    },
  );
});

const UNEXPECTED = ['unexpected-text'];
const rules: [Dialect, Record<string, (number | string)[]>][] = [
  [
    basic,
    {
      ' 5 , 1 - 3,3': [5, 1, 2, 3, 3],
      '1 3': UNEXPECTED,
      '1,,3': UNEXPECTED,
      '1,': UNEXPECTED,
      '8-': UNEXPECTED,
      '-3': UNEXPECTED,
      '３': UNEXPECTED,
      odd: UNEXPECTED,
      '7-3': ['out-of-order'],
      '0': ['page-zero'],
      '8-15': ['past-end'],
    },
  ],
  [
    cups,
    {
      '-3,5,8-': [1, 2, 3, 5, 8, 9, 10],
      '1-3,4': [1, 2, 3, 4],
      '9-15,20': [9, 10],
      '12': [],
      '7-3': ['out-of-order'],
      '5,1': ['out-of-order'],
      '15,3': ['out-of-order'],
      '8-,12': ['repeated-page'],
      '8-,3': ['out-of-order'],
      '1-3,3-5': ['repeated-page'],
      '1, 3': UNEXPECTED,
      '1,,3': UNEXPECTED,
      '-': UNEXPECTED,
      '0-3': ['page-zero'],
    },
  ],
  [
    pdfcpu,
    {
      '5,-2,2,9-': [1, 2, 5, 9, 10],
      l: [10],
      'l-1': [9],
      'l-3-': [7, 8, 9, 10],
      'l-12-': [],
      '7-l': [7, 8, 9, 10],
      '7-l-1': [7, 8, 9],
      '-l-7': [1, 2, 3],
      '7-3': [],
      '9-15,20': [9, 10],
      '!3': [],
      '1-4,!2,n3': [1, 4],
      '1-3,!2,2': [1, 2, 3],
      'even,!l': [2, 4, 6, 8],
      '!1-4,odd': [5, 7, 9],
      '!1,1,odd': [1, 3, 5, 7, 9],
      '!odd': UNEXPECTED,
      'l-': UNEXPECTED,
      '1, 3': UNEXPECTED,
      '0': ['page-zero'],
    },
  ],
  [qpdf, { '1-3,1-5,x2-3,x5,3': [1, 2, 3, 1, 4, 3], '1-6,x2:even': [3, 5], '9-r3': [9, 8], x3: UNEXPECTED }],
  [ghostscript, { 'odd:-10,1': ['selects-nothing'], 'odd:4-8': UNEXPECTED }],
  [pdftk, { '1-3 1-3~2': [1, 2, 3, 1, 3], '3even~3 4': [4], '1-3~1-3': ['selects-nothing'] }],
];

describe.each(rules)('the rules of $name', (dialect, cases) => {
  it.each(Object.entries(cases))('%j', (text, expected) => {
    expect(read(text, dialect)).toEqual(expected);
  });
});

describe('reading', () => {
  it.each(ALL)('takes blank text for a mistake in $name', (dialect) => {
    expect([read('', dialect), read(' ', dialect)]).toEqual([['empty-spec'], ['empty-spec']]);
  });

  it.each([
    [mutool, '12', 'moved'],
    [mutool, '0', 'moved'],
    [chromium, '2,11', 'dropped'],
    [cups, '8-15', 'dropped'],
    [pdfcpu, '1,7-3', 'reversed'],
  ])('warns where $name drops or moves a page: case %#', (dialect, text, reason) => {
    expect(parsePages(text, { dialect, pageCount: 10 })).toMatchObject({
      ok: true,
      diagnostics: [{ code: 'clipped', params: { reason } }],
    });
  });

  it("lets the caller's option win", () => {
    expect(outcome('12', { dialect: mutool, pageCount: 10, pastEnd: 'error' })).toEqual(['past-end']);
    expect(outcome('1,12', { dialect: mutool, pageCount: 10, pastEnd: 'clip' })).toEqual([1]);
    expect(outcome('5,1,1', { dialect: chromium, order: 'keep', repeats: 'keep' })).toEqual([5, 1, 1]);
    expect(outcome('5,1', { dialect: cups, order: 'sort' })).toEqual([1, 5]);
  });

  it.each([
    [mutool, '1-3, 5', '1-3,5'],
    [qpdf, '1–3,8-', '1-3,8-z'],
    [pdftk, '1-3,5-last', '1-3 5-end'],
    [chromium, '7-3,8-last', '3-7,8-'],
  ])('repairs text into the spelling of $name', (dialect, text, fixed) => {
    expect(applyFixes(text, parsePages(text, { dialect, pageCount: 10 }).diagnostics)).toBe(fixed);
  });

  it.each([
    [qpdf, 'odd', /In qpdf, pages are written like 1-3,5,r2-z/],
    [pdftk, 'B1-3', /names a file/],
    [pdftk, '1-3east', /rotates/],
  ])('explains a failure in $name', (dialect, text, message) => {
    expect(parsePages(text, { dialect }).diagnostics[0]!.message).toMatch(message);
  });

  it('remembers the dialect in a Spec', () => {
    const parsed = parseSpec('-3', { dialect: mutool });
    if (!parsed.ok) throw new Error('the spec should parse');
    const result = resolveSpec(parsed.spec, { pageCount: 10 });
    expect(result.ok && [...result.selection]).toEqual([8]);
    expect(thrownCode(() => resolveSpec(parsed.spec, { dialect: qpdf }))).toBe('invalid-argument');
  });
});

describe.each(ALL)('writing for $name', (dialect) => {
  it('reads back as the same pages without a warning, or is refused for its order', () => {
    fc.assert(
      fc.property(fc.oneof(validSpec(30), validSpec(400)), ({ text }) => {
        const selection = parsePagesOrThrow(text, { pageCount: 400, allowEmpty: true, ambiguous: 'warn' });
        fc.pre(selection.length > 0);
        for (const pages of [selection, selection.toSet()]) {
          const expected = [...pages];
          if (
            ASCENDING_ONLY.includes(dialect) &&
            expected.some((page, i) => page <= (expected[i - 1] ?? 0))
          ) {
            expect(thrownCode(() => formatSpec(pages, dialect))).toBe('order-not-supported');
            continue;
          }
          // The shortest document that has these pages shows up any page that is named only as a filler.
          for (const pageCount of [Math.max(...expected), 500]) {
            const back = parsePages(formatSpec(pages, dialect), { dialect, pageCount });
            expect([back.ok && back.selection.toArray(), codes(back.diagnostics, 'warning')]).toEqual([
              expected,
              [],
            ]);
          }
        }
      }),
      { numRuns: 200 },
    );
  });

  it('never writes an empty string, or a page that it could not read', () => {
    expect(thrownCode(() => formatSpec(new PageSet(), dialect))).toBe('selects-nothing');
    expect(thrownCode(() => formatSpec(parsePagesOrThrow('', { allowEmpty: true }), dialect))).toBe(
      'selects-nothing',
    );
    expect(thrownCode(() => formatSpec(new PageSet([pageRange(1, 2 ** 40)]), dialect))).toBe('past-end');
    expect(thrownCode(() => formatSpec([1] as never, dialect))).toBe('invalid-argument');
  });
});

it.each([
  [qpdf, '1-999999:odd', '1-499,499,503-999:odd'],
  [pdftk, '1-999999odd', '1-499odd 503-999odd'],
  [ghostscript, 'odd:1-999999', 'odd:1-499,odd:503-999'],
  [pdfcpu, 'odd,!1000000-', 'odd,!500-502,!1000-'],
])('keeps every other page short for $name', (dialect, whole, gapped) => {
  expect(formatSpec(parsePagesOrThrow('odd', { pageCount: 999_999 }), dialect)).toBe(whole);
  expect(formatSpec(new PageSet(span(1, 999).filter((page) => page % 2 && page !== 501)), dialect)).toBe(
    gapped,
  );
});

it.each([
  ['1, 11-199 odd, 204-206', 'odd,!2-10,!200-,204-206'],
  ['2, 11-199 odd', [2, ...span(11, 199).filter((page) => page % 2)].join()],
])('writes %j in the order that pdfcpu collect keeps', (text, expected) => {
  expect(formatSpec(parsePagesOrThrow(text), pdfcpu)).toBe(expected);
});

it('refuses a list that is too long for an argument of Ghostscript', () => {
  // 407 pages of four digits and their commas are 2,034 characters.
  const pages = (first: number) => parsePagesOrThrow(`${first}, 1000-2218 step 3`);
  expect(formatSpec(pages(9), ghostscript)).toHaveLength(2036);
  expect(thrownCode(() => formatSpec(pages(10), ghostscript))).toBe('too-large');
});
