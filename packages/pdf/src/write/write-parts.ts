// Pages share fonts and images, and objects are compressed together, so only a write tells what a run of pages
// weighs. Each part is found with a few trial writes of about its own length, which read no large stream.
import { unlessTooLarge } from '../errors.js';
import { MAX_DOCUMENT_PAGES, MAX_OUTPUT_PAGES } from '../limits.js';
import { findDamage, refuseDamage } from '../prune/damage.js';
import type { Source } from '../read/source.js';
import type { WritePartsOptions } from '../types.js';
import { warning } from '../warnings.js';
import { checkPages } from './selection.js';
import { type Draft, draftPages } from './write-pages.js';

/** A trial of the first `count` pages. Its size is infinite if it passed a limit of the package. */
interface Trial {
  readonly count: number;
  readonly size: number;
}

/** A run of small pages says little about those after it, so a trial is at most this many times a fitting one. */
const MAX_GROWTH = 4;

/** `mostBytes` is the limit of the package for a part. */
export function* draftParts(
  source: Source,
  numbers: Iterable<number>,
  options: WritePartsOptions,
  mostBytes: number,
): Generator<Draft & { pages: number[] }> {
  const maxBytes = Math.min(Math.floor(options.maxBytes ?? Infinity), mostBytes);
  const maxPages = Math.min(Math.floor(options.maxPages ?? Infinity), MAX_OUTPUT_PAGES);
  const all = checkPages(source, numbers, MAX_DOCUMENT_PAGES);
  // Where damage is to be expected, it is better found before the first part has been sent anywhere.
  if (source.envelope.isTruncated && !options.allowDamaged)
    refuseDamage(source, findDamage(source, all, true));
  // The first guess is that everything fits, and each later one that a part is as long as the last.
  for (let start = 0, guess = maxPages; start < all.length; start += guess) {
    const first = (count: number): number[] => all.slice(start, start + count);
    const most = Math.min(maxPages, all.length - start);
    const { count, draft } = longestRun(
      (count) => draftPages(source, first(count), options),
      guess,
      most,
      maxBytes,
    );
    if (draft.file.length > maxBytes) draft.warnings.push(warning('part-too-large', first(count)));
    yield { pages: first(count), ...draft };
    guess = count;
  }
}

/** A run that fits, and would not with one more page. If not even one page fits, it is that page. */
function longestRun(
  draftOf: (count: number) => Draft,
  guess: number,
  most: number,
  maxBytes: number,
): { count: number; draft: Draft } {
  let fitting: Trial = { count: 0, size: 0 };
  let excessive: Trial | undefined;
  let best: Draft | undefined;
  for (let count = Math.min(guess, most), round = 0; ; round++) {
    const draft = count === 1 ? draftOf(1) : unlessTooLarge(() => draftOf(count));
    const trial = { count, size: draft?.file.length ?? Infinity };
    if (draft && trial.size <= maxBytes) [fitting, best] = [trial, draft];
    else if (draft && count === 1) return { count, draft };
    else excessive = trial;
    const end = excessive?.count ?? most + 1;
    if (best && fitting.count + 1 === end) return { count: fitting.count, draft: best };
    const next = excessive ? between(fitting, excessive, maxBytes, round) : beyond(fitting, maxBytes, round);
    count = Math.max(fitting.count + 1, Math.min(Math.floor(next), end - 1));
  }
}

/** Goes by the weight of a page so far. That falls short where pages share much, so the least step doubles. */
function beyond({ count, size }: Trial, maxBytes: number, round: number): number {
  return Math.min(MAX_GROWTH * count, Math.max(count + 2 ** round, (count * maxBytes) / size));
}

/** Goes by the weight of the pages between. That can creep where they are uneven, so every third trial halves. */
function between(low: Trial, high: Trial, maxBytes: number, round: number): number {
  const share =
    round % 3 === 2 || high.size === Infinity ? 0.5 : (maxBytes - low.size) / (high.size - low.size);
  return low.count + share * (high.count - low.count);
}
