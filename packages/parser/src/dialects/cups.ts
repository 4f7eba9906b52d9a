import type { Report } from '../diagnostics/report.js';
import type { Dialect } from '../settings/dialect.js';
import { outOfOrder, repeatedPage } from '../resolve/sequence.js';
import type { ItemSink } from '../syntax/items.js';
import { readItems, type Grammar } from './reader.js';
import { writePlain, writeToTheEnd } from './writer.js';

const grammar: Grammar = {
  name: 'cups',
  example: '1-3,5,8-',
  separator: ',',
  rejectsReversed: true,
  item(cursor) {
    const from = cursor.number();
    const to = cursor.take('-') ? cursor.number() : from;
    if (!from && !to) return undefined;
    return [cursor.item('add', [from ?? cursor.open('physical'), to ?? cursor.open('from-end')], true)];
  },
};

/** CUPS checks the ranges before it knows the document, so those past its end must ascend too. */
function ascendingOnly(sink: ItemSink, report: Report): ItemSink {
  let reached = 0;
  let openFrom = Infinity;
  return {
    push(part) {
      const { from, to, start, end } = part;
      if (from.value > reached || from.value === 0) sink.push(part);
      else if (from.value === reached || from.value >= openFrom)
        report.add(repeatedPage(from.value, start, end));
      else report.add(outOfOrder(from.value, Math.min(reached, openFrom), start, end));
      if (to.kind === 'from-end') openFrom = Math.min(openFrom, from.value);
      reached = Math.max(reached, to.kind === 'from-end' ? Infinity : to.value);
    },
  };
}

/** `lp -o page-ranges=`, after RFC 8011 section 5.2.7: ranges ascend and do not overlap. */
export const cups: Dialect = {
  name: 'cups',
  defaults: { pastEnd: 'clip', order: 'error', repeats: 'error' },
  acceptsNothing: true,
  keepsOrder: false,
  read(text, sink, report, policies) {
    const isStrict = policies.order === 'error' && policies.repeats === 'error';
    readItems(grammar, text, isStrict ? ascendingOnly(sink, report) : sink, report, policies);
  },
  write: writePlain,
  writeOpen: writeToTheEnd,
};
