import type { Dialect } from '../settings/dialect.js';
import { readItems, type Grammar } from './reader.js';
import { writePlain, writeToTheEnd } from './writer.js';

const MAX_UINT32 = 2 ** 32 - 1;

const grammar: Grammar = {
  name: 'chromium',
  example: '1-3, 5, 8-',
  separator: ',',
  allowsSpace: true,
  skipsEmptyItems: true,
  rejectsReversed: true,
  item(cursor) {
    const from = cursor.number('number', '', MAX_UINT32);
    if (cursor.isDone) return from && [cursor.item('add', [from, from])];
    // Space may surround the dash only between two numbers.
    const isSpaced = /\s/.test(cursor.rest);
    cursor.skipBlanks();
    if (!cursor.take('-')) return undefined;
    cursor.skipBlanks();
    const to = cursor.number('number', '', MAX_UINT32);
    if (isSpaced && !(from && to)) return undefined;
    return [cursor.item('add', [from ?? cursor.open('physical'), to ?? cursor.open('from-end')], true)];
  },
};

/** `pageRanges` in Puppeteer, Playwright and `Page.printToPDF`: a sorted set, without the pages past the end. */
export const chromium: Dialect = {
  name: 'chromium',
  defaults: { pastEnd: 'clip', order: 'sort', repeats: 'drop' },
  acceptsNothing: false,
  keepsOrder: false,
  read: (...input) => readItems(grammar, ...input),
  write: writePlain,
  writeOpen: writeToTheEnd,
};
