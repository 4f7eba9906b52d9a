import { pageRange } from '@pages/core';
import { parsePagesOrThrow } from '@pages/parser';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { span } from '../../../tests/helpers.js';
import { followMark, limitMove, placeBeforeMove } from '../src/pages/arranging.js';
import { newcomers } from '../src/pages/newcomers.js';
import { Ordering } from '../src/pages/ordering.js';

const order = (spec: string, pageCount = 10) =>
  new Ordering(parsePagesOrThrow(spec, { pageCount, allowEmpty: true }), { pageCount, labels: null });

it('finds every place of a page in the output', () => {
  const places = order('3, 9-1 odd, 2-4').placesIn({ first: 2, last: 4 });
  expect(Object.fromEntries(places)).toEqual({ 2: [7], 3: [1, 5, 8], 4: [9] });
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

it('moves, removes and inverts as an array would, and a drag shows what its drop gives', () => {
  const item = fc.constantFrom('1', '7', '10', '2-5', '9-6', '1-9 odd', '10-1 step 3');
  const pagesOf = (spec: string) => order(spec).selection.toArray();
  fc.assert(
    fc.property(
      fc.array(item, { minLength: 1 }),
      fc.nat(),
      fc.nat(),
      fc.integer({ min: -20, max: 20 }),
      (items, a, b, wanted) => {
        const ordering = order(items.join(', '));
        const pages = ordering.selection.toArray();
        const block = pageRange((a % pages.length) + 1, (b % pages.length) + 1);
        const by = limitMove(block, wanted, pages.length);
        const rest = [...pages];
        const taken = rest.splice(block.first - 1, block.last - block.first + 1);
        const moved = rest.toSpliced(block.first - 1 + by, 0, ...taken);
        expect(pagesOf(ordering.withoutPlaces(block))).toEqual(rest);
        expect(pagesOf(ordering.moved(block, by))).toEqual(moved);
        expect(pages.map((_, i) => pages[placeBeforeMove(i + 1, block, by) - 1])).toEqual(moved);
        expect(pagesOf(ordering.inverted())).toEqual(span(1, 10).filter((page) => !pages.includes(page)));
      },
    ),
  );
});

it('moves a page of a long document without listing the rest', () => {
  expect(order('all', 999_999).moved(pageRange(1, 1), 500_000)).toBe('2-500001, 1, 500002-999999');
});

it.each([
  ['all', '1200-1210', { first: 1200, last: 1210, step: 1 }],
  ['1200-121', '1200-1210', { first: 1200, last: 1210, step: 1 }],
  ['1-3, 900', '1-3, 900, 40', { first: 40, last: 40, step: 1 }],
  ['all', 'all except 500', { first: 501, last: 1500, step: 1 }],
  ['1-3, 900', '1-3', undefined],
])('finds what an edit from %j to %j was about', (before, after, run) => {
  expect(newcomers(order(before, 1500).selection, order(after, 1500).selection)).toEqual(run);
});

it.each([
  ['1-5', [3, 4], '3-5', [1, 2]],
  ['1-5', [2, 4], '4, 1-3', [1, 1]],
  ['5, 1-3, 5', [5, 5], '5, 1, 5', [3, 3]],
  ['1-5', [2, 3], '1-2', undefined],
])('keeps a mark in %j at %j on its pages in %j', (before, [anchor, active], after, places) => {
  const mark = followMark({ anchor: anchor!, active: active! }, order(before), order(after));
  expect(mark && [mark.anchor, mark.active]).toEqual(places);
});
