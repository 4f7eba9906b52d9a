import type { Run } from '@pages/core/internal';

export type { Run };

export function lastOf({ first, count, step }: Run): number {
  return first + (count - 1) * step;
}

export function reversed(run: Run): Run {
  return { first: lastOf(run), count: run.count, step: -run.step };
}

export function ascending(run: Run): Run {
  return run.step < 0 ? reversed(run) : run;
}

export function* pagesOf({ first, count, step }: Run): Generator<number> {
  for (let i = 0; i < count; i++) yield first + i * step;
}

/** Ascending ranges in the order of the runs, in which the first page has the number `base`. */
export function rangesOf(runs: Iterable<Run>, base: number): { first: number; last: number }[] {
  const ranges: { first: number; last: number }[] = [];
  for (const run of runs) {
    const width = run.step === 1 ? run.count : 1;
    for (let i = 0; i < run.count; i += width) {
      const first = run.first + i * run.step + base - 1;
      const open = ranges.at(-1);
      if (open?.last === first - 1) open.last += width;
      else ranges.push({ first, last: first + width - 1 });
    }
  }
  return ranges;
}
