import { describe, expect, test } from 'vitest';
import * as measure from '../src/index.js';
import { canMeasure, type Cup, MeasureError, planPours } from '../src/index.js';
import rows from './cases/cups.json' with { type: 'json' };

const exact = (...sizes: number[]): Cup[] => sizes.map((size) => [size, size]);

test('the exports', () => {
  expect(Object.keys(measure).sort()).toEqual(['MeasureError', 'canMeasure', 'planPours']);
});

describe('plans', () => {
  test('take the fewest pours, and leave the arguments alone', () => {
    const cups = Object.freeze([
      [200, 210],
      Object.freeze({ low: 450, high: 465, name: 'mug' }),
      [800, 850],
    ] as const);
    expect(planPours(cups, 2100, 2300)).toMatchObject({ possible: true, plan: { totalPours: 4 } });
    expect(planPours(cups, 2100, 2300)).toEqual(planPours(cups, 2100, 2300));
  });

  test('take a plain number as its low and its high, and pass over other fields of a cup', () => {
    const mug = { low: 7, high: 7, colour: 'blue' };
    expect(planPours([0.25, 3, mug], 10.5, 10.5)).toEqual(planPours(exact(0.25, 3, 7), 10.5, 10.5));
    expect([canMeasure([3, 5], 7, 7), canMeasure([3, 5], 8, 8)]).toEqual([false, true]);
  });

  test('do not just take the largest gauge block first', () => {
    const { cups } = rows.find((row) => row.family === 'gauge-blocks')!;
    const blocks = cups.map(({ low }) => ({ low: low / 1e4, high: low / 1e4, stock: 1 }));
    expect(planPours(blocks, 87.357, 87.357)).toMatchObject({
      plan: { totalPours: 4, low: 87.357, high: 87.357 },
    });
  });

  test('that miss take the fewest pours too', () => {
    expect(planPours(exact(2, 10), 21, 21)).toStrictEqual({
      possible: false,
      below: { pours: [{ cup: 1, count: 2 }], totalPours: 2, low: 20, high: 20 },
      above: {
        pours: [
          { cup: 0, count: 1 },
          { cup: 1, count: 2 },
        ],
        totalPours: 3,
        low: 22,
        high: 22,
      },
    });
  });

  test('are absent when nothing may be poured', () => {
    expect(planPours(exact(1), 1, 1, { maxPours: 0 })).toStrictEqual({ possible: false });
    expect(planPours([{ low: 1, high: 1, stock: 0 }], 0, 1)).toStrictEqual({ possible: false });
  });

  test('treat Infinity as no cap', () => {
    const options = { maxPours: Infinity, maxWork: Infinity, unset: undefined };
    expect(canMeasure([{ low: 1, high: 1, stock: Infinity }], 9, 9, options)).toBe(true);
  });
});

describe('zero lines', () => {
  test('the target [0, 0] is never measurable', () => {
    expect(canMeasure(exact(0), 0, 0)).toBe(false);
    expect(planPours(exact(3, 0), 0, 0)).toMatchObject({
      possible: false,
      below: { high: 0 },
      above: { high: 0 },
    });
  });

  test('a low of 0 still takes one pour', () => {
    expect(canMeasure(exact(5), 0, 4)).toBe(false);
    expect(planPours(exact(0), 0, 4)).toMatchObject({ plan: { totalPours: 1 } });
  });

  test('cups with a low of 0 never reach anything', () => {
    expect(
      canMeasure(
        [
          [0, 0],
          [0, 1],
        ],
        1,
        1e15,
      ),
    ).toBe(false);
  });
});

describe('decimals', () => {
  test('add up exactly', () => {
    expect(planPours(exact(0.1, 0.15, 0.18), 0.43, 0.43)).toMatchObject({ plan: { low: 0.43, high: 0.43 } });
  });

  test.each([
    [0.1 + 0.2, 0.3],
    [1000.1 - 1000, 0.1],
    [1.1 * 3, 3.3],
    [1e9 + 0.1 + 0.2, 1_000_000_000.3],
    [1e12 + 0.1, 1_000_000_000_000.1],
    [9_007_199_254.740_99, 9_007_199_254.740_99],
    [0.000_001, 0.000_001],
    [0.3 - 0.1 - 0.2, 0],
    [-0, 0],
  ])('%d is read as %d', (given, meant) => {
    expect(planPours(exact(given), meant, meant || 1)).toMatchObject({ plan: { low: meant, high: meant } });
  });

  test('noise cannot make a low pass its high', () => {
    expect(canMeasure([[0.1 + 0.2, 0.3]], 0.6, 0.6)).toBe(true);
  });
});

describe.each([canMeasure, planPours])('$name refuses', (solver) => {
  const cup = [[1, 2]];
  test.each([
    [[[], 1, 2], 'cups must be an array of at least one cup, but is an array of length 0.'],
    [[undefined, 1, 2], 'cups must be an array of at least one cup, but is undefined.'],
    [[[null], 1, 2], 'cups[0] must be a number, [low, high] or { low, high }, but is null.'],
    [[new Array(1), 1, 2], 'cups[0] must be a number, [low, high] or { low, high }, but is undefined.'],
    [
      [[[1, 2, 3]], 1, 2],
      'cups[0] must be a number, [low, high] or { low, high }, but is an array of length 3.',
    ],
    [[[{ low: 1 }], 1, 2], 'cups[0].high must be a finite number from 0, but is undefined.'],
    [[[['1', 2]], 1, 2], 'cups[0].low must be a finite number from 0, but is the string 1.'],
    [
      [
        [
          [1, 2],
          [-1, 2],
        ],
        1,
        2,
      ],
      'cups[1].low must be a finite number from 0, but is -1.',
    ],
    [[[[3, 2]], 1, 2], 'cups[0].low must be at most its high, 2, but is 3.'],
    [[[{ low: 1, high: 2, stock: 1.5 }], 1, 2], 'cups[0].stock must be a safe integer from 0, but is 1.5.'],
    [[[1, -1], 1, 2], 'cups[1] must be a finite number from 0, but is -1.'],
    [[[NaN], 1, 2], 'cups[0] must be a finite number from 0, but is NaN.'],
    [[['1'], 1, 2], 'cups[0] must be a number, [low, high] or { low, high }, but is the string 1.'],
    [
      [cup, 1, 2, { maxpours: 1 }],
      "an option's name must be maxPours or maxWork, but is the string maxpours.",
    ],
    [[cup, NaN, 2], 'low must be a finite number from 0, but is NaN.'],
    [[cup, 1, Infinity], 'high must be a finite number from 0, but is Infinity.'],
    [[cup, 1, 2n], 'high must be a finite number from 0, but is the bigint 2.'],
    [[cup, 3, 2], 'low must be at most its high, 2, but is 3.'],
    [[cup, 1.000_000_1, 2], 'low must be a number with at most six decimals, but is 1.0000001.'],
    [[cup, 1e-9, 2], 'low must be a number with at most six decimals, but is 1e-9.'],
    [[cup, 1, 2 ** 53], 'high must be below 2^53 units of 1, but is 9007199254740992.'],
    [[cup, 0.001, 1e13], 'high must be below 2^53 units of 0.001, but is 10000000000000.'],
    [[cup, 1, 2, null], 'options must be an object, but is null.'],
    [[cup, 1, 2, { maxPours: -1 }], 'maxPours must be a safe integer from 0, but is -1.'],
    [[cup, 1, 2, { maxWork: {} }], 'maxWork must be a safe integer from 0, but is of type object.'],
  ])('case %#', (args, message) => {
    const call = () => Reflect.apply(solver, undefined, args) as unknown;
    expect(call).toThrow(MeasureError);
    expect(call).toThrow(
      expect.objectContaining({ name: 'MeasureError', code: 'invalid-argument', message }),
    );
  });
});
