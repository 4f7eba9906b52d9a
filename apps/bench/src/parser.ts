import type { PageRange } from '@pages/core';
import { parsePagesOrThrow, type ParseOptions } from '@pages/parser';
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

export function parserWorkloads(): Workload[] {
  const plain = Array.from({ length: 20 }, (_, i) => `${9 * i + 1}-${9 * i + 2 + (i % 6)}`).join(', ');
  const dashed = { typed: `${plain.replaceAll('-', '–')}, last`, options: { pageCount: 200 } };
  const rows: [string, () => Sides][] = [
    ['1-3, 5', () => parsing('1-3, 5', 2000, 2)],
    ['20 items', () => parsing(specOf(spacedRanges(20, seeded(1))), 200, 2)],
    ['20 short ranges', () => parsing(plain, 200, 2.5)],
    ['the same with en dashes and a keyword', () => parsing(`${plain}, 200`, 200, 1.5, dashed)],
    ["the same with repeats: 'drop'", () => parsing(plain, 200, 1.5, { options: { repeats: 'drop' } })],
    [
      'the same in words, 1 to 2',
      () => parsing(plain, 200, undefined, { typed: plain.replaceAll('-', ' to ') }),
    ],
    ['100,000 items, sorted', () => parsing(specOf(manyRanges()), 1, 3)],
    ['100,000 items, shuffled', () => parsing(specOf(shuffled(manyRanges(), seeded(2))), 1, 3)],
    ['1-999999', wideRange],
  ];
  return rows.map(([name, prepare]) => ({ group: 'parser', name, prepare }));
}
