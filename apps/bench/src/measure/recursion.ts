import type { Case } from './cases.js';

/** The textbook solution: pour each cup and recurse, remembering every (low, high) pair. It knows no stock. */
export function canMeasureByRecursion({ cups, target }: Case): boolean {
  const failed = new Set<number>();
  const visit = (low: number, high: number): boolean => {
    const key = low * (target.high + 1) + high;
    if (failed.has(key)) return false;
    for (const cup of cups) {
      if (cup.high <= high && (cup.low >= low || visit(low - cup.low, high - cup.high))) return true;
    }
    failed.add(key);
    return false;
  };
  return visit(target.low, target.high);
}
