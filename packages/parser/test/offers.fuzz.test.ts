// What a diagnostic offers to type, as its fix or its `keep`, in every locale.

import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { finish } from '../src/diagnostics/finish.js';
import { applyFixes, parsePages, type Diagnostic, type ParseOptions } from '../src/index.js';
import { lexiconOf } from '../src/language/lexicon.js';
import { PAGE_COUNT, requests, WORDINGS } from './clauses.js';
import { keepOf, LOCALES, notation, wordSoup } from './support.js';

const actual = await vi.importActual<{ finish: typeof finish }>('../src/diagnostics/finish.js');
vi.mock('../src/diagnostics/finish.js', { spy: true });

const numRuns = Number(process.env.RUNS ?? 1500) / 10;

/** The pages that the text is read as, even where it is prose in doubt. */
function literalPages(text: string, options: ParseOptions) {
  vi.mocked(finish).mockImplementationOnce((...[typed, report, messages, , trial]) =>
    actual.finish(typed, report, messages, 'none', trial),
  );
  const result = parsePages(text, { ...options, ambiguous: 'warn' });
  vi.mocked(finish).mockReset();
  return result.ok ? String(result.selection) : undefined;
}

function offersOf(found: Diagnostic) {
  return [found.fix, keepOf(found)].filter((offer) => offer !== undefined);
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[a-z]{2,}/g) ?? [];

describe.each(LOCALES)('in $tag', (locale) => {
  const options = { pageCount: PAGE_COUNT, locale };
  const request = requests(WORDINGS[locale.tag]!);
  const texts = fc.oneof(
    request.map(({ text }) => text),
    wordSoup(locale),
    notation,
  );

  it("an offer has the locale's words, and starts with no comma", () => {
    const { entries } = lexiconOf(locale.words);
    const own = entries.flatMap(({ owner, spelling }) => (owner === locale.words ? wordsIn(spelling) : []));
    let offered = 0;
    fc.assert(
      fc.property(texts, fc.constantFrom(0, 0, 3), (text, offset) => {
        for (const found of parsePages(text, { ...options, offset }).diagnostics) {
          for (const { replacement } of offersOf(found)) {
            offered++;
            const isNew = (word: string) => !text.toLowerCase().includes(word) && !own.includes(word);
            expect(wordsIn(replacement).filter(isNew)).toEqual([]);
            expect(replacement).not.toMatch(/^\s*[,，、]/);
          }
        }
      }),
      { numRuns },
    );
    expect(offered).toBeGreaterThan(numRuns / 10);
  });

  it('a keep leaves the pages as they were read', () => {
    let kept = 0;
    fc.assert(
      fc.property(texts, (text) => {
        const pages = literalPages(text, options);
        if (pages === undefined) return;
        for (const found of parsePages(text, options).diagnostics) {
          const fix = keepOf(found);
          if (!fix) continue;
          kept++;
          expect(literalPages(applyFixes(text, [{ ...found, fix }]), options)).toBe(pages);
        }
      }),
      { numRuns },
    );
    expect(kept).toBeGreaterThan(numRuns / 30);
  });

  it('no way through the offers brings back a page that was removed', () => {
    const reached = (text: string, rounds: number): number[] => {
      const result = parsePages(text, options);
      if (result.ok) return result.selection.toArray();
      const found = result.diagnostics.find((one) => offersOf(one).length > 0);
      if (!found || rounds === 0) return [];
      return offersOf(found).flatMap((fix) => reached(applyFixes(text, [{ ...found, fix }]), rounds - 1));
    };
    fc.assert(
      fc.property(request, ({ text, removed }) => {
        expect(reached(text, 3).filter((page) => removed.includes(page))).toEqual([]);
      }),
      { numRuns },
    );
  });

  it('a doubt that offers nothing says how to write pages', () => {
    for (const text of ['!3, 1-10, 12', '1-5, !8', 'after 5 but before 10']) {
      const bare = parsePages(text, options).diagnostics.filter((found) => offersOf(found).length === 0);
      expect(bare.map(({ message }) => message)).toContainEqual(expect.stringMatching(/[.。] ?\S.*[.。]$/));
    }
  });
});
