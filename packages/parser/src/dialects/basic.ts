import { AS_TYPED, type Dialect } from '../settings/dialect.js';
import { joinTexts } from '../selection/tidy.js';
import { readItems, type Grammar } from './reader.js';
import { listText, plainText } from './writer.js';

const grammar: Grammar = {
  name: 'basic',
  example: '1-3, 5',
  separator: ',',
  allowsSpace: true,
  rejectsReversed: true,
  item(cursor) {
    const range = cursor.range(() => {
      cursor.skipBlanks();
      const page = cursor.number('number', '', Infinity);
      cursor.skipBlanks();
      return page;
    });
    return range && [cursor.item('add', range)];
  },
};

/** The plain print dialog: ASCII digits, ascending ranges, and commas with optional white space. */
export const basic: Dialect = {
  name: 'basic',
  defaults: AS_TYPED,
  acceptsNothing: true,
  keepsOrder: true,
  read: (...input) => readItems(grammar, ...input),
  write: (runs, visits) =>
    joinTexts(runs(), (run) => (run.step < 0 ? listText(run, visits) : plainText(run, visits)), ','),
};
