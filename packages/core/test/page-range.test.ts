import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { pageRange, rangeHas, rangePages, rangeSize, rangesOverlap } from '../src/index.js';

it('swaps reversed ends, and clamps nothing', () => {
  expect(pageRange(7, 3)).toEqual({ first: 3, last: 7 });
  expect(thrownCode(() => pageRange(0, 3))).toBe('page-below-one');
  expect(thrownCode(() => pageRange(1, NaN))).toBe('invalid-argument');
  expect(thrownCode(() => rangeSize({ first: 5, last: 3 }))).toBe('range-reversed');
});

it('includes both ends', () => {
  const range = pageRange(3, 7);
  expect(rangeSize(range)).toBe(5);
  expect([2, 3, 3.5, 7, 8, NaN].filter((page) => rangeHas(range, page))).toEqual([3, 7]);
  expect(rangesOverlap(range, pageRange(7, 9))).toBe(true);
  expect(rangesOverlap(range, pageRange(8, 9))).toBe(false);
  expect(rangesOverlap(range, pageRange(1, 2))).toBe(false);
});

it('walks lazily, either way, by any step, as often as asked', () => {
  const odd = rangePages(pageRange(1, 6), { step: 2 });
  expect([...odd, ...odd]).toEqual([1, 3, 5, 1, 3, 5]);
  expect([...rangePages(pageRange(1, 6), { backward: true, step: 2 })]).toEqual([6, 4, 2]);
  const [first] = rangePages(pageRange(1, Number.MAX_SAFE_INTEGER), { backward: true });
  expect(first).toBe(Number.MAX_SAFE_INTEGER);
  expect(thrownCode(() => rangePages(pageRange(1, 6), { step: 0 }))).toBe('invalid-argument');
});
