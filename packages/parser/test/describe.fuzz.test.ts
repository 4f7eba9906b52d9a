import fc from 'fast-check';
import { expect, it } from 'vitest';
import { span } from '../../../tests/helpers.js';
import { describePages, parsePages } from '../src/index.js';
import { LOCALES } from './support.js';

const numRuns = Number(process.env.RUNS ?? 1500);

/** Labels that look like the pieces of a description. */
const TRAPS =
  '|i|I|a|e|y|z|S|p|и|页|序|and|und|page|Seite|step|last|r2|one|2nd|007|0|1-2|2–3|#1|Page 3|p. 4|x]\\| |1, 2|3.0|S1'.split(
    '|',
  );
const numbered = (prefix: string, first: number, count: number) =>
  span(first, first + count - 1).map((n) => `${prefix}${n}`);
const section = fc.oneof(
  fc.array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 3 }),
  fc.constantFrom('i ii iii iv v vi', 'I II III', 'a b c d e f').map((labels) => labels.split(' ')),
  fc
    .tuple(
      fc.constantFrom('', '', '', 'A-', 'S', 'R'),
      fc.constantFrom(1, 1, 9, 98, 320),
      fc.integer({ min: 1, max: 40 }),
    )
    .map((args) => numbered(...args)),
);
const documents = fc.oneof(
  fc.constantFrom(12, 130, 2500).map((pageCount) => ({ pageCount, labels: undefined })),
  fc
    .array(section, { minLength: 1, maxLength: 4 })
    .map((sections) => ({ pageCount: sections.flat().length, labels: sections.flat() })),
);

function pagesIn(pageCount: number) {
  const run = fc
    .tuple(
      fc.integer({ min: 1, max: pageCount }),
      fc.constantFrom(1, 1, 1, -1, 2, -3),
      fc.constantFrom(1, 1, 2, 3, 12, 40),
    )
    .map(([first, step, length]) =>
      Array.from({ length }, (_, i) => first + i * step).filter((page) => page >= 1 && page <= pageCount),
    );
  return fc.array(run, { minLength: 1, maxLength: 4 }).map((runs) => runs.flat());
}

it('reads a description back as the same pages, with no diagnostic', () => {
  const styles = fc.record({
    style: fc.constantFrom('list', 'sentence', 'citation'),
    abbreviate: fc.constantFrom(undefined, 'chicago', 'minimal'),
    locale: fc.constantFrom(...LOCALES),
  });
  const cases = documents.chain((document) => fc.tuple(fc.constant(document), pagesIn(document.pageCount)));
  fc.assert(
    fc.property(cases, styles, ([document, pages], options) => {
      const { abbreviate, locale } = options;
      const text = describePages(pages, { ...options, labels: document.labels });
      const result = parsePages(text, {
        ...document,
        locale,
        numbering: 'labels',
        abbreviated: abbreviate && 'expand',
      });
      const problems = result.diagnostics.map(({ message }) => message);
      expect({ text, problems, pages: result.ok && result.selection.toArray() }).toEqual({
        text,
        problems: [],
        pages,
      });
    }),
    { numRuns },
  );
});
