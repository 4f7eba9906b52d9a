import type { Visits } from '../diagnostics/too-large.js';
import { AS_TYPED, type Dialect, type OpenRun } from '../settings/dialect.js';
import { lastOf, type Run } from '../selection/run.js';
import { Runs } from '../selection/runs.js';
import { endsText, joinTexts } from '../selection/tidy.js';
import { readItems, type Grammar } from './reader.js';
import { removeWithinItems } from './within-item.js';
import { isEveryOther, isOpen, listText, openEndsText, plainText, writePlain } from './writer.js';

const grammar: Grammar = {
  name: 'qpdf',
  example: '1-3,5,r2-z',
  last: 'z',
  separator: ',',
  item(cursor) {
    const kind = cursor.index > 0 && cursor.take('x') ? 'remove' : 'add';
    const range = cursor.range(() => cursor.word('z') ?? cursor.number('from-end', 'r') ?? cursor.number());
    if (cursor.end === cursor.text.length && cursor.take(':') && !cursor.parity()) return undefined;
    return range && [cursor.item(kind, range)];
  },
};

/** A closing `:odd` or `:even` picks by position in the whole list, not by page number. */
function pickPositions(runs: Runs, text: string): Runs {
  if (!text.endsWith(':odd') && !text.endsWith(':even')) return runs;
  const picked = new Runs();
  let skip = text.endsWith(':even') ? 1 : 0;
  for (const run of runs) {
    picked.addPart(
      { first: run.first + skip * run.step, count: (run.count - skip + 1) >> 1, step: 2 * run.step },
      run,
    );
    skip ^= run.count & 1;
  }
  return picked;
}

/** For a closing `:odd`: every wanted page stands at an odd position, with a page that exists after it as filler. */
function paddedText(run: Run, visits: Visits): string {
  return isEveryOther(run)
    ? `${endsText(run)},${lastOf(run)}`
    : listText(run, visits).replace(/\d+/g, '$&,$&');
}

function write(runs: () => Iterable<Run>, visits: Visits): string {
  let balance = 0;
  for (const run of runs()) balance += isEveryOther(run) ? run.count : -run.count;
  if (balance <= 0) return writePlain(runs, visits);
  // The last filler is not needed.
  const padded = joinTexts(runs(), (run) => paddedText(run, visits), ',');
  const short = `${padded.slice(0, padded.lastIndexOf(','))}:odd`;
  // The plain text would list at least so many pages.
  if (short.length < balance) return short;
  const plain = writePlain(runs, visits);
  return short.length < plain.length ? short : plain;
}

function writeOpen(runs: readonly (Run | OpenRun)[], visits: Visits): string {
  const picks = runs.some((run) => isOpen(run) && run.parity);
  const closedText = picks ? paddedText : plainText;
  const text = runs
    .map((run) => (isOpen(run) ? openEndsText(run, 'z', 'r') : closedText(run, visits)))
    .join();
  return picks ? `${text}:odd` : text;
}

/** Page ranges of `qpdf --pages`: `1-3,z,r2`, `x3` to remove, and a closing `:odd` or `:even`. */
export const qpdf: Dialect = {
  name: 'qpdf',
  defaults: AS_TYPED,
  acceptsNothing: true,
  keepsOrder: true,
  read: (...input) => readItems(grammar, ...input),
  rewrite: (runs, text, report) => pickPositions(removeWithinItems(runs, report), text),
  write,
  writeOpen,
};
