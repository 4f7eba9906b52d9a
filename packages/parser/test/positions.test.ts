// Following pages into an excerpt and back, beside plain arrays.

import { PageSet } from '@pages/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { parsePagesOrThrow, selectionOf } from '../src/index.js';
import * as mini from '../src/mini/index.js';
import { validSpec } from './support.js';

const numRuns = Number(process.env.RUNS ?? 2000) / 5;
const selections = (pageCount: number) =>
  fc
    .tuple(validSpec(pageCount), fc.constantFrom('keep', 'sort'))
    .map(([{ text }, order]) =>
      parsePagesOrThrow(text, { pageCount, order, allowEmpty: true, ambiguous: 'warn' }),
    );

it('filters, and finds positions, as an array does', () => {
  fc.assert(
    fc.property(selections(40), selections(40), (selection, other) => {
      const pages = selection.toArray();
      const kept = pages.filter((page) => other.has(page));
      const positions = pages.flatMap((page, index) => (other.has(page) ? [index + 1] : []));
      for (const wanted of [other, other.toSet(), other.toArray()]) {
        expect(selection.filter(wanted).toArray()).toEqual(kept);
        expect(selection.positionsOf(wanted).toArray()).toEqual(positions);
      }
      expect(parsePagesOrThrow(String(selection.filter(other)), { allowEmpty: true }).toArray()).toEqual(
        kept,
      );
    }),
    { numRuns },
  );
});

it('picks as an array does', () => {
  const cases = selections(40)
    .filter(({ length }) => length > 0)
    .chain((selection) => fc.tuple(fc.constant(selection), selections(selection.length)));
  fc.assert(
    fc.property(cases, ([selection, positions]) => {
      const pages = selection.toArray();
      const picked = positions.toArray().map((position) => pages[position - 1]);
      expect(selection.pick(positions).toArray()).toEqual(picked);
      expect(selection.pick(positions.toArray())).toEqual(selectionOf(picked as number[]));
    }),
    { numRuns },
  );
});

it('joins pages, ranges, sets and selections as an array does', () => {
  const page = fc.integer({ min: 1, max: 40 });
  const range = fc.tuple(page, fc.nat(5)).map(([first, more]) => ({ first, last: first + more }));
  const item = fc.oneof(
    page,
    range,
    selections(40),
    selections(40).map((selection) => selection.toSet()),
  );
  fc.assert(
    fc.property(fc.array(item), (items) => {
      const pages = items.flatMap((one) =>
        typeof one === 'number' ? [one] : [...(Symbol.iterator in one ? one : new PageSet([one]))],
      );
      expect(selectionOf(items).toArray()).toEqual(pages);
    }),
    { numRuns },
  );
});

it('expands no range', () => {
  // Ten billion pages, which no test would live to see expanded.
  const all = { first: 1, last: 999_999 };
  const huge = selectionOf(Array.from({ length: 10_000 }, () => all));
  const odd = parsePagesOrThrow('1-999999 odd');
  expect(huge.filter(odd).length).toBe(5e9);
  expect(huge.filter(new PageSet([{ first: 2, last: 999_998 }])).length).toBe(9_999_970_000);
  expect(huge.positionsOf(new PageSet([all])).toString()).toBe('1-9999990000');
  expect(
    huge
      .pick([{ first: 999_999, last: 9e9 }])
      .slice(0, 3)
      .toString(),
  ).toBe('999999, 1-2');
  expect(selectionOf([huge, mini.parsePagesOrThrow('1-999999')]).length).toBe(10_001 * 999_999);
});

it.each([[0], [5], [-1], [1.5], [{ first: 3, last: 5 }], [{ first: 3, last: 2 }], ['1']])(
  'throws on the position %j',
  (position) => {
    expect(thrownCode(() => parsePagesOrThrow('10-13').pick([position as number]))).toBe('invalid-argument');
  },
);

it('throws on what is no list of pages', () => {
  const selection = parsePagesOrThrow('1-3');
  for (const method of ['filter', 'pick', 'positionsOf'] as const)
    expect(thrownCode(() => selection[method]('1' as never))).toBe('invalid-argument');
});

it('keeps the groups in a filter, and the marks that make a text read back', () => {
  expect(parsePagesOrThrow('1-4, 9, 2-6').filter([2, 3]).groups.map(String)).toEqual(['2-3', '2-3']);
  const shifted = parsePagesOrThrow('1-3', { offset: 2 });
  expect([shifted.filter([3]), shifted.pick([2]), selectionOf([9, shifted])].map(String)).toEqual([
    '#3',
    '#4',
    '#9, #3-#5',
  ]);
});
