import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canMeasure } from '../src/index.js';
import { countPours, type Pour, total } from '../src/problem/model.js';
import { createMeter, type Job } from '../src/problem/work.js';
import { readMisses, readPlan } from '../src/table/read.js';
import { cupsOf, integer, maybe } from './arbitraries.js';
import { bruteForce, byTable, type Case, solve } from './model.js';

const exact = (sizes: number[]) => sizes.map((size) => ({ low: size, high: size }));
// US kitchen measures from a teaspoon to a cup, in hundredths and in millionths of a millilitre.
const hundredths = [493, 1479, 5915, 7886, 11_829, 23_659];
const millionths = [4_928_922, 14_786_765, 59_147_059, 78_862_745, 118_294_118, 236_588_237];

/** The fewest pours of exact cups for each total up to `top`, by the plain table. */
function fewestByTotal(sizes: number[], top: number): Int32Array {
  const fewest = new Int32Array(top + 1).fill(2 ** 30);
  fewest[0] = 0;
  for (const size of sizes) {
    for (let sum = size; sum <= top; sum++) fewest[sum] = Math.min(fewest[sum]!, fewest[sum - size]! + 1);
  }
  return fewest;
}

function finish<T>(job: Job<{ answer: T } | undefined>): T {
  for (;;) {
    const turn = job.next();
    if (turn.done) return turn.value!.answer;
  }
}

/** Answers as `solve` does from the solver's table alone, which small problems would never reach otherwise. */
function lookUp({ cups, low, high, maxPours = Infinity }: Case) {
  const items = cups.map((cup, index) => ({ ...cup, cup: index, stock: cup.stock ?? Infinity }));
  const goal = { low, high, pours: maxPours };
  const check = (pours: Pour[] | undefined, least: number, most: number) => {
    if (!pours) return undefined;
    for (const item of items) {
      expect(countPours(pours.filter((pour) => pour.item === item))).toBeLessThanOrEqual(item.stock);
    }
    expect(countPours(pours)).toBeLessThanOrEqual(maxPours);
    expect(total(pours, 'low')).toBeGreaterThanOrEqual(least);
    expect(total(pours, 'high')).toBeLessThanOrEqual(most);
    return pours;
  };
  const plan = check(finish(readPlan(items, goal, true, createMeter(), Infinity)), low, high);
  expect(!check(finish(readPlan(items, goal, false, createMeter(), Infinity)), low, high)).toBe(!plan);
  if (plan) return { fewest: countPours(plan) };
  const ceiling = (low + 1) * Math.max(...cups.map((cup) => cup.high)) + high;
  const misses = finish(readMisses(items, goal, ceiling, createMeter(), Infinity));
  const [below, above] = [check(misses.below, 0, high), check(misses.above, low, Infinity)];
  return { below: below && total(below, 'low'), above: above && total(above, 'high') };
}

/** Cups within a few units of multiples of one size. */
function nearMultiples(unit: fc.Arbitrary<number>, spread: number, stock: fc.Arbitrary<number | undefined>) {
  const cup = fc.tuple(integer(1, 12), integer(-2, 2), integer(0, spread), stock);
  return fc.tuple(unit, fc.array(cup, { minLength: 3, maxLength: 6 })).map(([unit, cups]) =>
    cups.map(([times, off, spread, stock]) => ({
      low: times * unit + off,
      high: times * unit + off + spread,
      stock,
    })),
  );
}

describe('kitchen measures', () => {
  test.each([
    [5000, { below: 499_902n, above: 500_269n }],
    [20_000, { fewest: 1050 }],
    [50_000, { fewest: 406 }],
    [1e6, { fewest: 4414 }],
    [1e9, { fewest: 4_226_747 }],
  ])('to two decimals, for %d ml', (ml, answer) => {
    expect(solve({ cups: exact(hundredths), low: ml * 100, high: ml * 100 }, 2)).toEqual(answer);
  });

  test('with one pour too few allowed', () => {
    const problem = { cups: exact(hundredths), low: 2e6, high: 2e6, maxPours: 1049 };
    expect(solve(problem, 2)).toEqual({ below: 1_999_999n, above: 2_000_087n });
  });

  test.each([
    [5000, { below: 4_997_926_908n, above: 5_002_855_387n }],
    [20_000, { below: 19_996_636_554n, above: 20_001_563_702n }],
  ])('to six decimals, for %d ml', (ml, answer) => {
    expect(solve({ cups: exact(millionths), low: ml * 1e6, high: ml * 1e6 }, 6)).toEqual(answer);
  });

  test('a table is paid for out of maxWork', () => {
    expect(() => canMeasure(exact(millionths), 1e12, 1e12, { maxWork: 600_000 })).toThrow('raise maxWork');
  });
});

describe('near-multiple cups', () => {
  test('agree with the plain table where the search alone is slow', () => {
    fc.assert(
      fc.property(
        nearMultiples(integer(300, 600), 0, fc.constant(undefined)),
        integer(1e5, 5e5),
        (cups, low) => {
          const sizes = cups.map((cup) => cup.low);
          const fewest = fewestByTotal(sizes, low + sizes[0]!);
          const reached = (pours: number) => pours < 2 ** 30;
          expect(solve({ cups, low, high: low })).toEqual(
            reached(fewest[low]!)
              ? { fewest: fewest[low] }
              : {
                  below: BigInt(fewest.subarray(0, low).findLastIndex(reached)),
                  above: BigInt(low + fewest.subarray(low).findIndex(reached)),
                },
          );
        },
      ),
      { numRuns: 15 },
    );
  });

  test('agree with the table model, with tolerances, stock and maxPours', () => {
    const cups = integer(0, 2).chain((spread) => nearMultiples(integer(8, 20), spread, maybe(integer(0, 9))));
    fc.assert(
      fc.property(
        cups,
        integer(1, 600),
        integer(0, 6),
        maybe(integer(0, 20)),
        (cups, low, width, maxPours) => {
          const problem = { cups, low, high: low + width, maxPours };
          const expected = byTable(problem);
          expect(lookUp(problem)).toEqual(expected);
          expect(solve(problem)).toEqual(expected);
        },
      ),
    );
  });
});

test('the table agrees with brute force, also on zero lines', () => {
  const cups = cupsOf(3, integer(0, 9), integer(0, 3), maybe(integer(0, 4)));
  fc.assert(
    fc.property(cups, integer(1, 30), integer(0, 5), maybe(integer(0, 6)), (cups, low, width, maxPours) => {
      const problem = { cups, low, high: low + width, maxPours };
      expect(lookUp(problem)).toEqual(bruteForce(problem));
    }),
  );
});
