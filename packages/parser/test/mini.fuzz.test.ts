// Mini's promise: what it accepts, the full parser reads to the same pages with no diagnostic.

import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { span } from '../../../tests/helpers.js';
import * as full from '../src/index.js';
import { applyFixes, parsePages, parsePagesOrThrow } from '../src/mini/index.js';
import { readPlainItems } from '../src/notation/plain-items.js';
import { notation, validSpec } from './support.js';

vi.mock('../src/notation/plain-items.js', { spy: true });

const numRuns = Number(process.env.RUNS ?? 3000);
const options = fc.record({ pageCount: fc.constantFrom(1, 12, 130, 2000) }, { requiredKeys: [] });

it('accepts only what the full parser reads quietly, to the same pages', () => {
  let accepted = 0;
  fc.assert(
    fc.property(notation, options, (text, given) => {
      const result = parsePages(text, given);
      if (!result.ok) return;
      accepted++;
      const other = full.parsePages(text, given);
      expect([other.diagnostics, other.ok && other.selection]).toEqual([
        [],
        full.selectionOf(result.selection),
      ]);
    }),
    { numRuns },
  );
  expect(accepted).toBeGreaterThan(numRuns / 20);
});

it('reads plain items as it reads any other', () => {
  const outline = (result: ReturnType<typeof parsePages>) => [
    result.ok && String(result.selection),
    result.diagnostics.map(({ code, start, end }) => [code, start, end]),
  ];
  fc.assert(
    fc.property(notation, options, (text, given) => {
      vi.mocked(readPlainItems).mockReturnValue();
      const expected = outline(parsePages(text, given));
      vi.mocked(readPlainItems).mockReset();
      expect(outline(parsePages(text, given))).toEqual(expected);
    }),
    { numRuns },
  );
});

it('gives any string a result, with spans inside it and fixes that mend their item', () => {
  fc.assert(
    fc.property(fc.oneof(notation, fc.string({ unit: 'binary' })), options, (text, given) => {
      const { ok, diagnostics } = parsePages(text, given);
      expect(ok).toBe(diagnostics.length === 0);
      for (const found of diagnostics) {
        expect(0 <= found.start && found.start <= found.end && found.end <= text.length).toBe(true);
        if (!found.fix) continue;
        const left = parsePages(applyFixes(text, [found]), given).diagnostics;
        expect(left.filter(({ code, start }) => code === found.code && start === found.start)).toEqual([]);
      }
    }),
    { numRuns },
  );
});

it('answers as an array does, and reads its own text and that of the full parser', () => {
  let accepted = 0;
  fc.assert(
    fc.property(validSpec(40), ({ text, groups }) => {
      const result = parsePages(text, { pageCount: 40 });
      if (!result.ok) return;
      accepted++;
      const { selection } = result;
      const pages = groups.flat();
      const probes = [...span(-pages.length - 1, Math.max(pages.length, 41))];
      const theirs = full.parsePagesOrThrow(text, { pageCount: 40, ambiguous: 'error' });
      expect({
        all: [[...selection], selection.toArray(), selection.toIndices().map((index) => index + 1)],
        readBack: [selection, theirs].map((one) => parsePagesOrThrow(String(one)).toArray()),
        probed: probes.map((n) => [selection.has(n), selection.at(n)]),
        ranges: selection.toRanges(),
      }).toEqual({
        all: [pages, pages, pages],
        readBack: [pages, pages],
        probed: probes.map((n) => [pages.includes(n), pages.at(n)]),
        ranges: theirs.toRanges(),
      });
    }),
    { numRuns: numRuns / 5 },
  );
  expect(accepted).toBeGreaterThan(numRuns / 50);
});
