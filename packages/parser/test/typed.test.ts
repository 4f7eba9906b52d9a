// What people type. The cases are model-labelled. Each records how the parser fares with it, and must not fare worse.

import { expect, it } from 'vitest';
import { applyFixes, parsePages, type ParseOptions, type ParseResult } from '../src/index.js';
import { LOCALES, readCases } from './support.js';

/** From the best to the worst. The last two are never right. */
const OUTCOMES = ['read', 'warned', 'repaired', 'refused', 'misrepaired', 'silent'] as const;

interface Typed {
  text: string;
  options: ParseOptions;
  locale?: string;
  /** Null where a person would have to ask. */
  meant: number[] | null;
  /** Any fix would be a guess. */
  noFix?: boolean;
  outcome: 'read' | 'warned' | 'repaired' | 'refused';
}

function outcomeOf({ text, options, locale, meant, noFix }: Typed) {
  const isMeant = (result: ParseResult) => result.ok && String([...result.selection]) === String(meant);
  for (let fixes = 0; fixes <= 3; fixes++) {
    const result = parsePages(text, {
      ...options,
      ambiguous: 'warn',
      locale: LOCALES.find(({ tag }) => tag === locale),
    });
    const isQuiet = result.diagnostics.length === 0;
    if (isMeant(result)) return fixes > 0 ? 'repaired' : isQuiet ? 'read' : 'warned';
    if (isQuiet) return fixes > 0 ? 'misrepaired' : 'silent';
    if (!meant && !noFix) break;
    text = applyFixes(text, result.diagnostics, { warnings: true });
  }
  return 'refused';
}

const FILES = [
  'typed',
  'typed-faults',
  'typed-more',
  'typed-traps',
  'typed-clauses',
  'misreads',
  'references',
  'doubts',
];

it.each(FILES)('fares no worse with any row of %s', (file) => {
  const rows = readCases(file) as Typed[];
  const worse = rows
    .map((row) => ({ text: row.text, recorded: row.outcome, outcome: outcomeOf(row) }))
    .filter(({ recorded, outcome }) => OUTCOMES.indexOf(outcome) > OUTCOMES.indexOf(recorded));
  expect(worse).toEqual([]);
  expect(rows.filter(({ outcome }) => !/^(read|warned|repaired|refused)$/.test(outcome))).toEqual([]);
});

it.each(FILES)('gives no other pages than are meant for any row of %s, by default', (file) => {
  const wrong = (readCases(file) as Typed[]).filter(({ text, options, locale, meant }) => {
    const result = parsePages(text, { ...options, locale: LOCALES.find(({ tag }) => tag === locale) });
    return result.ok && String([...result.selection]) !== String(meant);
  });
  expect(wrong).toEqual([]);
});
