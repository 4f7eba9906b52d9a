import { parsePagesOrThrow } from '@pages/parser';
import { expect, it } from 'vitest';
import { Ordering } from '../src/pages/ordering.js';

const order = (spec: string, pageCount = 10) =>
  new Ordering(parsePagesOrThrow(spec, { pageCount, allowEmpty: true }), pageCount);

it('finds every place of a page in the output', () => {
  const placesOf = order('3, 9-1 odd, 2-4').placesIn({ first: 2, last: 4 });
  expect([2, 3, 4].map(placesOf)).toEqual([[7], [1, 5, 8], [9]]);
});

it.each([
  ['', 5, 3, '3-5'],
  ['1-3, 5', 4, 4, '1-5'],
  ['8', 4, 2, '2-4, 8'],
  ['5, 1', 6, 3, '5, 1, 6, 4-3'],
  ['2, 2', 2, 2, '2, 2'],
])('adds to %j the pages %i to %i', (spec, from, to, expected) => {
  expect(order(spec).with(from, to)).toBe(expected);
});

it('removes every repeat, and stays short in a long document', () => {
  expect(order('3, 1, 3').without({ first: 3, last: 3 })).toBe('1');
  expect(order('odd', 999_999).with(500, 500)).toBe('1-499 odd, 500, 501-999999 odd');
});
