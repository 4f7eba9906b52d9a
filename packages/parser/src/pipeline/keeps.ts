// The trial of a `keep`. Its words stand among the person's own, which may give them another meaning.

import { keepFirst, type Finding, type Report } from '../diagnostics/report.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import type { Runs } from '../selection/runs.js';

/** Each trial reads the whole text. A later doubt has its turn once the person has settled these. */
const MAX_TRIALS = 3;

interface Reading {
  readonly report: Report;
  readonly runs: Runs;
}

function pagesOf({ runs }: Reading): string {
  return Array.from(runs, ({ first, count, step, removes }) => [first, count, step, removes]).join();
}

/** Takes away each `keep` of a short text that would change its pages, make a mistake, or leave its doubt standing. */
export function proveKeeps(text: string, typed: Reading, read: (text: string) => Reading): void {
  const { doubts, errors } = typed.report;
  if (text.length > MAX_REPAIRED_LENGTH) return;
  for (const doubt of keepFirst([...doubts], MAX_TRIALS)) {
    const { code, params, start, end } = doubt;
    if (!('keep' in params) || !params.keep) continue;
    const kept = read(text.slice(0, start) + params.keep + text.slice(end));
    const keptEnd = start + params.keep.length;
    const stands =
      kept.report.doubts.length >= doubts.length &&
      kept.report.doubts.some((other) => other.code === code && other.start < keptEnd && other.end > start);
    if (stands || kept.report.errors.length > errors.length || pagesOf(kept) !== pagesOf(typed))
      doubts[doubts.indexOf(doubt)] = { ...doubt, params: { ...params, keep: '' } } as Finding;
  }
}
