// Laws of the full parser's two readers, in every locale.

import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { parsePages, type ParseOptions, type ParseResult } from '../src/index.js';
import { en } from '../src/locales/index.js';
import { takeShortCut } from '../src/pipeline/short-cut.js';
import { LOCALES, notation, outcome, readCases, wordSoup } from './support.js';

vi.mock('../src/pipeline/short-cut.js', { spy: true });

const numRuns = Number(process.env.RUNS ?? 3000) / 10;

function byTheRules(text: string, options: ParseOptions) {
  vi.mocked(takeShortCut).mockClear().mockReturnValueOnce(0);
  return parsePages(text, options);
}

function view(result: ParseResult) {
  return [result.diagnostics, result.ok && [result.selection, ...result.selection.groups].map(String)];
}

const typed = ['typed', 'typed-more'].flatMap(
  (file) => readCases(file) as { text: string; locale?: string }[],
);

describe.each(LOCALES)('in $tag', (locale) => {
  const options = fc
    .record(
      {
        pageCount: fc.constantFrom(12, 130, 20_000),
        maxPages: fc.constant(40),
        repeats: fc.constant('drop' as const),
      },
      { requiredKeys: [] },
    )
    .map((rest) => ({ ...rest, locale }));

  it('the short cut gives what the rules give', () => {
    let taken = 0;
    fc.assert(
      fc.property(notation, options, (text, given) => {
        const expected = view(byTheRules(text, given));
        expect(view(parsePages(text, given))).toEqual(expected);
        if (vi.mocked(takeShortCut).mock.results.at(-1)!.value === undefined) taken++;
      }),
      { numRuns },
    );
    expect(taken).toBeGreaterThan(numRuns / 20);
  });

  it('the rules go on from a long stretch of notation as if they had read it', () => {
    const list = '7, 2-3, '.repeat(260);
    fc.assert(
      fc.property(fc.oneof(notation, wordSoup(locale)), (end) => {
        const given = { pageCount: 130, locale };
        expect(view(parsePages(list + end, given))).toEqual(view(byTheRules(list + end, given)));
      }),
      { numRuns: numRuns / 20 },
    );
  });

  it('extra spaces change nothing', () => {
    const written = typed.filter((row) => (row.locale ?? 'en') === locale.tag).map(({ text }) => text);
    const outline = (text: string) => {
      const result = parsePages(text, { pageCount: 130, locale });
      return [result.ok && String(result.selection), result.diagnostics.map(({ code }) => code)];
    };
    fc.assert(
      fc.property(fc.oneof(fc.constantFrom(...written), wordSoup(locale), notation), (text) => {
        // One space between digits may be a thousands separator, which two are not.
        const spaced = ` ${text.replace(/(?<!\p{Nd}) | (?!\p{Nd}{3})/gu, '   ')} `;
        expect(outline(spaced)).toEqual(outline(text));
      }),
      { numRuns },
    );
  });

  it('any mix of words gets a result', () => {
    fc.assert(
      fc.property(
        wordSoup(locale),
        fc.constantFrom({ pageCount: 30 }, { labels: ['i', 'a', '1', '2', '3'] }),
        (text, document) => {
          const result = parsePages(text, { ...document, locale });
          expect(result.ok ? result.selection.length : result.diagnostics.length).toBeGreaterThan(0);
        },
      ),
      { numRuns },
    );
  });
});

it("leaves the notation's words to the rules in a locale that gives them another meaning", () => {
  const locale = { ...en, words: { ...en.words, end: 'slut', except: 'end' } };
  expect(outcome('1-3, end', { pageCount: 9, locale })).toEqual(['unexpected-text']);
});
