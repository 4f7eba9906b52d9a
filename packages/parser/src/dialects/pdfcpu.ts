import type { Report } from '../diagnostics/report.js';
import type { Visits } from '../diagnostics/too-large.js';
import type { Dialect, OpenRun } from '../settings/dialect.js';
import { Mask, partsOf } from '../selection/mask.js';
import { lastOf, type Run } from '../selection/run.js';
import { Runs } from '../selection/runs.js';
import { endsText, parityOf } from '../selection/tidy.js';
import { wholeDocument, type PageRef } from '../syntax/items.js';
import type { Cursor } from './cursor.js';
import { readItems, type Grammar } from './reader.js';
import { isEveryOther, isOpen, plainText, writePlain } from './writer.js';

/** `l`, or `l-1` for the page before it. */
function fromLast(cursor: Cursor): PageRef | undefined {
  const minus = cursor.number('from-end', 'l-');
  return minus ? { ...minus, value: minus.value + 1, numeral: -1 } : cursor.word('l');
}

function range(cursor: Cursor): [PageRef, PageRef] | undefined {
  const nearEnd = fromLast(cursor);
  if (nearEnd)
    return [nearEnd, nearEnd.end - nearEnd.start > 1 && cursor.take('-') ? cursor.open('from-end') : nearEnd];
  const from = cursor.number();
  const to = cursor.take('-') ? (fromLast(cursor) ?? cursor.number()) : from;
  return (from ?? to) && [from ?? cursor.open('physical'), to ?? cursor.open('from-end')];
}

const grammar: Grammar = {
  name: 'pdfcpu',
  example: '1-3,5,8-l,!9',
  last: 'l',
  separator: ',',
  item(cursor) {
    const parity = cursor.parity();
    if (parity) return [wholeDocument('add', cursor.start, cursor.end, parity)];
    const kind = cursor.take('!') || cursor.take('n') ? 'remove' : 'add';
    const ends = range(cursor);
    return ends && [cursor.item(kind, ends, true)];
  },
};

function rewrite(runs: Runs, text: string, { visits }: Report): Runs {
  if (runs.isPlain && !text.includes('l-')) return runs;
  const removed = new Mask(visits);
  const plain = new Runs();
  for (const run of runs) {
    const item = text.slice(run.start, run.end);
    // pdfcpu skips the whole of `l-20-` when the document is too short for it.
    if (run.count <= Number(/l-(\d+)-$/.exec(item)?.[1] ?? -1)) continue;
    if (run.removes) removed.add(run);
    // `odd` and `even` leave out the pages that are already removed.
    for (const part of item === 'odd' || item === 'even' ? partsOf(run, removed, false) : [run])
      plain.addPart(part, run);
  }
  return plain;
}

/** Below this length a list is better: it reads the same whatever the page count. */
const LONG_LIST = 200;

/**
 * pdfcpu has `odd` only for the whole document, so this removes the gaps between the leading runs of one parity, and
 * lists the rest after them. Nothing is added before `odd`, since `collect` would keep it there.
 */
function byParity(runs: readonly Run[], visits: Visits): string {
  const parity = parityOf(runs[0]!.first);
  const items: string[] = [parity];
  let next = 1;
  let covered = 0;
  for (const run of runs) {
    if (parityOf(run.first) !== parity || (run.count > 1 && !isEveryOther(run))) break;
    if (run.first > next + 1) items.push(`!${endsText({ first: next, count: run.first - next, step: 1 })}`);
    next = lastOf(run) + 1;
    covered++;
  }
  return [...items, `!${next}-`, ...runs.slice(covered).map((run) => plainText(run, visits))].join();
}

function write(runs: () => Iterable<Run>, visits: Visits): string {
  const plain = writePlain(runs, visits);
  if (plain.length < LONG_LIST) return plain;
  const short = byParity([...runs()], visits);
  return short.length < plain.length ? short : plain;
}

function openText({ from, to, parity }: OpenRun): string {
  const name = (end: number): string => (end > 0 ? `${end}` : end === -1 ? 'l' : `l-${-end - 1}`);
  if (!parity) return from === to ? name(from) : `${name(from)}-${to === -1 ? '' : name(to)}`;
  const before = from > 2 ? `,!1-${from - 1}` : '';
  return `${parity}${before}${to < -1 ? `,!${name(to + 1)}${to < -2 ? '-' : ''}` : ''}`;
}

/**
 * pdfcpu's `--pages`: `1-3,odd,l-1,!5`. Items apply from left to right to an empty set. Text is read as `trim` reads
 * it, and written so that `trim` and `collect` agree.
 */
export const pdfcpu: Dialect = {
  name: 'pdfcpu',
  defaults: { pastEnd: 'clip', order: 'sort', repeats: 'drop' },
  acceptsNothing: true,
  keepsOrder: false,
  read: (...input) => readItems(grammar, ...input),
  rewrite,
  write,
  writeOpen: (runs, visits) =>
    runs.map((run) => (isOpen(run) ? openText(run) : plainText(run, visits))).join(),
};
