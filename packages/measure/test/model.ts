// Naive answers to compare with, and a checker for plans. Cups here are objects with whole amounts.
import { expect } from 'vitest';
import { canMeasure, planPours, type Plan } from '../src/index.js';

export interface Case {
  cups: { low: number; high: number; stock?: number | undefined }[];
  low: number;
  high: number;
  maxPours?: number | undefined;
}

/** Tries every count of every cup, up to the count at which that cup reaches the target's low alone. */
export function bruteForce({ cups, low, high, maxPours = Infinity }: Case) {
  let fewest = Infinity;
  let below: bigint | undefined;
  let above: bigint | undefined;
  const [least, most] = [BigInt(low), BigInt(high)];
  const visit = (index: number, lows: bigint, highs: bigint, pours: number) => {
    const cup = cups[index];
    if (cup) {
      for (let count = 0; count <= (cup.stock ?? Infinity) && pours + count <= maxPours; count++) {
        const reached = lows + BigInt(count) * BigInt(cup.low);
        visit(index + 1, reached, highs + BigInt(count) * BigInt(cup.high), pours + count);
        if (count > 0 && (reached >= least || cup.low === 0)) break;
      }
    } else if (pours > 0) {
      if (lows >= least && highs <= most && high > 0) fewest = Math.min(fewest, pours);
      if (highs <= most && (below === undefined || lows > below)) below = lows;
      if (lows >= least && (above === undefined || highs < above)) above = highs;
    }
  };
  visit(0, 0n, 0n, 0);
  return fewest < Infinity ? { fewest } : { below, above };
}

/** Checks that a plan is well formed, within stock and maxPours, and adds up. Returns its exact totals. */
export function checkPlan(plan: Plan, { cups, maxPours = Infinity }: Case, decimals = 0) {
  let [low, high, pours, previous] = [0n, 0n, 0, -1];
  for (const { cup, count } of plan.pours) {
    expect(cup).toBeGreaterThan(previous);
    expect(Number.isSafeInteger(count) && count > 0).toBe(true);
    expect(count).toBeLessThanOrEqual(cups[cup]!.stock ?? Infinity);
    low += BigInt(count) * BigInt(cups[cup]!.low);
    high += BigInt(count) * BigInt(cups[cup]!.high);
    pours += count;
    previous = cup;
  }
  expect(pours).toBeGreaterThan(0);
  expect(pours).toBeLessThanOrEqual(maxPours);
  expect([plan.low, plan.high, plan.totalPours]).toEqual([
    Number(low) / 10 ** decimals,
    Number(high) / 10 ** decimals,
    pours,
  ]);
  return { low, high };
}

/** Solves a case with every amount divided by 10^decimals, checks the plans, and answers as `bruteForce` does. */
export function solve(problem: Case, decimals = 0) {
  const scale = 10 ** decimals;
  const cups = problem.cups.map((cup) => ({ ...cup, low: cup.low / scale, high: cup.high / scale }));
  const args = [cups, problem.low / scale, problem.high / scale, { maxPours: problem.maxPours }] as const;
  const result = planPours(...args);
  expect(canMeasure(...args)).toBe(result.possible);
  if (result.possible) {
    const { low, high } = checkPlan(result.plan, problem, decimals);
    expect(low).toBeGreaterThanOrEqual(problem.low);
    expect(high).toBeLessThanOrEqual(problem.high);
    return { fewest: result.plan.totalPours };
  }
  expect(result.incomplete).toBeUndefined();
  const below = result.below && checkPlan(result.below, problem, decimals);
  const above = result.above && checkPlan(result.above, problem, decimals);
  if (below) expect(below.high).toBeLessThanOrEqual(problem.high);
  if (above) expect(above.low).toBeGreaterThanOrEqual(problem.low);
  return { below: below?.low, above: above?.high };
}

/** Answers as `bruteForce` does from a table of the greatest low for each count of pours and each high. Lows are above 0. */
export function byTable({ cups, low, high, maxPours = Infinity }: Case) {
  const smallest = Math.min(...cups.map((cup) => cup.low));
  const widest = Math.max(...cups.map((cup) => cup.high / cup.low));
  const top = Math.max(high, Math.ceil((low + Math.max(...cups.map((cup) => cup.low))) * widest));
  const most = Math.min(maxPours, Math.floor(top / smallest));
  const table = Array.from({ length: most + 1 }, () => new Float64Array(top + 1).fill(-Infinity));
  table[0]![0] = 0;
  for (const cup of cups) {
    for (let copy = 0; copy < (cup.stock ?? 1); copy++) {
      for (let index = 1; index <= most; index++) {
        // Upwards, a row builds on one that has this cup already; downwards, it does not.
        const pours = cup.stock === undefined ? index : most + 1 - index;
        const [from, to] = [table[pours - 1]!, table[pours]!];
        for (let sum = cup.high; sum <= top; sum++)
          to[sum] = Math.max(to[sum]!, from[sum - cup.high]! + cup.low);
      }
    }
  }
  let [below, above] = [-Infinity, Infinity];
  for (let pours = 1; pours <= most; pours++) {
    for (let sum = 0; sum <= top; sum++) {
      const best = table[pours]![sum]!;
      if (best >= low && sum <= high) return { fewest: pours };
      if (sum <= high) below = Math.max(below, best);
      if (best >= low) above = Math.min(above, sum);
    }
  }
  const exact = (sum: number) => (Number.isFinite(sum) ? BigInt(sum) : undefined);
  return { below: exact(below), above: exact(above) };
}
