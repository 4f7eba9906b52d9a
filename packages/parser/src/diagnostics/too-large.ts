import { DEFAULT_MAX_PAGES, MAX_VISITS } from '../limits.js';
import type { ErrorParams } from './diagnostic.js';

/** Ends the reading of a text from wherever it is thrown. The pipeline makes the text's one diagnostic of it. */
export class TooLarge extends Error {
  constructor(readonly params: ErrorParams['too-large']) {
    super();
  }
}

/** Counts the pages that one text makes the parser visit one by one. */
export class Visits {
  #left: number;

  constructor(readonly limit: number) {
    this.#left = limit;
  }

  /** Throws `TooLarge` past the limit. */
  spend(pages: number): void {
    this.#left -= pages;
    if (this.#left < 0) throw new TooLarge({ limit: this.limit, reason: 'visits' });
  }
}

/** A long text gets one for each character, since each of its items may take a few. Raising `maxPages` raises it too. */
export function visitsFor(text: string, maxPages = 0): Visits {
  return new Visits(Math.max(MAX_VISITS, text.length, maxPages > DEFAULT_MAX_PAGES ? maxPages : 0));
}
