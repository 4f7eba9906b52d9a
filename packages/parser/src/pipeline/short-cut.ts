// The notation reader as the full parser's short cut. It is many times as fast as the rules.

import { ENGLISH_WORDS } from '../language/english-words.js';
import { lexiconOf } from '../language/lexicon.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { readNotation } from '../notation/reader.js';
import type { Settings } from '../settings/options.js';
import { MAX_CLAUSE_LENGTH } from '../reading/clause.js';
import type { Runs } from '../selection/runs.js';

/** Whether the notation means under these settings what it means under none. */
function allowsShortCut({ dialect, labels, numbersAreLabels, offset, locale: { words } }: Settings): boolean {
  const hasOwnNumbers = !!labels || numbersAreLabels || offset !== 0;
  return !dialect && !hasOwnNumbers && (words === ENGLISH_WORDS || lexiconOf(words).keepsNotation);
}

/**
 * Adds to `runs` the items that the notation reader is sure of, and gives the offset from which the rules must read.
 * Undefined if it has read the whole text. It leaves removals to the rules, whose checks follow them.
 */
export function takeShortCut(text: string, settings: Settings, runs: Runs): number | undefined {
  if (text.length > MAX_TEXT_LENGTH || !allowsShortCut(settings)) return 0;
  const isComplete = readNotation(
    text,
    settings.pageCount,
    (first, count, step, start, end, removes) => {
      // `30-1` is quiet in the notation, but may be expanded.
      if (step < 0 && settings.expands) return false;
      if (removes || start === end || count === 0 || runs.pages + count > settings.maxPages) return false;
      runs.add(first, count, count > 1 ? step : 1, start, end, false);
      return true;
    },
    () => false,
  );
  if (isComplete && runs.size > 0) return undefined;
  // What follows may change the meaning of the items before it, as far back as a clause reaches.
  let start = 0;
  for (let left = MAX_CLAUSE_LENGTH; left > 0 && runs.size > 0; left--) ({ start } = runs.pop());
  return runs.size > 0 ? start : 0;
}
