// A request is read rightly, doubted or refused. It is never read or repaired quietly to other pages.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyFixes, parsePages, type ParseOptions } from '../src/index.js';
import { lexiconOf } from '../src/language/lexicon.js';
import { PAGE_COUNT, requests, WORDINGS } from './clauses.js';
import { LOCALES, readCases } from './support.js';

const numRuns = Number(process.env.RUNS ?? 4000) / 10;

/** The pages that the text gives with no diagnostic, at once or after its fixes. */
function quietPages(text: string, options: ParseOptions) {
  for (let round = 0; round <= 3; round++) {
    const result = parsePages(text, options);
    if (result.ok && result.diagnostics.length === 0) return String([...result.selection]);
    text = applyFixes(text, result.diagnostics, { warnings: true });
  }
  return undefined;
}

describe.each(LOCALES)('in $tag', (locale) => {
  it('clauses in any order never give other pages than they mean', () => {
    let understood = 0;
    fc.assert(
      fc.property(requests(WORDINGS[locale.tag]!), ({ text, meanings }) => {
        const pages = quietPages(text, { pageCount: PAGE_COUNT, locale });
        if (pages === undefined) return;
        understood++;
        expect(meanings).toContain(pages);
      }),
      { numRuns },
    );
    expect(understood).toBeGreaterThan(numRuns / 40);
  });
});

describe('a fix', () => {
  const rows = ['typed', 'typed-more', 'typed-traps']
    .flatMap(
      (file) =>
        readCases(file) as {
          text: string;
          options: ParseOptions;
          locale?: string;
          outcome: string;
          meant: number[];
        }[],
    )
    .filter(({ outcome, text, options }) => outcome === 'repaired' && text.includes(' ') && !options.labels)
    .map(({ text, locale: tag = 'en', meant }) => ({
      text,
      meant,
      locale: LOCALES.find((locale) => locale.tag === tag)!,
    }));
  /** A text that has a fix, with one more piece at a space or at either end. */
  const withPiece = (pieces: (row: (typeof rows)[number]) => string[]) =>
    fc.constantFrom(...rows).chain((row) =>
      fc.tuple(fc.constantFrom(...pieces(row)), fc.nat(row.text.split(' ').length)).map(([piece, at]) => {
        const text = row.text.split(' ').toSpliced(at, 0, piece).join(' ');
        const options = { pageCount: 2000, locale: row.locale };
        const { diagnostics } = parsePages(text, options);
        return { piece, text, options, fixed: applyFixes(text, diagnostics, { warnings: true }) };
      }),
    );

  it('drops no word that could carry meaning', () => {
    const MEANINGFUL = /^(caution|except|not|exceptThis|odd|even|reverse|before|after|everyOther|andSome)$/;
    const words = ({ locale }: (typeof rows)[number]) =>
      lexiconOf(locale.words).entries.flatMap(({ kind, spelling }) =>
        MEANINGFUL.test(kind.roles[0]!) ? [spelling] : [],
      );
    fc.assert(
      fc.property(withPiece(words), ({ piece, text, options, fixed }) => {
        // `send over` is one word, which means what `send` does.
        if (piece === 'over' && /send over/i.test(text)) return;
        // The word is gone where the fix writes its meaning in the notation. Then the pages are not those without it.
        const pages = fixed.includes(piece) ? undefined : quietPages(fixed, options);
        if (pages !== undefined) expect(pages).not.toBe(quietPages(text.replace(piece, ''), options));
      }),
      { numRuns: numRuns * 5 },
    );
  });

  it('drops no number that could be a page', () => {
    fc.assert(
      fc.property(
        withPiece(() => [', 777,', 'and 777', '777-778,']),
        ({ piece, text, fixed }) => {
          // Right after an unknown word, a number belongs to that word, as in `room 12, pages 1-4`.
          const isOwned = piece.startsWith('777') && /\p{L}\.? 777/u.test(text);
          expect(isOwned || fixed.includes('777')).toBe(true);
        },
      ),
      { numRuns: numRuns * 5 },
    );
  });

  it.each([
    'past page 3',
    'underneath page 3',
    'page 3 upward',
    'page 3 northwards',
    'anything prior to page 9',
    'pages 3-5 excepted',
    'ja:5ページ未満',
    'ja:5ページあたり',
    'zh:第5页以上',
    'de:jenseits Seite 3',
    'es:tras la página 3',
    'it:oltre pagina 3',
  ])('is not offered for %j, whose unknown word may say where the pages start or stop', (example) => {
    const [text, tag] = example.split(':').reverse();
    const locale = LOCALES.find((one) => one.tag === tag);
    expect(quietPages(text!, { pageCount: PAGE_COUNT, locale })).toBeUndefined();
  });
});
