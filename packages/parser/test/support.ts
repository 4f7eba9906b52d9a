import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parsePages, type Diagnostic, type ParseOptions } from '../src/index.js';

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
