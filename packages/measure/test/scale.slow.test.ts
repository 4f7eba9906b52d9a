import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canMeasure, planPours } from '../src/index.js';
import { cupsOf, integer, maybe } from './arbitraries.js';
import rows from './cases/cups.json' with { type: 'json' };
import deepStock from './cases/deep-stock.json' with { type: 'json' };
import { byTable, solve } from './model.js';

const MAX = Number.MAX_SAFE_INTEGER;
const huge = fc.oneof(integer(1e12, 2e12), integer(8e15, 9e15));

describe('large targets', () => {
  test('past a point, more target only takes more of the largest exact cup', () => {
    fc.assert(
      fc.property(cupsOf(4, integer(5, 25), fc.constant(0)), huge, (cups, target) => {
        const largest = Math.max(...cups.map((cup) => cup.low));
        const extra = Math.floor(target / largest) - largest;
        const rest = target - extra * largest;
        const small = byTable({ cups, low: rest, high: rest });
        const shift = BigInt(extra * largest);
        expect(solve({ cups, low: target, high: target })).toEqual(
          small.fewest
            ? { fewest: small.fewest + extra }
            : { below: small.below! + shift, above: small.above! + shift },
        );
      }),
    );
  });

  test('past a point, more room only takes more of the cup with the best ratio', () => {
    fc.assert(
      fc.property(cupsOf(5, integer(5, 20), integer(1, 4)), huge, (cups, high) => {
        const best = cups.reduce((a, b) => (a.low * b.high >= b.low * a.high ? a : b));
        const extra = Math.floor(high / best.high) - 24;
        const rest = high - extra * best.high;
        const low = Number(byTable({ cups, low: rest, high: rest }).below) + extra * best.low;
        expect(solve({ cups, low, high })).toHaveProperty('fewest');
        expect(solve({ cups, low: low + 1, high }).below).toBe(BigInt(low));
      }),
    );
  });

  test('the totals of any plan can be measured in at most its pours', () => {
    const counts = fc.array(fc.oneof(integer(0, 3), integer(0, 4e11)), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(
        cupsOf(4, integer(500, 5000), integer(0, 30)),
        counts,
        fc.boolean(),
        (kinds, counts, stocked) => {
          const cups = kinds.map((cup, index) => ({ ...cup, stock: stocked ? counts[index] : undefined }));
          const sum = (weight: (cup: (typeof cups)[number]) => number) =>
            cups.reduce((total, cup, index) => total + weight(cup) * counts[index]!, 0);
          fc.pre(sum(() => 1) > 0);
          const { fewest } = solve({ cups, low: sum((cup) => cup.low), high: sum((cup) => cup.high) });
          expect(fewest).toBeLessThanOrEqual(sum(() => 1));
        },
      ),
    );
  });

  test('the work does not grow with the target', () => {
    const { cups } = rows.find((row) => row.family === 'batch')!;
    for (const high of [1e6, 1e9, 1e12, MAX]) {
      const low = Number(solve({ cups, low: high, high }).below);
      expect(canMeasure(cups, low, high, { maxWork: 50_000 })).toBe(true);
      expect(canMeasure(cups, low + 1, high, { maxWork: 50_000 })).toBe(false);
    }
  });

  test('a miss above may pass 2^53, and is still the least', () => {
    const cups = [
      { low: 3, high: 3_000_000_001 },
      { low: 2, high: 2_000_000_001 },
    ];
    const pours = 333_333_333_332n * 3_000_000_001n + 2n * 2_000_000_001n;
    expect(solve({ cups, low: 1e12, high: 1e12 }).above).toBe(pours);
    expect(solve({ cups: [{ low: 2, high: 2 }], low: MAX, high: MAX })).toEqual({
      below: 2n ** 53n - 2n,
      above: 2n ** 53n,
    });
  });
});

describe('the default bound on work', () => {
  const blocks = rows.find((row) => row.family === 'gauge-blocks')!.cups;
  const withTolerance = blocks.map((block) => ({ ...block, low: block.low - 1, high: block.high + 1 }));

  test.each([
    ['kitchen', cupsOf(5, integer(50, 900), integer(1, 40)), integer(2000, 20_000)],
    ['batch', cupsOf(20, integer(500, 5000), integer(1, 30)), integer(5e5, 2e6)],
    ['batch at 10^12', cupsOf(20, integer(500, 5000), integer(1, 30)), integer(1e12, 2e12)],
    [
      'batch with stock',
      cupsOf(20, integer(500, 5000), integer(1, 30), maybe(integer(10, 80))),
      integer(5e5, 2e6),
    ],
    ['stocked', cupsOf(12, integer(100, 4000), integer(0, 12), integer(1, 5)), integer(2e4, 4e4)],
    ['exact', cupsOf(5, integer(1e4, 1e5), fc.constant(0)), integer(5e5, 2e6)],
    ['gauge blocks', fc.constant(blocks), integer(5000, 6e6)],
    ['gauge blocks with a tolerance', fc.constant(withTolerance), integer(5000, 1e6)],
  ])('is enough on either side of possible: %s', (_, arbitrary, target) => {
    fc.assert(
      fc.property(arbitrary, target, (cups, high) => {
        const low = Number(solve({ cups, low: high, high }).below ?? high);
        const fewest = solve({ cups, low, high }).fewest!;
        expect(fewest).toBeGreaterThan(0);
        expect(solve({ cups, low, high, maxPours: fewest - 1 })).not.toHaveProperty('fewest');
        if (low < high) expect(canMeasure(cups, low + 1, high)).toBe(false);
      }),
      { numRuns: 8 },
    );
  });

  // Without the bounds that the search learns on its way, this ends in too-complex.
  test('is enough for many cups with deep stock', () => {
    const fewest = solve(deepStock).fewest!;
    expect(canMeasure(deepStock.cups, deepStock.low, deepStock.high, { maxPours: fewest - 1 })).toBe(false);
    expect(fewest).toBeGreaterThan(0);
  });

  test('is enough for twenty thousand cups', () => {
    const cups = Array.from({ length: 20_000 }, (_, index) => ({
      low: 2 * index + 2,
      high: 2 * index + 2,
      stock: 1,
    }));
    const all = 20_000 * 20_001;
    expect(planPours(cups, all, all)).toMatchObject({ plan: { totalPours: 20_000 } });
    expect(canMeasure(cups, all / 2, all / 2)).toBe(true);
    expect(canMeasure(cups, all / 2 + 1, all / 2 + 1)).toBe(false);
  });

  test('ends a hard subset sum with advice', () => {
    const [cups] = fc.sample(cupsOf(60, integer(1e13, 1e14), fc.constant(0), fc.constant(1)), 1);
    expect(() => canMeasure(cups!, 15e14, 15e14)).toThrow(
      expect.objectContaining({
        code: 'too-complex',
        message: expect.stringContaining('raise maxWork') as unknown,
      }),
    );
  });
});

test('any maxWork gives the right answer or too-complex', () => {
  fc.assert(
    fc.property(fc.constantFrom(...rows), integer(0, 60_000), ({ cups, target, fewestPours }, maxWork) => {
      let outcome: unknown;
      try {
        const result = planPours(cups, target.low, target.high, { maxWork });
        outcome = result.possible ? result.plan.totalPours : undefined;
      } catch (error) {
        outcome = (error as { code: unknown }).code;
      }
      expect([fewestPours, 'too-complex']).toContain(outcome);
    }),
  );
});
