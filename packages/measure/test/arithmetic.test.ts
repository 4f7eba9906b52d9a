import { expect, test } from 'vitest';
import { firstMultipleIn, productAtMost } from '../src/problem/arithmetic.js';

test('firstMultipleIn agrees with counting, for every small question', () => {
  for (let modulus = 2; modulus <= 16; modulus++) {
    for (let step = 0; step < modulus; step++) {
      const remainders = Array.from({ length: modulus }, (_, times) => (times * step) % modulus);
      for (let from = 1; from < modulus; from++) {
        for (let to = from; to < modulus; to++) {
          const first = remainders.findIndex((remainder) => remainder >= from && remainder <= to);
          expect(firstMultipleIn(step, modulus, from, to)).toBe(first < 0 ? Infinity : first);
        }
      }
    }
  }
});

test('productAtMost tells apart products that round to the same float', () => {
  const n = 2 ** 40;
  expect(productAtMost(n - 1, n + 1, n, n)).toBe(true);
  expect(productAtMost(n, n, n - 1, n + 1)).toBe(false);
});
