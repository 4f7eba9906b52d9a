import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canMeasure, planPours } from '../src/index.js';
import { integer } from './arbitraries.js';
import rows from './cases/cups.json' with { type: 'json' };
import { type Case, checkPlan } from './model.js';

/** In hundredths of a micrometre. */
const blocks = readFileSync(new URL('cases/gauge-blocks-calibrated.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [, size = 0, tolerance = 0] = line.split(',').map((cell) => Math.round(Number(cell) * 1e5));
    return { low: size - tolerance, high: size + tolerance, stock: 1 };
  });

/** Checks that the answer is no, and that each miss is one. */
function missesOf(problem: Case, maxWork?: number) {
  const result = planPours(problem.cups, problem.low, problem.high, { maxWork });
  if (result.possible) return expect.unreachable();
  if (result.below) expect(checkPlan(result.below, problem).high).toBeLessThanOrEqual(problem.high);
  if (result.above) expect(checkPlan(result.above, problem).low).toBeGreaterThanOrEqual(problem.low);
  return result;
}

test('a no whose misses are too hard comes with close ones', () => {
  const { incomplete, below, above } = missesOf({ cups: blocks, low: 14_261_180, high: 14_261_220 });
  expect(incomplete).toBe(true);
  expect(above!.high - below!.low).toBeLessThan(200);
});

test('a maxWork of its own lets the search for misses go on', () => {
  const problem = { cups: blocks, low: 1_234_555, high: 1_234_565 };
  expect(missesOf(problem).incomplete).toBe(true);
  expect(missesOf(problem, Infinity)).not.toHaveProperty('incomplete');
});

test('any maxWork that is enough for a no keeps it, and only the nearest misses are called complete', () => {
  const noes = rows.filter(({ possible }) => !possible);
  fc.assert(
    fc.property(fc.constantFrom(...noes), integer(0, 40_000), ({ cups, target }, maxWork) => {
      try {
        canMeasure(cups, target.low, target.high, { maxWork });
      } catch {
        fc.pre(false);
      }
      const [found, nearest] = [missesOf({ cups, ...target }, maxWork), missesOf({ cups, ...target })];
      if (found.incomplete) return;
      expect([found.below?.low, found.above?.high]).toEqual([nearest.below?.low, nearest.above?.high]);
    }),
  );
});
