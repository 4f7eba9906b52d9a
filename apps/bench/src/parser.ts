import type { PageRange } from '@pages/core';
import { parsePagesOrThrow, type Locale, type ParseOptions } from '@pages/parser';
import { de, fr, ja, zh } from '@pages/parser/locales';
import * as mini from '@pages/parser/mini';
import parseNumericRange from 'parse-numeric-range';
import { seeded, shuffled, spacedRanges } from './data.js';
import type { Sides, Workload } from './workload.js';

function specOf(ranges: readonly PageRange[]): string {
  return ranges.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`)).join(', ');
}

/** The last of `times` results. */
function repeat<T>(times: number, work: () => T): T {
  for (let i = 1; i < times; i++) work();
  return work();
}

interface Variant {
  /** The same pages, in a spelling that the peer cannot read. */
  readonly typed?: string;
  readonly options?: ParseOptions;
}

/** The peer can only give an array, so our side makes one too. */
function parsing(
  text: string,
  times: number,
  target?: number,
  { typed = text, options }: Variant = {},
): Sides {
  const peer = { name: 'parse-numeric-range', run: () => repeat(times, () => parseNumericRange(text)) };
  return {
    ours: { name: 'parsePages', run: () => repeat(times, () => parsePagesOrThrow(typed, options).toArray()) },
    peers: [target === undefined ? peer : { ...peer, target }],
  };
}

function parsingWithMini(text: string, times: number): Sides {
  const run = (): number[] => repeat(times, () => mini.parsePagesOrThrow(text).toArray());
  return { ...parsing(text, times, 1.5), ours: { name: 'mini', run } };
}

function inLocale(locale: Locale): Sides {
  const text = specOf(manyRanges().slice(0, 20_000));
  const lengthIn = (options: ParseOptions) => (): number => parsePagesOrThrow(text, options).length;
  return {
    ours: { name: locale.tag, run: lengthIn({ locale }) },
    peers: [{ name: 'English', target: 0.8, run: lengthIn({}) }],
  };
}

/** Pages stop at 999,999, so these ranges are 1 to 4 pages long, one in every 9 pages. */
function manyRanges(): PageRange[] {
  const random = seeded(1);
  return Array.from({ length: 100_000 }, (_, i) => {
    const first = 9 * i + 1 + random(4);
    return { first, last: first + random(4) };
  });
}

function wideRange(): Sides {
  const firstPage = (text: string) => (): number | undefined =>
    repeat(2000, () => parsePagesOrThrow(text)).at(0);
  return {
    ours: { name: 'parsePages', run: firstPage('1-999999') },
    peers: [{ name: '1-9', target: 1, run: firstPage('1-9') }],
  };
}

type Row = [name: string, prepare: () => Sides];

export function parserWorkloads(): Workload[] {
  const plain = Array.from({ length: 20 }, (_, i) => `${9 * i + 1}-${9 * i + 2 + (i % 6)}`).join(', ');
  const dashed = { typed: `${plain.replaceAll('-', '–')}, last`, options: { pageCount: 200 } };
  const sentence = { typed: 'print from page 3 to the end, except page 5', options: { pageCount: 10 } };
  const rows: Row[] = [
    ['1-3, 5', () => parsing('1-3, 5', 2000, 2)],
    ['20 items', () => parsing(specOf(spacedRanges(20, seeded(1))), 200, 2)],
    ['1-3, 5 in mini', () => parsingWithMini('1-3, 5', 2000)],
    ['20 items in mini', () => parsingWithMini(specOf(spacedRanges(20, seeded(1))), 200)],
    ['20 short ranges', () => parsing(plain, 200, 2.5)],
    ['the same with en dashes and a keyword', () => parsing(`${plain}, 200`, 200, 1.5, dashed)],
    ["the same with repeats: 'drop'", () => parsing(plain, 200, 1.5, { options: { repeats: 'drop' } })],
    [
      'the same in words, 1 to 2',
      () => parsing(plain, 200, undefined, { typed: plain.replaceAll('-', ' to ') }),
    ],
    ['a sentence', () => parsing('3-4, 6-10', 200, undefined, sentence)],
    ...[de, fr, ja, zh].map((locale): Row => [`20,000 ranges in ${locale.tag}`, () => inLocale(locale)]),
    ['100,000 items, sorted', () => parsing(specOf(manyRanges()), 1, 3)],
    ['100,000 items, shuffled', () => parsing(specOf(shuffled(manyRanges(), seeded(2))), 1, 3)],
    ['1-999999', wideRange],
  ];
  return rows.map(([name, prepare]) => ({ group: 'parser', name, prepare }));
}
