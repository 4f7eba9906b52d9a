import type { Visits } from '../diagnostics/too-large.js';
import { AS_TYPED, type Dialect, type OpenRun } from '../settings/dialect.js';
import type { Run } from '../selection/run.js';
import { endsText, joinTexts, parityOf } from '../selection/tidy.js';
import type { Item, PageRef, Parity } from '../syntax/items.js';
import type { Cursor } from './cursor.js';
import { readItems, type Grammar } from './reader.js';
import { removeWithinItems } from './within-item.js';
import { isEveryOther, isOpen, openEndsText, plainText } from './writer.js';

function page(cursor: Cursor): PageRef | undefined {
  return (
    cursor.word('end') ?? cursor.word('rend', 'physical') ?? cursor.number('from-end', 'r') ?? cursor.number()
  );
}

/** Reads the removals again as they are wanted, since one item can have millions. */
function* withRemovals(item: Item, cursor: Cursor, from: number): Generator<Item> {
  yield item;
  for (cursor.at = from; !cursor.isDone;) {
    if (!cursor.parity() && cursor.take('~')) yield cursor.item('remove', cursor.range(page)!, true);
  }
}

const grammar: Grammar = {
  name: 'pdftk',
  example: '1-3 5 7-endodd',
  last: 'end',
  separator: ' ',
  skipsEmptyItems: true,
  item(cursor) {
    if (/^[A-Z]/.test(cursor.rest)) return 'file-handle';
    const isWhole = /^(odd|even|~)/.test(cursor.rest);
    const range = isWhole
      ? ([cursor.open('physical'), cursor.open('from-end')] as const)
      : cursor.range(page);
    const afterRange = cursor.at;
    let parity: Parity | undefined = cursor.parity();
    while (cursor.take('~')) {
      const [from, to] = cursor.range(page) ?? [];
      // pdftk removes nothing for a range that runs backward. Where that shows in the text, it is surely a mistake.
      if (!from || (from.kind !== 'from-end' && to && to.kind !== 'from-end' && from.value > to.value))
        return undefined;
      parity ??= cursor.parity();
    }
    if (/^(north|south|east|west|left|right|down)/.test(cursor.rest)) return 'rotation';
    return range && withRemovals(cursor.item('add', range, false, parity), cursor, afterRange);
  },
};

function runText(run: Run, visits: Visits): string {
  return isEveryOther(run) ? endsText(run) + parityOf(run.first) : plainText(run, visits, ' ');
}

function openText(run: OpenRun): string {
  // A document of one page has no page 2 to start or end at.
  const widen = (end: number): number => (end === 2 && run.parity === 'even' ? 1 : end);
  return openEndsText({ ...run, from: widen(run.from), to: widen(run.to) }, 'end', 'r') + (run.parity ?? '');
}

/** Page ranges of `pdftk cat`: `1-3 r2-end 2-9odd 1-9~3`. Split the text at its spaces into arguments. */
export const pdftk: Dialect = {
  name: 'pdftk',
  defaults: AS_TYPED,
  acceptsNothing: false,
  keepsOrder: true,
  read: (...input) => readItems(grammar, ...input),
  rewrite: (runs, _, report) => removeWithinItems(runs, report),
  write: (runs, visits) => joinTexts(runs(), (run) => runText(run, visits), ' '),
  writeOpen: (runs, visits) =>
    runs.map((run) => (isOpen(run) ? openText(run) : runText(run, visits))).join(' '),
};
