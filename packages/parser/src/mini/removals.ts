// Removals in mini, for which a set of ranges would be larger than all the rest. The pages are cut into cells wherever
// a run starts or ends, so that each run has all of a cell or none. Time and memory go by the cells, and `1-999999, !3`
// has three.

import { ascending, lastOf, reversed, type Run } from '../selection/run.js';

export interface TypedRun extends Run {
  readonly removes: boolean;
}

/** The first page of each cell, and the page after the last. A run with a step has a cell for each page. */
function cutsOf(runs: readonly Run[]): Int32Array {
  const cuts = new Set<number>();
  for (const run of runs) {
    const { first, count, step } = ascending(run);
    const width = step === 1 ? count : 1;
    for (let i = 0; i < count; i += width) cuts.add(first + i * step).add(first + i * step + width);
  }
  return new Int32Array([...cuts]).sort();
}

/**
 * What is left of the runs that add, or undefined if that takes more than `visits` cells beyond one for each run.
 * `follow` is told of each run how many pages it selects anew or takes away.
 */
export function applyRemovals<R extends TypedRun>(
  runs: readonly R[],
  visits: number,
  follow: (run: R, changed: number) => void,
): Run[] | undefined {
  if (runs.reduce((sum, { count, step }) => sum + (Math.abs(step) > 1 ? count : 0), 0) > visits)
    return undefined;
  const cuts = cutsOf(runs);
  const isSelected = new Array<boolean>(cuts.length).fill(false);
  /** For each cell, the index of the last run that removes it. */
  const removedBy = new Array<number>(cuts.length).fill(-1);

  /** Ascending. */
  const cellsOf = (run: Run): number[] => {
    const up = ascending(run);
    let cell = 0;
    for (let high = cuts.length; cell < high;) {
      const middle = (cell + high) >> 1;
      if (cuts[middle]! < up.first) cell = middle + 1;
      else high = middle;
    }
    const cells: number[] = [];
    for (visits++; cuts[cell]! <= lastOf(up); cell++, visits--)
      if ((cuts[cell]! - up.first) % up.step === 0) cells.push(cell);
    return cells;
  };

  for (const [index, run] of runs.entries()) {
    let changed = 0;
    for (const cell of cellsOf(run)) {
      if (isSelected[cell] === run.removes) changed += cuts[cell + 1]! - cuts[cell]!;
      isSelected[cell] = !run.removes;
      if (run.removes) removedBy[cell] = index;
    }
    if (visits < 0) return undefined;
    follow(run, changed);
  }

  const kept: Run[] = [];
  for (const [index, run] of runs.entries()) {
    const step = Math.abs(run.step);
    const parts: { first: number; count: number; step: number }[] = [];
    for (const cell of cellsOf(run)) {
      if (removedBy[cell]! >= index) continue;
      const first = cuts[cell]!;
      const count = cuts[cell + 1]! - first;
      const open = parts.at(-1);
      if (open && lastOf(open) + step === first) open.count += count;
      else parts.push({ first, count, step });
    }
    for (const part of run.step < 0 ? parts.reverse().map(reversed) : parts) kept.push(part);
  }
  return kept;
}
