import fc from 'fast-check';
import { expect, it } from 'vitest';
import { span } from '../../../tests/helpers.js';
import { dialects as DIALECTS } from '../src/dialects/all.js';
import { formatSpec } from '../src/dialects/index.js';
import {
  applyFixes,
  parsePages,
  parsePagesOrThrow,
  parseSpec,
  renderDiagnostics,
  resolveSpec,
  type PageSelection,
  type ParseResult,
} from '../src/index.js';
import { anyOptions, codes, nearMiss, validSpec } from './support.js';

const numRuns = Number(process.env.RUNS ?? 3000);
const anyText = fc.oneof({ arbitrary: nearMiss, weight: 5 }, fc.string(), fc.string({ unit: 'binary' }));
const anyDialect = fc.option(fc.constantFrom(...DIALECTS), { nil: undefined, freq: 2 });
const options = fc.tuple(anyOptions, anyDialect).map(([rest, dialect]) => ({ ...rest, dialect }));

it('gives any string a result, with ordered spans inside it and nothing a terminal would obey', () => {
  fc.assert(
    fc.property(anyText, options, (text, settings) => {
      const { ok, diagnostics } = parsePages(text, settings);
      expect(ok).toBe(codes(diagnostics, 'error').length === 0);
      const spans = diagnostics.flatMap((diagnostic) => [diagnostic, diagnostic.fix ?? diagnostic]);
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual(
        [],
      );
      expect(diagnostics.toSorted((a, b) => a.start - b.start)).toEqual(diagnostics);
      const rendered = renderDiagnostics(text, diagnostics).replaceAll('\n', '');
      expect(rendered).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}]/u);
      // A message may hold these only by quoting the text.
      for (const slip of ['undefined', 'NaN'])
        expect(rendered.includes(slip) && !text.includes(slip)).toBe(false);
    }),
    { numRuns },
  );
});

it('makes an item valid with its fix', () => {
  let fixes = 0;
  fc.assert(
    fc.property(nearMiss, options, (text, rest) => {
      const settings = { ...rest, order: 'keep', repeats: 'keep' } as const;
      const { diagnostics } = parsePages(text, settings);
      for (const diagnostic of diagnostics) {
        if (!diagnostic.fix) continue;
        fixes++;
        const { start, replacement } = diagnostic.fix;
        const after = parsePages(applyFixes(text, [diagnostic], { warnings: true }), settings).diagnostics;
        // These concern the caller, the whole spec, or the next question to the person, not the item.
        const errors = after.filter(
          ({ code, severity, params }) =>
            severity === 'error' && !/needs-page-count|-nothing/.test(code) && !('keep' in params),
        );
        expect(
          errors.filter((error) => error.start < start + replacement.length && error.end > start),
        ).toEqual([]);
      }
    }),
    { numRuns },
  );
  expect(fixes).toBeGreaterThan(numRuns / 100);
});

function view(result: ParseResult) {
  return [result.diagnostics, result.ok && [result.selection, ...result.selection.groups].map(String)];
}

it('gives the same from parseSpec and resolveSpec as from parsePages', () => {
  fc.assert(
    fc.property(nearMiss, options, (text, settings) => {
      const parsed = parseSpec(text, settings);
      const direct = parsePages(text, settings);
      if (parsed.ok) expect(view(resolveSpec(parsed.spec, settings))).toEqual(view(direct));
      else expect(direct.ok).toBe(false);
    }),
    { numRuns },
  );
});

it('never ignores a number in a quiet reading', () => {
  const piece = fc.oneof(
    { arbitrary: fc.integer({ min: 2, max: 9 }), weight: 4 },
    {
      arbitrary: fc.constantFrom(
        ...'- - , , to from after before up.to and first last page pages the of th ( ) [ ] . : + f. all only then on'.split(
          ' ',
        ),
      ),
      weight: 5,
    },
    fc.constantFrom('2nd', 'in', 'or', 'x', 'copies', 'reversed', '\n'),
  );
  const quiet = (pieces: (string | number)[]) => {
    const result = parsePages(pieces.join(' ').replaceAll('up.to', 'up to'), { pageCount: 40 });
    return result.ok && result.diagnostics.length === 0 ? result.selection.toString() : undefined;
  };
  let checked = 0;
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const pages = quiet(pieces);
      if (pages === undefined) return;
      pieces.forEach((number, i) => {
        if (typeof number !== 'number') return;
        checked++;
        // Whatever part a number plays, another in its place gives other pages, or a diagnostic.
        expect([1, 11, 30].map((other) => quiet(pieces.with(i, other)))).not.toEqual([pages, pages, pages]);
      });
    }),
    { numRuns },
  );
  expect(checked).toBeGreaterThan(numRuns / 10);
});

it('fails by default exactly where there is a doubt, with the same span and fix', () => {
  fc.assert(
    fc.property(nearMiss, anyOptions, (text, settings) => {
      const lenient = parsePages(text, { ...settings, ambiguous: 'warn' }).diagnostics;
      const strict = parsePages(text, { ...settings, ambiguous: undefined });
      const promoted = lenient.map((found) =>
        found.code === 'clipped' ? found : { ...found, severity: 'error' },
      );
      expect(new Set(strict.diagnostics)).toEqual(new Set(promoted));
      expect(strict.ok).toBe(lenient.every(({ code }) => code === 'clipped'));
    }),
    { numRuns },
  );
});

function expectSequence(selection: PageSelection, pages: number[]) {
  const probes = span(-pages.length - 1, Math.max(pages.length, 46));
  expect(
    JSON.stringify({
      iterated: [...selection],
      array: selection.toArray(),
      indices: selection.toIndices().map((index) => index + 1),
      backward: [...selection.backward()].reverse(),
      reparsed: parsePagesOrThrow(selection.toString(), { allowEmpty: true }).toArray(),
      length: selection.length,
      set: [...selection.toSet()],
      probed: probes.map((n) => [selection.has(n), selection.at(n)]),
    }),
  ).toBe(
    JSON.stringify({
      ...{ iterated: pages, array: pages, indices: pages, backward: pages, reparsed: pages },
      length: pages.length,
      set: [...new Set(pages)].sort((a, b) => a - b),
      probed: probes.map((n) => [pages.includes(n), pages.at(n)]),
    }),
  );
}

it('selects what a naive model selects, and answers as plain iteration does', () => {
  fc.assert(
    fc.property(validSpec(40, 5), fc.boolean(), fc.boolean(), ({ text, groups }, sorts, drops) => {
      const seen = new Set<number>();
      const kept = groups.map((group) =>
        group.filter((page) => !drops || (!seen.has(page) && seen.add(page))),
      );
      const arrange = (pages: number[]) => (sorts ? pages.toSorted((a, b) => a - b) : pages);
      const selection = parsePagesOrThrow(text, {
        ...{ pageCount: 40, pastEnd: 'clip', allowEmpty: true, ambiguous: 'warn' },
        order: sorts ? 'sort' : 'keep',
        repeats: drops ? 'drop' : 'keep',
      });
      expectSequence(selection, arrange(kept.flat()));
      const expected = kept.filter((group) => group.length > 0).map(arrange);
      expect(selection.groups).toHaveLength(expected.length);
      selection.groups.forEach((group, i) => expectSequence(group, expected[i]!));
    }),
    { numRuns: numRuns / 5 },
  );
});

it('refuses order and repeats exactly where a naive model does', () => {
  fc.assert(
    fc.property(validSpec(12), ({ text, groups }) => {
      const pages = groups.flat();
      const base = { pageCount: 12, allowEmpty: true, ambiguous: 'warn' } as const;
      expect(parsePages(text, { ...base, order: 'error' }).ok).toBe(
        pages.every((page, i) => page >= (pages[i - 1] ?? 0)),
      );
      expect(parsePages(text, { ...base, repeats: 'error' }).ok).toBe(new Set(pages).size === pages.length);
    }),
    { numRuns: numRuns / 5 },
  );
});

const toolText = fc
  .array(
    fc.constantFrom(
      ...'0 1 2 3 7 10 12 4294967298 - - - , , z r x N l end rend ~ ! n odd even : + A'.split(' '),
      ' ',
      ' ',
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((pieces) => pieces.join(''));

it.each(DIALECTS)(
  'reads text near the spelling of $name as pages that exist and can be written back',
  (dialect) => {
    let accepted = 0;
    fc.assert(
      fc.property(toolText, fc.integer({ min: 1, max: 12 }), (text, pageCount) => {
        const settings = { dialect, pageCount };
        const result = parsePages(text, settings);
        expect(
          result.diagnostics.filter(({ start, end }) => start < 0 || start > end || end > text.length),
        ).toEqual([]);
        if (!result.ok) return;
        accepted++;
        const pages = result.selection.toSet();
        expect(pages.firstOrThrow() >= 1 && pages.lastOrThrow() <= pageCount).toBe(true);
        expect([...parsePagesOrThrow(formatSpec(pages, dialect), settings)]).toEqual([...pages]);
      }),
      { numRuns },
    );
    expect(accepted).toBeGreaterThan(numRuns / 100);
  },
);
