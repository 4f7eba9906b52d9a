// Signs such as `_` and `{` are fillers only as one of a pair round something. Alone they may mean a blank page, or a
// negative number.

import { isDigit, isLetter, pastSpacesBefore, plainAt } from './characters.js';

/** Each opener, with whatever closes it. */
const CLOSERS: Partial<Record<string, string>> = {
  _: '_',
  '*': '*',
  '`': '`',
  '{': '}',
  '"': '"',
  "'": "'",
  '«': '»',
};
const SAME: Partial<Record<string, string>> = { '“': '"', '”': '"', '‘': "'", '’': "'" };

/** Is asked about the fillers of one text, in their order. */
export class Pairs {
  /** By the closer: how many pairs are open, and where the text has it last. */
  readonly #open = new Map<string, number>();
  readonly #last = new Map<string, number>();

  constructor(readonly text: string) {}

  /** Whether the filler from `start` up to `end` is no such sign, or one that may be skipped. */
  allows(start: number, end: number): boolean {
    const sign = this.#signAt(start);
    const closer = CLOSERS[sign] ?? (sign === '}' || sign === '»' ? sign : undefined);
    if (!closer) return sign !== '=' || plainAt(this.text, start - 1) !== '-';
    // A row of one sign counts once.
    if (this.#signAt(start - 1) === sign) return true;
    while (this.#signAt(end) === sign) end++;
    const open = this.#open.get(closer) ?? 0;
    const closes = sign === closer && open > 0;
    if (closes || (sign in CLOSERS && this.#lastOf(closer) >= end)) {
      this.#open.set(closer, open + (closes ? -1 : 1));
      return closes || this.#signAt(end) !== closer;
    }
    // A spreadsheet puts a `'` before text, and a paste may lose one of its quotes.
    const isAtEdge = pastSpacesBefore(this.text, start) === 0 || /^\s*$/.test(this.text.slice(end));
    // `page_3` needs no second sign, and `1'200` is refused as two numbers that run on.
    const [before, after] = [plainAt(this.text, start - 1), plainAt(this.text, end)];
    return (
      (isAtEdge && sign !== '_' && closer !== '}') || isLetter(before) || (isDigit(before) && isDigit(after))
    );
  }

  #signAt(at: number): string {
    const typed = this.text.charAt(at);
    return SAME[typed] ?? (typed === '«' || typed === '»' ? typed : plainAt(this.text, at));
  }

  #lastOf(closer: string): number {
    let at = this.#last.get(closer);
    if (at === undefined) {
      for (at = this.text.length - 1; at >= 0 && this.#signAt(at) !== closer;) at--;
      this.#last.set(closer, at);
    }
    return at;
  }
}
