// Holds the tables to their examples. A new row needs no change here.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { CHECKS } from '../src/checks/doubts.js';
import { applyFixes, parsePages, parsePagesOrThrow, type ParseOptions } from '../src/index.js';
import { Group } from '../src/matcher/group.js';
import { TABLES } from '../src/rules/grammar.js';
import { SHORTHANDS } from '../src/rules/shorthands.js';
import { GAPS } from '../src/tokens/token.js';
import { LOCALES, readCases, wordSoup } from './support.js';

// Every example is to meet the rules.
vi.mock('../src/pipeline/short-cut.js', () => ({ scannerFor: () => undefined }));
afterEach(() => vi.restoreAllMocks());

const labels = ['i', 'ii', 'iii', '1', '2', '3', '4', '5', 'S1', 'S2', 'S3', 'A-1', '1-1'];
/** By the prefix of an example. */
const DOCUMENTS: Record<string, ParseOptions> = {
  '': { pageCount: 20 },
  long: { pageCount: 2000 },
  labels: { labels },
  supplement: { labels: Array.from({ length: 20 }, (_, index) => `S${index + 1}`) },
  printed: { labels, numbering: 'labels' },
  ...Object.fromEntries(LOCALES.map((locale) => [locale.tag, { pageCount: 20, locale }])),
};

function exampleOf(example: string) {
  const prefix = Object.keys(DOCUMENTS).find((name) => name && example.startsWith(`${name}:`));
  return { text: prefix ? example.slice(prefix.length + 1) : example, options: DOCUMENTS[prefix ?? '']! };
}

function read(example: string) {
  const { text, options } = exampleOf(example);
  const result = parsePages(text, options);
  const { diagnostics } = result;
  const fixed = applyFixes(text, diagnostics, { warnings: true });
  return { text, options, pages: result.ok && result.selection.toArray(), diagnostics, fixed };
}

const { Trap, Mistake, Doubt, Aside, ...READING } = TABLES;
const rowsOf = <Row extends { name: string; examples: Record<string, string> }>(rows: readonly Row[]) =>
  rows.flatMap((row) => Object.entries(row.examples).map(([example, result]) => ({ row, example, result })));

describe('examples', () => {
  it.each(rowsOf(Object.values(READING).flat()))('$row.name: $example is $result', ({ example, result }) => {
    const { pages, diagnostics } = read(example);
    expect([diagnostics, pages]).toEqual([[], parsePagesOrThrow(result, { pageCount: 20 }).toArray()]);
  });

  it.each(rowsOf([...Trap, ...Mistake]))('$row.name: $example is refused: $result', ({ example, result }) => {
    const { text, diagnostics, fixed } = read(example);
    const { reason } = diagnostics.find(({ severity }) => severity === 'error')!.params as { reason: string };
    expect(fixed === text ? reason : `${reason} ${fixed}`).toBe(result);
  });

  it.each(rowsOf(Aside))('$row.name: $example is cut to $result', ({ example, result }) => {
    expect(read(example)).toMatchObject({ pages: false, fixed: result });
  });

  it.each(rowsOf([...Doubt, ...CHECKS]))('$row.name: $example may be $result', ({ row, example, result }) => {
    const { text, options, pages, diagnostics, fixed } = read(example);
    expect(fixed).toBe(result);
    expect(diagnostics.at(-1)).toMatchObject('code' in row ? { code: row.code } : {});

    // The way to keep the first reading leads to its pages, and raises no doubt.
    const keeps = diagnostics.flatMap((found) =>
      'keep' in found.params && found.params.keep
        ? [{ ...found, fix: { ...found, replacement: found.params.keep } }]
        : [],
    );
    if (keeps.length < diagnostics.length) return;
    const kept = parsePages(applyFixes(text, keeps, { warnings: true }), options);
    expect(kept).toMatchObject({ ok: true, diagnostics: [] });
    if (pages) expect(kept.ok && kept.selection.toArray()).toEqual(pages);
  });
});

it('has no row that its examples do not need', () => {
  const rows = [...Object.values(TABLES).flat(), ...CHECKS];
  const needless = rows.filter((row) => {
    const outcomes = () => JSON.stringify(Object.keys(row.examples).map(read));
    const withRow = outcomes();
    const spy = 'build' in row ? vi.spyOn(row, 'build') : vi.spyOn(row, 'find');
    spy.mockReturnValue(false);
    try {
      return outcomes() === withRow;
    } catch {
      // The last resort among the mistakes cannot be done without.
      return false;
    } finally {
      spy.mockRestore();
    }
  });
  expect(needless.map(({ name }) => name)).toEqual([]);
});

it('names in its patterns only roles, gaps, shorthands and earlier tables', () => {
  const source = (file: string) =>
    readFileSync(new URL(`../src/language/${file}.ts`, import.meta.url), 'utf8');
  const roles = [
    ...source('roles').matchAll(/\| '(\w+)'/g),
    ...source('locale').matchAll(/readonly (\w+)\??:/g),
  ];
  const known = new Set(['any', ...Object.keys(GAPS), ...roles.map(([, role]) => role)]);
  const shorthands: Record<string, string | undefined> = SHORTHANDS;
  const used = new Set<string>();
  const unknownIn = (pattern: string): string[] =>
    (pattern.match(/\w+\b(?![:=@])/g) ?? []).flatMap((name) => {
      used.add(name);
      return shorthands[name] ? unknownIn(shorthands[name]) : known.has(name) ? [] : [name];
    });
  for (const [table, rows] of Object.entries(TABLES)) {
    for (const { name, pattern } of rows)
      expect({ name, unknown: unknownIn(pattern) }).toEqual({ name, unknown: [] });
    known.add(table);
  }
  expect(Object.keys(SHORTHANDS).filter((name) => !used.has(name))).toEqual([]);
});

it('has no two rules that tie for the longest match', () => {
  const ties = new Set<string>();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the group below
  const { longest } = Group.prototype;
  const checked = new WeakMap<object, Set<object>>();
  let text = '';
  Group.prototype.longest = function (link) {
    const best = longest.call(this, link);
    const seen = checked.get(link) ?? checked.set(link, new Set()).get(link)!;
    if (!best || seen.has(this)) return best;
    seen.add(this);
    const names = this.all(link).flatMap(({ rule, next }) =>
      next === best.next ? [(rule as { name: string }).name] : [],
    );
    if (names.length > 1 && ties.size < 20) ties.add(`${names.join(' / ')} in ${JSON.stringify(text)}`);
    return best;
  };
  const typed = ['typed', 'typed-more', 'typed-traps'].flatMap(
    (file) => readCases(file) as { text: string; locale?: string }[],
  );
  const examples = [
    ...rowsOf(Object.values(TABLES).flat()).map(({ example }) => example),
    ...typed.map((row) => (row.locale ? `${row.locale}:${row.text}` : row.text)),
    ...LOCALES.flatMap((locale) =>
      fc
        .sample(wordSoup(locale), Number(process.env.RUNS ?? 2000) / 10)
        .map((soup) => `${locale.tag}:${soup}`),
    ),
  ];
  try {
    for (text of examples) read(text);
  } finally {
    Group.prototype.longest = longest;
  }
  expect([...ties]).toEqual([]);
});
