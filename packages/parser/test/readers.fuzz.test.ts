// Laws of the full parser's two readers, in every locale.

import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { parsePages, parseSpec, type ParseOptions, type ParseResult } from '../src/index.js';
import { en } from '../src/locales/index.js';
import { readWhole, scannerFor } from '../src/pipeline/short-cut.js';
import { Resolver } from '../src/resolve/resolver.js';
import { LOCALES, nearMiss, notation, outcome, readCases, wordSoup } from './support.js';

vi.mock('../src/pipeline/short-cut.js', { spy: true });

const numRuns = Number(process.env.RUNS ?? 3000) / 10;

function view(result: ParseResult) {
  return [result.diagnostics, result.ok && [result.selection, ...result.selection.groups].map(String)];
}

/** The rules read an item that may be in doubt for its removals without those before it, and may doubt it twice. */
function verdict(result: ParseResult) {
  const isDoubted = result.diagnostics.some(({ code }) => code.includes('remov'));
  return [result.diagnostics[0]?.start, view(isDoubted ? { ...result, diagnostics: [] } : result)];
}

function expectSameByTheRules(read: () => unknown) {
  vi.mocked(scannerFor).mockReturnValue(undefined);
  const expected = read();
  vi.mocked(scannerFor).mockReset();
  vi.mocked(readWhole).mockClear();
  expect(read()).toEqual(expected);
}

const printed = (count: number) => Array.from({ length: count }, (_, i) => `${i + 1}`);
const BOOK = ['i', 'ii', 'iii', ...printed(125), 'A-1', 'A-2'];
const TRICKY = ['End', '2-3', '007', '#3', '1 2', 'and', '２', '5', ...printed(122)];

/** Each way in which a number becomes a page. */
const NUMBERINGS: Record<string, ParseOptions[]> = {
  physical: [{}, { pageCount: 12 }, { pageCount: 130 }, { pageCount: 20_000 }],
  offset: [{ offset: 1 }, { offset: 3, pageCount: 130 }, { offset: -1, pageCount: 2000 }],
  labels: [{ labels: BOOK }, { labels: TRICKY }, { labels: BOOK, offset: 3 }, { labels: BOOK.slice(3) }],
  printed: [BOOK, TRICKY, printed(130).reverse()].map((labels) => ({ labels, numbering: 'labels' })),
};

const policies = fc.record(
  {
    ambiguous: fc.constant('warn' as const),
    abbreviated: fc.constant('expand' as const),
    pastEnd: fc.constant('clip' as const),
    repeats: fc.constant('drop' as const),
    maxPages: fc.constantFrom(40, 400, 1e6),
  },
  { requiredKeys: [] },
);

/** Enough items that the rules leave some to the notation reader. */
const stretch = fc
  .tuple(
    fc.array(
      fc.tuple(
        fc.integer({ min: 1, max: 120 }),
        fc.constantFrom(...'N N N N N N N-M N-M N-M #N M-N N..M N-Modd !N !N-M'.split(' ')),
      ),
      { minLength: 20, maxLength: 45, size: 'max' },
    ),
    fc.constantFrom('N N-M', 'N N-M', 'N N-M #N M-N N..M N-Modd', 'N N-M !N !N-M'),
    fc.constantFrom(', ', ', ', ',', '\n', ' ', ';', '、', '，', '\t', '\u3000'),
    fc.boolean(),
  )
  .map(([items, forms, separator, rises]) =>
    items
      .map(([number, form], index) => {
        const first = rises ? 2 * index + 1 : number;
        const typed = forms.split(' ').includes(form) ? form : 'N';
        return typed.replace('N', `${first}`).replace('M', `${first + 1 + (rises ? 0 : number % 5)}`);
      })
      .join(separator),
  );

const OPENINGS = [
  '',
  '',
  '',
  'Pages:\n',
  'pp. ',
  'all, ',
  '1-125 except ',
  'except ',
  '[',
  'ii, ',
  '1-9 odd, ',
];

describe.each(Object.entries(NUMBERINGS))('with numbers that are %s', (_, documents) => {
  const options = fc
    .tuple(fc.constantFrom(...documents), policies)
    .map(([document, rest]) => ({ ...document, ...rest }));

  it('the short cut gives what the rules give', () => {
    const taken = { adding: 0, removing: 0 };
    const withRemoval = fc.tuple(notation, notation).map(([a, b]) => `1-12, !${a.replace(/,.*/s, '')}, ${b}`);
    const removal = fc.nat(14).map((page) => `2-12, !${page}`);
    fc.assert(
      fc.property(fc.oneof(notation, notation, notation, withRemoval, removal), options, (text, given) => {
        expectSameByTheRules(() => parseSpec(text, given).diagnostics);
        expectSameByTheRules(() => view(parsePages(text, given)));
        if (vi.mocked(readWhole).mock.results[0]!.value) taken[text.includes('!') ? 'removing' : 'adding']++;
      }),
      { numRuns },
    );
    expect(Math.min(taken.adding, taken.removing)).toBeGreaterThan(numRuns / 100);
  });

  it('and so it does where it takes over from them', () => {
    const pushRun = vi.spyOn(Resolver.prototype, 'pushRun');
    const hard = fc.oneof(notation, nearMiss, wordSoup(en), fc.constantFrom('page 3', 'except 7', '36-9'));
    const joint = fc.constantFrom(', ', ', ', '\n', ' ', '');
    const text = fc
      .tuple(fc.constantFrom(...OPENINGS), stretch, joint, hard, joint, stretch)
      .map((pieces) => pieces.join(''));
    let taken = 0;
    fc.assert(
      fc.property(text, options, (typed, given) => {
        pushRun.mockClear();
        expectSameByTheRules(() => verdict(parsePages(typed, given)));
        if (pushRun.mock.calls.length > 0) taken++;
      }),
      { numRuns: numRuns / 10 },
    );
    pushRun.mockRestore();
    expect(taken).toBeGreaterThan(numRuns / 100);
  });
});

it.each<[string, string, ParseOptions]>([
  ['doubts', '36-9, 1, '.repeat(1300), { pageCount: 130, ambiguous: 'warn' }],
  ['clipped items', '5-20, 30, 19-2 step 3, '.repeat(500), { pageCount: 12, pastEnd: 'clip' }],
  ['idle removals', `1-9${', !3'.repeat(300)}, 3, !4`, { ambiguous: 'warn' }],
  ['numbers among labels', `${'1, 2-5, '.repeat(700)}ii`, { labels: BOOK, ambiguous: 'warn' }],
])('the short cut gives what the rules give past the last of the %s that are reported', (_, text, given) => {
  expectSameByTheRules(() => view(parsePages(text, given)));
});

const typed = ['typed', 'typed-more'].flatMap(
  (file) => readCases(file) as { text: string; locale?: string }[],
);

describe.each(LOCALES)('in $tag', (locale) => {
  it('the short cut gives what the rules give', () => {
    const options = fc.constantFrom({ locale }, { pageCount: 130, locale });
    fc.assert(
      fc.property(notation, options, (text, given) =>
        expectSameByTheRules(() => view(parsePages(text, given))),
      ),
      { numRuns: numRuns / 3 },
    );
  });

  it('the rules go on from a long stretch of notation as if they had read it', () => {
    const list = '7, 2-3, '.repeat(260);
    fc.assert(
      fc.property(fc.oneof(notation, wordSoup(locale)), (end) =>
        expectSameByTheRules(() => view(parsePages(list + end, { pageCount: 130, locale }))),
      ),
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
