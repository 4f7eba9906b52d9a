import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cupsOf, integer, maybe } from './arbitraries.js';
import { bruteForce, byTable, type Case, solve } from './model.js';

interface Shape {
  cups: number;
  size: [number, number];
  spread: number;
  stock: fc.Arbitrary<number | undefined>;
  target: number;
  window: number;
}

function cases({ cups, size, spread, stock, target, window }: Shape): fc.Arbitrary<Case> {
  const lines = (low: fc.Arbitrary<number>, width: number) =>
    fc.tuple(low, fc.oneof(fc.constant(0), integer(0, width))).map(([low, width]) => ({
      low,
      high: Math.min(low + width, Number.MAX_SAFE_INTEGER),
    }));
  const cup = fc.tuple(lines(integer(...size), spread), stock).map(([cup, stock]) => ({ ...cup, stock }));
  return fc
    .tuple(
      fc.array(cup, { minLength: 1, maxLength: cups, size: 'max' }),
      lines(integer(0, target), window),
      maybe(integer(0, 14)),
    )
    .map(([cups, target, maxPours]) => ({ cups, ...target, maxPours }));
}

const someStock = maybe(integer(0, 5));
const shapes: Record<string, Shape> = {
  'tiny cups, with zero lines': { cups: 4, size: [0, 5], spread: 3, stock: someStock, target: 14, window: 4 },
  'kitchen cups': { cups: 5, size: [10, 90], spread: 6, stock: someStock, target: 400, window: 25 },
  'cups of nearly one size': {
    cups: 5,
    size: [40, 48],
    spread: 2,
    stock: someStock,
    target: 500,
    window: 12,
  },
  'many pours': { cups: 3, size: [8, 60], spread: 3, stock: maybe(integer(0, 40)), target: 1200, window: 40 },
  'a box of shims': { cups: 11, size: [5, 200], spread: 2, stock: integer(1, 2), target: 900, window: 6 },
  'sums past 2^53': {
    cups: 4,
    size: [2 ** 49, 2 ** 52],
    spread: 2 ** 51,
    stock: someStock,
    target: Number.MAX_SAFE_INTEGER,
    window: 2 ** 51,
  },
};

test.each(Object.entries(shapes))(
  'the answer, fewest pours and misses agree with brute force: %s',
  (_, shape) => {
    fc.assert(
      fc.property(cases(shape), (problem) => {
        expect(solve(problem)).toEqual(bruteForce(problem));
      }),
      { numRuns: 500 },
    );
  },
);

test('decimals give what the same digits give as whole numbers', () => {
  fc.assert(
    fc.property(cases(shapes['kitchen cups']!), integer(1, 6), (problem, decimals) => {
      expect(solve(problem, decimals)).toEqual(bruteForce(problem));
    }),
    { numRuns: 500 },
  );
});

test('one unit decides among amounts that floats cannot tell apart once multiplied', () => {
  const near = (base: number) => integer(-6, 6).map((offset) => base + offset);
  const size = 2 ** 49;
  const cup = fc
    .tuple(
      integer(1, 4).chain((times) => near(times * size)),
      integer(0, 2),
      someStock,
    )
    .map(([low, width, stock]) => ({ low, high: low + width, stock }));
  const target = integer(1, 15).chain((times) => near(times * size));
  fc.assert(
    fc.property(fc.array(cup, { minLength: 1, maxLength: 4 }), target, integer(0, 8), (cups, low, width) => {
      const problem = { cups, low, high: low + width };
      expect(solve(problem)).toEqual(bruteForce(problem));
    }),
    { numRuns: 500 },
  );
});

// Searches long enough to use learnt bounds, dead ends and frontiers, which brute force cannot follow.
test.each([
  ['stocked', cupsOf(18, integer(150, 900), integer(0, 4), integer(1, 3))],
  ['partly stocked', cupsOf(10, integer(200, 900), integer(1, 3), maybe(integer(1, 6)))],
  ['exact', cupsOf(5, integer(300, 1500), fc.constant(0))],
  [
    'round sizes',
    cupsOf(
      24,
      integer(4, 20).map((size) => size * 50),
      integer(0, 3),
      integer(1, 2),
    ),
  ],
])('longer searches agree with a knapsack table: %s', (_, arbitrary) => {
  fc.assert(
    fc.property(
      arbitrary,
      integer(1000, 6000),
      integer(0, 12),
      maybe(integer(3, 12)),
      (cups, low, width, maxPours) => {
        const problem = { cups, low, high: low + width, maxPours };
        expect(solve(problem)).toEqual(byTable(problem));
      },
    ),
    { numRuns: 60 },
  );
});
