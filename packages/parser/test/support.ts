import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parsePages, type Diagnostic, type Locale, type ParseOptions } from '../src/index.js';
import { lexiconOf } from '../src/language/lexicon.js';
import * as locales from '../src/locales/index.js';

export const LOCALES = Object.values(locales);

export const LABELS = ['i', 'ii', 'iii', 'iv', '1', '2', '3', 'A-1', 'A-2', 'A-3'];

export function readCases(name: string): unknown {
  return JSON.parse(readFileSync(new URL(`cases/${name}.json`, import.meta.url), 'utf8'));
}

export function codes(diagnostics: Diagnostic[], severity: Diagnostic['severity']) {
  return diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(({ code }) => code);
}

/** The pages, or else the error codes. */
export function outcome(text: string, options?: ParseOptions) {
  const result = parsePages(text, options);
  return result.ok ? result.selection.toArray() : codes(result.diagnostics, 'error');
}

/** Text made of the language's own pieces, in any order: mostly near misses. */
export const nearMiss = fc
  .array(
    fc.constantFrom(
      ...'0 1 2 3 5 9 10 12 15 000 200 123 99999999999 r # - - - -- ~ .. : to , , ; ! [ ] \\ . ( " x evn lst thru odd even all first last end z step except and p pp. page pages ii iv A A-1 [A-2] [ii] Jan N l n rend ２ ー ٣ 𝟑 😀'.split(
        ' ',
      ),
      ...'from up until after before between onwards + f. ff. the please only print but skip rest then every other 2nd third twenty one half reversed of pg * • ) { } 3.0 ... etc or chapter zebra nothing comma dash with'
        .split(' ')
        .map((word) => `${word} `),
      ...[' ', ' ', ' ', ' ', ', ', '\n', '\u200e', '\u00a0', '\x1b', '\ud800'],
    ),
    { maxLength: 9 },
  )
  .map((pieces) => pieces.join(''));

export const anyOptions: fc.Arbitrary<ParseOptions> = fc
  .tuple(
    fc.constantFrom({}, { pageCount: 1 }, { pageCount: 10 }, { pageCount: 2000 }, { labels: LABELS }),
    fc.constantFrom(0, 0, 0, 1, 4, -2),
    fc.record(
      {
        numbering: fc.constantFrom('physical', 'labels'),
        pastEnd: fc.constantFrom('error', 'clip'),
        order: fc.constantFrom('keep', 'sort', 'error'),
        repeats: fc.constantFrom('keep', 'drop', 'error'),
        allowEmpty: fc.boolean(),
        ambiguous: fc.constantFrom('warn', 'error'),
      },
      { requiredKeys: [] },
    ),
  )
  .map(([document, offset, rest]) => ({
    ...document,
    ...rest,
    offset: rest.numbering === 'labels' ? 0 : offset,
  }));

/** A valid spec, with the pages of each item worked out naively. Ends may lie up to `beyond` past the document. */
export function validSpec(pageCount: number, beyond = 0) {
  const page = fc.integer({ min: 1, max: pageCount + beyond });
  const filter = fc.constantFrom('', '', 'odd', 'even', 2, 3, 4, 7);
  const item = fc.tuple(page, fc.option(page, { freq: 3 }), filter, fc.nat(3)).map(([from, to, by, roll]) => {
    const removes = roll === 0;
    const pages: number[] = [];
    const direction = (to ?? from) < from ? -1 : 1;
    for (
      let p = from;
      ((to ?? from) - p) * direction >= 0;
      p += direction * (typeof by === 'number' ? by : 1)
    ) {
      if (p <= pageCount && (to === null || by !== (p % 2 ? 'even' : 'odd'))) pages.push(p);
    }
    const tail = to === null ? '' : `-${to} ${typeof by === 'number' ? `step ${by}` : by}`;
    return { text: `${removes ? '!' : ''}${from}${tail}`, removes, pages };
  });
  return fc.array(item, { minLength: 1, maxLength: 8 }).map((items) => {
    let groups = items[0]!.removes ? [Array.from({ length: pageCount }, (_, i) => i + 1)] : [];
    for (const { removes, pages } of items) {
      groups = removes ? groups.map((group) => group.filter((p) => !pages.includes(p))) : [...groups, pages];
    }
    return { text: items.map(({ text }) => text).join(', '), groups };
  });
}

const numeral = fc.constantFrom(
  ...'0 1 1 2 2 3 3 5 5 7 9 10 12 02 007 30 36 100 101 123 200 1000000 ２ １０'.split(' '),
);
const page = fc.oneof(
  { arbitrary: numeral, weight: 8 },
  fc.constantFrom('#3', '#36', 'first', 'last', 'End', 'ｌａｓｔ', ''),
);
const often = (usual: string, weight: number, ...others: string[]) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight }, fc.constantFrom(...others));

/** Items of the notation, with now and then a slip or a doubt. */
export const notation = fc
  .array(
    fc.tuple(
      often('', 6, '!', '!', '! '),
      fc.oneof(
        { arbitrary: page.map((only) => [only]), weight: 4 },
        {
          arbitrary: fc.tuple(
            page,
            often('-', 1, '–', ' - ', '- ', ' -', '--', '..', '...', '~', '〜', 'ー'),
            page,
          ),
          weight: 5,
        },
        fc.constantFrom(['all'], ['odd'], ['even']),
      ),
      often('', 6, ' odd', 'even', ' step 2', ' step 3', 'step0'),
      often(', ', 1, ',', ',', ',', ' ', ' ', '\n', '; ', '，', '、', ' and ', '&', '\u00a0', ',,', ''),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((items) => items.flat(2).slice(0, -1).join(''));

/** A locale's words, numbers and signs in any order. Each role is as likely as any other. */
export function wordSoup({ words }: Locale) {
  const own = lexiconOf(words).entries.filter(({ owner }) => owner === words);
  const roles = [...new Set(own.map(({ kind }) => kind.roles[0]))];
  const spellings = roles.map((role) =>
    own.filter(({ kind }) => kind.roles[0] === role).map(({ spelling }) => spelling),
  );
  const word = fc.oneof(...spellings.map((list) => fc.constantFrom(...list)));
  const piece = fc.oneof(word, word, fc.constantFrom(...'1 2 3 5 7 12 - - , , . ( ) : ! \n'.split(' ')));
  return fc
    .array(fc.tuple(piece, often(' ', 4, '')), { minLength: 1, maxLength: 7 })
    .map((pieces) => pieces.flat().join(''));
}

/** The edit that keeps the reading of a doubt, if it has one. */
export function keepOf({ params, start, end }: Diagnostic) {
  return 'keep' in params && params.keep ? { start, end, replacement: params.keep } : undefined;
}
