// formatSpec with a Spec, which has no document yet.

import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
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
  dialects,
  parsePages,
  parseSpec,
  resolveSpec,
  SpecError,
  type Dialect,
  type ParseOptions,
  type Spec,
} from '../src/index.js';
import { de } from '../src/locales/index.js';
import { codes, LABELS, nearMiss } from './support.js';

function specOf(text: string, options?: ParseOptions) {
  const parsed = parseSpec(text, options);
  if (!parsed.ok) throw new Error(`${text} should parse`);
  return parsed.spec;
}

/** The text, or the code that is thrown. */
function written(spec: Spec, dialect: Dialect) {
  try {
    return formatSpec(spec, dialect);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return { code: error.code };
  }
}

const NO = { code: 'needs-page-count' };
const ORDER = { code: 'order-not-supported' };

// prettier-ignore
it.each([
  // The spec, then qpdf, pdftk, mutool, ghostscript, chromium and cups, pdfcpu, basic.
  ['1-3, 5', '1-3,5', '1-3 5', '1-3,5', '1-3,5', '1-3,5', '1-3,5', '1-3,5'],
  ['1-10 except 8-', '1-7', '1-7', '1-7', '1-7', '1-7', '1-7', '1-7'],
  ['all', '1-z', '1-end', '1-N', '1-', '1-', '1-', NO],
  ['5-', '5-z', '5-end', '5-N', '5-', '5-', '5-', NO],
  ['1-3, after 7', '1-3,8-z', '1-3 8-end', '1-3,8-N', '1-3,8-', '1-3,8-', '1-3,8-', NO],
  ['odd', '1-z:odd', '1-endodd', NO, 'odd', NO, 'odd', NO],
  ['even', '2-z:odd', '1-endeven', NO, 'even', NO, 'even', NO],
  ['7- odd', '7-z:odd', '7-endodd', NO, 'odd:7-', NO, 'odd,!1-6', NO],
  ['odd, even', NO, '1-endodd 1-endeven', NO, ORDER, ORDER, ORDER, NO],
  ['last', 'z', 'end', 'N', NO, NO, 'l', NO],
  ['last 3', 'r3-z', 'r3-end', '-3-N', NO, NO, 'l-2-', NO],
  ['z-1', 'z-1', 'end-1', 'N-1', ORDER, ORDER, ORDER, NO],
  // In one page, this is a repeat.
  ['1, last', '1,z', '1 end', '1,N', NO, NO, NO, NO],
  // In one page, mutool and Ghostscript would write the page that is left out.
  ['!1', '2-z', '2-end', NO, NO, '2-', '2-', NO],
  ['!last', '1-r2', '1-r2', NO, NO, NO, '1-l-1', NO],
  // In five pages, there is no page 6 to start from.
  ['!5', NO, NO, NO, NO, '1-4,6-', '1-4,6-', NO],
  // In two pages, the others would run backward.
  ['2-r2', NO, NO, NO, NO, NO, '2-l-1', NO],
  ['1- step 100', NO, NO, NO, NO, NO, NO, NO],
  ['first half', NO, NO, NO, NO, NO, NO, NO],
])('writes %j', (text, ...expected) => {
  const tools = [qpdf, pdftk, mutool, ghostscript, chromium, pdfcpu, basic];
  expect(tools.map((dialect) => written(specOf(text), dialect))).toEqual(expected);
  expect(written(specOf(text), cups)).toEqual(expected[4]);
});

it.each([
  ['1-3, 9-', { offset: 12 }, qpdf, '13-15,21-z'],
  ['odd', { offset: 1 }, pdftk, '1-endeven'],
  ['ab Seite 5', { locale: de }, chromium, '5-'],
  ['r2-z', { dialect: qpdf }, mutool, '-2-N'],
  ['5,1-2', { dialect: chromium }, cups, '1-2,5'],
  ['8-', { dialect: chromium }, pdfcpu, '8-'],
  // Chromium drops page 12 from a short document. mutool would take the last page for it.
  ['1,12', { dialect: chromium }, mutool, NO],
  ['1-3', { maxSelected: 3 }, qpdf, '1-3'],
  ['1-4', { maxSelected: 3 }, qpdf, { code: 'too-large' }],
  ['5-', { maxSelected: 300 }, qpdf, NO],
  ['last, !4', { ambiguous: 'error' }, pdftk, { code: 'removes-nothing' }],
  ['1-2', { numbering: 'labels' }, qpdf, NO],
  ['#2-', { numbering: 'labels' }, qpdf, '2-z'],
  ['ii-', { labels: LABELS }, qpdf, NO],
  ['[A-1]', {}, qpdf, NO],
  ['1-3 except 1-3', {}, qpdf, { code: 'selects-nothing' }],
  ['2000000-', {}, qpdf, { code: 'past-end' }],
  ['999990-', {}, qpdf, '999990-z'],
  ['500000, r400000', {}, qpdf, NO],
  ['!1-999990 step 3', {}, chromium, NO],
] as [string, ParseOptions, Dialect, unknown][])(
  'goes by what %j remembers: case %#',
  (text, options, to, expected) => {
    expect(written(specOf(text, options), to)).toEqual(expected);
  },
);

it('keeps a long list open', () => {
  const list = span(1, 5000).map((page) => 3 * page);
  const spec = specOf(`${list.join(', ')}, 20000-`);
  expect(formatSpec(spec, chromium)).toBe(`${list.join()},20000-`);
  expect(thrownCode(() => formatSpec(spec, ghostscript))).toBe('too-large');
});

it('takes a Spec and a dialect from another copy', async () => {
  vi.resetModules();
  const other = await import('../src/index.js');
  expect(other.parseSpec).not.toBe(parseSpec);
  const theirs = other.dialects.find(({ name }) => name === 'qpdf')!;
  const parsed = other.parseSpec('2,r3-z', { dialect: theirs });
  expect(parsed.ok && [formatSpec(parsed.spec, pdftk), formatSpec(specOf('5-'), theirs)]).toEqual([
    '2 r3-end',
    '5-z',
  ]);
});

const fill = (forms: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...forms),
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 }),
    )
    .map(([form, numbers]) => form.replace(/#/g, () => `${numbers.pop()!}`));
const list = (item: fc.Arbitrary<string>, separator: string) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(separator));

const RANGES = '#|#-#|#-|#-|all|r#|last|#-r#|r#-#|r#-r#|last #|first #|after #|second half'.split('|');
const FILTERS = [
  '',
  '',
  '',
  '',
  ' odd',
  ' even',
  ' step 2',
  ' step 3',
  ' step 40',
  ' odd pages',
  ' reversed',
];
const item = fc
  .tuple(fc.constantFrom('', '', '!'), fill(RANGES), fc.constantFrom(...FILTERS))
  .map((parts) => parts.join(''));
const inDialect = (dialect: Dialect, forms: string) =>
  fc.tuple(list(fill(forms.split(' ')), dialect === pdftk ? ' ' : ','), fc.constant({ dialect }));
const typed: fc.Arbitrary<[string, ParseOptions]> = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.tuple(list(item, ', '), fc.record({ offset: fc.constantFrom(0, 0, 0, 1, -2) })),
  },
  fc.tuple(nearMiss, fc.constant({})),
  inDialect(qpdf, '# #-z r#-# z-1 x# xr# #-z:odd z-#:even'),
  inDialect(pdftk, '# #-end odd #-endeven ~# 1-end~r# end-1odd'),
  inDialect(mutool, '# #-N -# N-#'),
  inDialect(ghostscript, '# #- -# odd even odd:#-'),
  inDialect(chromium, '# #- -# #-#'),
  inDialect(pdfcpu, '# #- odd even !# !l l-#- #-l-# !#-'),
);

describe.each(dialects)('what is written for $name', (dialect) => {
  it('means the same pages as the spec, for every page count', () => {
    let accepted = 0;
    const policy = [chromium, cups, ghostscript, pdfcpu].includes(dialect) ? 'error' : 'keep';
    fc.assert(
      fc.property(typed, ([text, options]) => {
        const parsed = parseSpec(text, options);
        const result = parsed.ok && written(parsed.spec, dialect);
        if (!parsed.ok || typeof result !== 'string') return;
        accepted++;
        for (const pageCount of [...span(1, 48), 121, 250, 251]) {
          const meant = resolveSpec(parsed.spec, { pageCount });
          const taken = parsePages(result, { dialect, pageCount, order: policy, repeats: policy });
          const pages = taken.ok ? taken.selection.toArray() : [];
          const mayRefuse = codes(meant.diagnostics, 'warning').includes('clipped') && !taken.ok;
          const isEmpty = codes(meant.diagnostics, 'error').includes('selects-nothing');
          if (isEmpty || (meant.ok && !mayRefuse))
            expect(pages.join(), `${result} in ${pageCount}`).toBe(
              meant.ok ? [...meant.selection].join() : '',
            );
        }
      }),
      { numRuns: Number(process.env.RUNS ?? 150) },
    );
    expect(accepted).toBeGreaterThan(5);
  });
});
