import type { PageRange } from '@pages/core';
import { parsePages, parsePagesOrThrow, type Locale, type ParseOptions } from '@pages/parser';
import { basic, formatSpec } from '@pages/parser/dialects';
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

/** The first diagnostic's code, once the result has been written as JSON. */
function outcomeWithJson(text: string): string {
  const result = parsePages(text);
  JSON.stringify(result);
  return result.diagnostics[0]?.code ?? 'ok';
}

/** A long list with one hard thing at its start, beside the list alone. */
function afterOpening(opening: string, outcome: string): Sides {
  const text = specOf(manyRanges().slice(5));
  const outcomeOf = (typed: string): string => parsePages(typed).diagnostics[0]?.code ?? 'ok';
  const opened = opening + text;
  return {
    ours: { name: 'parsePages', run: () => outcomeOf(opened) === outcome },
    peers: [{ name: 'without it', target: 0.1, run: () => outcomeOf(text) === 'ok' }],
  };
}

function removalInMini(): Sides {
  const pagesOf = (options: mini.MiniOptions) => (): number[] =>
    repeat(500, () => mini.parsePagesOrThrow('1-10, !3', options).toArray());
  return {
    ours: { name: 'mini', run: pagesOf({}) },
    peers: [{ name: 'with a page count', target: 0.3, run: pagesOf({ pageCount: 10 }) }],
  };
}

function typo(): Sides {
  const options = { pageCount: 10 };
  const fix = (): string | undefined => parsePages('1 to 9 evn', options).diagnostics[0]?.fix?.replacement;
  return {
    ours: { name: 'parsePages', run: () => repeat(20, fix) === 'even' },
    peers: [{ name: 'spelled right', run: () => repeat(20, () => parsePages('1 to 9 even', options).ok) }],
  };
}

/** One of the dearest texts that are known, beside a plain list of some length. Each side tells whether it has ended as expected. */
function dear(run: () => boolean, length: number): Sides {
  const plain = filled('1,', length);
  return {
    ours: { name: 'parsePages', run },
    peers: [{ name: 'a plain list as long', run: () => parsePages(plain).ok }],
  };
}

function dearText(text: string, outcome: string, length = text.length): Sides {
  return dear(() => outcomeWithJson(text) === outcome, length);
}

function filled(unit: string, length: number): string {
  return unit.repeat(Math.floor(length / unit.length));
}

type Row = [name: string, prepare: () => Sides];

export function parserWorkloads(): Workload[] {
  const plain = Array.from({ length: 20 }, (_, i) => `${9 * i + 1}-${9 * i + 2 + (i % 6)}`).join(', ');
  const dashed = { typed: `${plain.replaceAll('-', '–')}, last`, options: { pageCount: 200 } };
  const sentence = { typed: 'print from page 3 to the end, except page 5', options: { pageCount: 10 } };
  const printed = Array.from({ length: 190 }, (_, i) => `${i + 1}`);
  const labels = ['i', 'ii', 'iii', 'iv', ...printed, 'A-1', 'A-2', 'A-3', 'A-4', 'A-5', 'A-6'];
  /** The same numbers, which name the pages four further on. */
  const shifted = (target: number, options: ParseOptions): Sides =>
    parsing(
      plain.replace(/\d+/g, (number) => `${Number(number) + 4}`),
      200,
      target,
      { typed: plain, options },
    );
  const rows: Row[] = [
    ['1-3, 5', () => parsing('1-3, 5', 2000, 2)],
    ['20 items', () => parsing(specOf(spacedRanges(20, seeded(1))), 200, 2)],
    ['1-3, 5 in mini', () => parsingWithMini('1-3, 5', 2000)],
    ['20 items in mini', () => parsingWithMini(specOf(spacedRanges(20, seeded(1))), 200)],
    ['20 short ranges', () => parsing(plain, 200, 2.5)],
    ['the same with en dashes and a keyword', () => parsing(`${plain}, 200`, 200, 1.5, dashed)],
    ["the same with repeats: 'drop'", () => parsing(plain, 200, 1.5, { options: { repeats: 'drop' } })],
    ['the same with an offset', () => shifted(2, { offset: 4 })],
    ['the same with 200 labels', () => parsing(plain, 200, 1, { options: { labels } })],
    ["the same with numbering: 'labels'", () => shifted(0.5, { labels, numbering: 'labels' })],
    [
      'the same with a removal',
      () => parsing(plain.replace('82-86', '82, 84-86'), 200, 0.5, { typed: `${plain}, !83` }),
    ],
    [
      'the same in words, 1 to 2',
      () => parsing(plain, 200, undefined, { typed: plain.replaceAll('-', ' to ') }),
    ],
    ['a sentence', () => parsing('3-4, 6-10', 200, undefined, sentence)],
    ...[de, fr, ja, zh].map((locale): Row => [`20,000 ranges in ${locale.tag}`, () => inLocale(locale)]),
    ['100,000 items, sorted', () => parsing(specOf(manyRanges()), 1, 3)],
    ['100,000 items, shuffled', () => parsing(specOf(shuffled(manyRanges(), seeded(2))), 1, 3)],
    ['100,000 items, with no spaces', () => parsing(specOf(manyRanges()).replaceAll(' ', ''), 1, 2)],
    ['100,000 items after a heading', () => afterOpening('Pages:\n', 'ok')],
    ['100,000 items after a doubt', () => afterOpening('36-9, ', 'looks-abbreviated')],
    ['100,000 items after a removal', () => afterOpening('1-9, !3, ', 'ok')],
    ['100,000 items after a typo', () => afterOpening('1-9 evn, ', 'unexpected-text')],
    ['1-999999', wideRange],
    ['1-10, !3 in mini', removalInMini],
    ['a typo and its fix', typo],
    ['dear 1 kB: the most pieces', () => dearText('1-999999, !1-119000 step 3', 'ok', 1000)],
    ['dear 1 kB: doubts', () => dearText(filled('36-9,', 1000), 'looks-abbreviated')],
    [
      'dear 1 kB: the longest list',
      () => dear(() => formatSpec(parsePagesOrThrow('999999-1'), basic).endsWith(',2,1'), 1000),
    ],
    ['dear 1 MB: the most words', () => dearText('page 1-2, '.repeat(20_000), 'ok', 1e6)],
    ['dear 1 MB: signs', () => dearText(filled('1:2,', 1e6), 'too-large')],
    ['dear 8 MB: full-width digits', () => dearText(filled('１，', 8e6), 'ok')],
    ['dear 8 MB: removals', () => dearText(filled('1-9,!3,', 8e6), 'too-large')],
  ];
  return rows.map(([name, prepare]) => ({ group: 'parser', name, prepare }));
}
