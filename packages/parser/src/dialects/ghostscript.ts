import type { Report } from '../diagnostics/report.js';
import type { Visits } from '../diagnostics/too-large.js';
import { AS_TYPED, type Dialect, type OpenRun } from '../settings/dialect.js';
import type { Run } from '../selection/run.js';
import type { Runs } from '../selection/runs.js';
import { endsText, joinTexts, parityOf } from '../selection/tidy.js';
import { wholeDocument } from '../syntax/items.js';
import { readItems, type Grammar } from './reader.js';
import { isEveryOther, isOpen, plainText } from './writer.js';

const grammar: Grammar = {
  name: 'ghostscript',
  example: '1-3,5,odd:7-11,14-',
  separator: ',',
  skipsEmptyItems: true,
  item(cursor) {
    const parity = cursor.parity();
    if (parity && !cursor.take(':')) return [wholeDocument('add', cursor.start, cursor.end, parity)];
    const from = cursor.number();
    const isRange = cursor.take('-');
    const to = isRange ? cursor.number() : from;
    if (!from && !to) return undefined;
    // Version 10.00 steps by two from the start, whichever word is used. The word must agree, or versions would differ.
    if (parity && from && parityOf(from.value) !== parity) return undefined;
    // Either end, when left out, is the last page.
    const last = cursor.open('from-end');
    return [cursor.item('add', [from ?? last, to ?? last], !to, parity)];
  },
};

/** Where `odd:-10` finds no odd page from the last down to 10, Ghostscript takes one from outside the range. */
function rejectEmptyRanges(runs: Runs, text: string, report: Report): Runs {
  for (const { count, start, end } of runs) {
    if (count === 0 && text.slice(start, end).includes(':-') && !report.isFull) {
      report.add({ code: 'selects-nothing', params: {}, start, end });
    }
  }
  return runs;
}

function runText(run: Run, visits: Visits): string {
  return isEveryOther(run) ? `${parityOf(run.first)}:${endsText(run)}` : plainText(run, visits);
}

function openText({ from, parity }: OpenRun): string {
  if (!parity) return `${from}-`;
  return from <= 2 ? parity : `${parity}:${from}-`;
}

/** Ghostscript's `-sPageList`: `1-3,8-,odd:3-9`, where `-3` runs from the last page down to 3. */
export const ghostscript: Dialect = {
  name: 'ghostscript',
  defaults: AS_TYPED,
  goesOnPastEnd: true,
  acceptsNothing: false,
  // It reads any order, but its output devices reject a list that does not strictly ascend.
  keepsOrder: false,
  read: (...input) => readItems(grammar, ...input),
  rewrite: rejectEmptyRanges,
  write: (runs, visits) => joinTexts(runs(), (run) => runText(run, visits), ','),
  writeOpen: (runs, visits) => runs.map((run) => (isOpen(run) ? openText(run) : runText(run, visits))).join(),
  // An argument has 2,048 bytes, for `-sPageList=`, the list and a closing zero.
  maxLength: 2036,
};
