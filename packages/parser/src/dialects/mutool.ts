import type { Dialect } from '../settings/dialect.js';
import { readItems, type Grammar } from './reader.js';
import { isOpen, openEndsText, plainText, writePlain } from './writer.js';

const grammar: Grammar = {
  name: 'mutool',
  example: '1-3,5,8-N',
  last: 'N',
  separator: ',',
  item(cursor) {
    const range = cursor.range(() => cursor.word('N') ?? cursor.number('from-end', '-') ?? cursor.number());
    // mutool takes -0 for the first page, by accident.
    if (!range || range.some(({ kind, value }) => kind === 'from-end' && value === 0)) return undefined;
    return [cursor.item('add', range)];
  },
};

/** Page ranges of MuPDF's `mutool`: `1-3,N`, where `-2` counts from the end. An end outside the document moves inside. */
export const mutool: Dialect = {
  name: 'mutool',
  defaults: { pastEnd: 'move', order: 'keep', repeats: 'keep' },
  acceptsNothing: false,
  keepsOrder: true,
  read: (...input) => readItems(grammar, ...input),
  write: writePlain,
  writeOpen: (runs, visits) =>
    runs.map((run) => (isOpen(run) ? openEndsText(run, 'N', '-') : plainText(run, visits))).join(),
};
