import type { Run } from '../selection/run.js';

export interface Removals {
  /** Notes that a run adds or removes, and gives how many pages that changes. */
  mark(run: Run, removes: boolean): number;
  /** What is left of the runs. */
  kept(): Run[];
}

/**
 * Follows a spec from its first `!` on. `runs` are those that add, and the list grows as the spec is read. It goes page
 * by page, since a set of ranges would be larger than all of mini. The limit on named pages keeps that short.
 */
export function followRemovals(runs: readonly Run[], lastPage: number): Removals {
  const isSelected = new Uint32Array(lastPage + 1);
  /** For each page, how many runs stood before its last removal. */
  const removedFrom = new Uint32Array(lastPage + 1);

  const mark = ({ first, count, step }: Run, removes: boolean): number => {
    let changed = 0;
    for (let i = 0; i < count; i++) {
      const page = first + i * step;
      if (!!isSelected[page] === removes) changed++;
      isSelected[page] = removes ? 0 : 1;
      if (removes) removedFrom[page] = runs.length;
    }
    return changed;
  };

  const kept = (): Run[] =>
    runs.flatMap(({ first, count, step }, index) => {
      const parts: Run[] = [];
      for (let from = 0, i = 0; i <= count; i++) {
        if (i < count && removedFrom[first + i * step]! <= index) continue;
        if (i > from) parts.push({ first: first + from * step, count: i - from, step });
        from = i + 1;
      }
      return parts;
    });

  for (const run of runs) mark(run, false);
  return { mark, kept };
}
