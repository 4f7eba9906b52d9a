// The notation reader as the full parser's short cut. It is many times as fast as the rules, so it takes a text whole
// where it can, and otherwise each long stretch of notation in it. A property test holds the two ways equal.

import { MAX_LIST_LENGTH, type Checks } from '../checks/checks.js';
import { Ledger } from '../checks/ledger.js';
import { visitsFor } from '../diagnostics/too-large.js';
import { ENGLISH_WORDS } from '../language/english-words.js';
import { lexiconOf } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import { MAX_PAGE } from '../limits.js';
import { MAX_CLAUSE_LENGTH } from '../reading/clause.js';
import type { Skip } from '../reading/read.js';
import type { Sentence } from '../reading/sentence.js';
import type { Resolver } from '../resolve/resolver.js';
import type { ItemRun, Runs } from '../selection/runs.js';
import type { Settings } from '../settings/options.js';
import type { Token } from '../tokens/token.js';
import { match } from '../tokens/words.js';
import { Scanner, type Surroundings } from './scanner.js';

/** The rules read so many items at each end of a stretch, since their patterns and checks reach that far. */
const MARGIN = MAX_LIST_LENGTH + 1;

/** Undefined where the notation is not this language's. */
export function scannerFor(text: string, settings: Settings): Scanner | undefined {
  const { words } = settings.locale;
  const isKept = !settings.dialect && (words === ENGLISH_WORDS || lexiconOf(words).keepsNotation);
  return isKept ? new Scanner(text, settings) : undefined;
}

/** The runs of a text that is notation from start to end, and in no doubt. */
export function readWhole(scanner: Scanner): Runs | undefined {
  if (!scanner.scanWhole()) return undefined;
  const { runs, text, settings } = scanner;
  if (runs.isPlain || settings.defersRemovals) return runs;
  const ledger = new Ledger(runs, MAX_PAGE, visitsFor(text, settings.maxPages));
  // The `all` before a leading `!` ends where that does.
  const leads = runs.get(0).end === runs.get(1).end;
  for (let index = 1; index < runs.size; index++) {
    const run = runs.get(index);
    if ((leads && !run.removes) || !ledger.pass(run, index, false)) return undefined;
  }
  return runs;
}

/** Whether the text may have a word such as `以外`, which removes the items before it. */
function mayRemoveBackward({ text, settings: { locale } }: Scanner): boolean {
  if (!locale.words.exceptThis) return false;
  const { words } = lexiconOf(locale.words);
  for (const { index } of text.matchAll(/[^\s\d,]/g))
    if (is(match(text, index, words), 'exceptThis')) return true;
  return false;
}

/** Takes the runs of the items that the rules do not read. */
export interface Taker {
  /** At the last token of an item. */
  surroundings(last: Token, sentence: Sentence): Surroundings;
  /** False if the rules must read the item after all. It `inherits` if a word such as "except" makes it remove. */
  take(run: ItemRun, inherits: boolean): boolean;
}

/** Takes the middle of each stretch of notation off the rules. */
export function skipNotation(scanner: Scanner, taker: Taker): Skip {
  /** Where the scanned stretch ends, and how many of its items have been read, by either reader. */
  let stop = 0;
  let read = 0;
  let lastMargin: number | undefined;

  return (last, sentence) => {
    let { end } = last;
    if (end > stop) {
      stop = scanner.scanFrom(end, taker.surroundings(last, sentence));
      read = 0;
    }
    const { runs } = scanner;
    while (read < runs.size && runs.get(read).end <= end) read++;
    if (read < MARGIN || read + MARGIN >= runs.size) return end;
    const limit = runs.size - (lastMargin ??= mayRemoveBackward(scanner) ? MAX_CLAUSE_LENGTH : MARGIN);
    if (read < limit) sentence.flush();

    for (; read < limit; read++) {
      const run = runs.get(read);
      const inherits = sentence.isRemoving && !run.removes;
      if (!taker.take(inherits ? { ...run, removes: true } : run, inherits)) break;
      ({ end } = run);
    }
    return end;
  };
}

/** Puts the runs among those of the rules, past the same checks. */
export function takerFor(resolver: Resolver, checks: Checks): Taker {
  return {
    surroundings({ end, isCited }, sentence) {
      const isDeaf = resolver.report.isFullOfDoubts(end);
      const mindsOrder = !isDeaf && sentence.isRemoving && checks.awaitsPages;
      const mindsClipping = !isDeaf && !resolver.report.isFullOfClipped;
      return { isCited, isDeaf, mindsClipping, mindsOrder, mindsLabels: checks.mindsLabels };
    },
    take(typed, inherits) {
      const run = resolver.fit(typed);
      if (!run || !checks.pass(run, inherits)) return false;
      resolver.pushRun(run);
      return true;
    },
  };
}
