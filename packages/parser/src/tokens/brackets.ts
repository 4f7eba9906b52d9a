// A square bracket holds a label, or opens a list as in JSON.

import type { Lexicon } from '../language/lexicon.js';
import { kindOf, type Role } from '../language/roles.js';
import type { Settings } from '../settings/options.js';
import { plainAt } from './characters.js';
import { isListOfPairs } from './layout.js';
import type { Lexeme } from './token.js';
import { wordAt } from './words.js';

/** The label that a `label` token names. */
export function labelIn(text: string, start: number, end: number): string {
  return plainAt(text, start) === '['
    ? text.slice(start + 1, end - 1).replace(/\\([\\\]])/g, '$1')
    : text.slice(start, end);
}

/** Is asked about the opening brackets of one text, in their order. */
export class Brackets {
  hasList = false;
  /** The list holds pairs, each of which is a range. */
  hasPairs = false;
  /** Where the latest search for a closing bracket ended. Without it, `[[[[…` would be quadratic. */
  #closed = -1;

  constructor(
    readonly text: string,
    readonly settings: Settings,
    readonly lexicon: Lexicon,
  ) {}

  at(start: number): Lexeme {
    const { text } = this;
    const isNested = start < this.#closed;
    if (!isNested) {
      // A full-width bracket closes a label only if one opened it, so that plain brackets can hold any label.
      const closers = text[start] === '[' ? ']' : ']］';
      let at = start + 1;
      while (at < text.length && !closers.includes(text[at]!)) at += text[at] === '\\' ? 2 : 1;
      this.#closed = at;
    }
    const role =
      this.#closed >= text.length ? 'unclosed' : isNested ? 'open' : this.#roleOf(start, this.#closed + 1);
    return { kind: kindOf(role), end: role === 'label' || role === 'slice' ? this.#closed + 1 : start + 1 };
  }

  #roleOf(start: number, end: number): Role {
    const { text } = this;
    const { labels, presumes } = this.settings;
    const inside = labelIn(text, start, end);
    const isRangeEnd = plainAt(text, start - 1) === '-' || plainAt(text, end) === '-';
    if (presumes || isRangeEnd || labels?.find(inside).length) return 'label';
    if (inside.includes(':') && !/[^-\d\s:]/.test(inside)) return 'slice';
    const isList = labels
      ? !labels.hasRanges && /[,"]|^\d+\p{Dash}\d+$/u.test(inside)
      : !/\p{L}/u.test(inside) ||
        (/[^\p{L}\p{N}]/u.test(inside) && (/^\P{L}/u.test(inside) || wordAt(text, start + 1, this.lexicon)));
    if (!isList) return 'label';
    if (!this.hasList) this.hasPairs = /^\s*[[(]/.test(inside) && isListOfPairs(text);
    this.hasList = true;
    return 'open';
  }
}
