// Tells what stands at one place in the text. The document's labels have a say, since they win over prose.

import type { Report } from '../diagnostics/report.js';
import { bracket } from '../labels.js';
import { lexiconOf, NOTATION, type Lexicon } from '../language/lexicon.js';
import type { Settings } from '../options.js';
import { spanOf } from '../parts.js';
import {
  after,
  ELLIPSIS,
  endOfRun,
  INVISIBLE,
  isAlphanumeric,
  isDigit,
  plainAt,
  visibleAt,
} from './characters.js';
import { isListOfPairs } from './layout.js';
import type { Lexeme, TokenKind } from './token.js';
import { digitsAt, unknownWordEnd, wordAt } from './words.js';

const SIGNS: Partial<Record<string, TokenKind>> = {
  ',': 'comma',
  ';': 'comma',
  '\n': 'line',
  '\r': 'line',
  '\v': 'line',
  '\f': 'line',
  '&': 'and',
  '~': 'toOrOn',
  ':': 'colon',
  [ELLIPSIS]: 'ellipsis',
  '?': 'dot',
  '!': 'bang',
  '#': 'hash',
  '+': 'plus',
  '(': 'open',
  ')': 'close',
};

/** No word of the notation is longer, even written together with its numbers. */
const MAX_NOTATION_LENGTH = 200;

export class Lexer {
  /** A bracket has been read as a list, as in JSON. */
  hasList = false;
  /** And the list holds pairs, each of which is a range. */
  hasPairs = false;
  /** The span of the latest search for a closing bracket. Without it, `[[[[…` would be quadratic. */
  #opened = -1;
  #closed = -1;
  /** A word may be looked at more than once, but is doubted only the first time. */
  #doubted = -1;
  #lexicon: Lexicon | undefined;

  constructor(
    readonly text: string,
    readonly report: Report,
    readonly settings: Settings,
  ) {}

  get lexicon(): Lexicon {
    return (this.#lexicon ??= lexiconOf(this.settings.locale.words));
  }

  /** `character` is the plain form of the one at `start`. */
  lexemeAt(start: number, character: string): Lexeme {
    const { text } = this;
    const end = after(text, start);
    if (isAlphanumeric(character)) {
      const { labels, presumes } = this.settings;
      const mayBeLabel = (labels ?? presumes === 'words') && !isAlphanumeric(this.#visibleBefore(start));
      return mayBeLabel ? this.#labelOrWord(start) : this.#word(start);
    }
    const sign = SIGNS[character];
    if (sign) return { kind: sign, end };
    if (character === '[') return this.#bracket(start);
    if (character === ']') return { kind: this.hasList ? 'close' : 'other', end };
    const next = plainAt(text, end);
    if (character === '.' && next !== '.') return { kind: 'dot', end };
    if (character === '.') return { kind: 'ellipsis', end: end + (plainAt(text, end + 1) === '.' ? 2 : 1) };
    if (character === '-')
      return (next > '9' ? this.#phrase(start) : undefined) ?? { kind: 'dash', end: end + +(next === '-') };
    return this.#phrase(start) ?? { kind: 'other', end };
  }

  #visibleBefore(at: number): string {
    while (plainAt(this.text, --at) === INVISIBLE);
    return plainAt(this.text, this.text.codePointAt(at - 1)! > 0xffff ? at - 1 : at);
  }

  #isLabel(word: string): boolean {
    const { labels, presumes } = this.settings;
    return presumes === 'words' ? !NOTATION.test(word.toLowerCase()) : !!labels?.find(word).length;
  }

  /** A known word or phrase, unless it could be read as it stands, with labels for its words. */
  #phrase(start: number): Lexeme | undefined {
    const { text, lexicon } = this;
    const found = wordAt(text, start, lexicon);
    if (!found?.isProse || !(this.settings.labels ?? this.settings.presumes)) return found;
    const words =
      text
        .slice(start, found.end)
        .replace(/^[ーｰ]/, '')
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    const others = words.filter((word) => !NOTATION.test(word.normalize('NFKC').toLowerCase()));
    if (others.length === 0 || !others.every((word) => this.#isLabel(word))) return found;
    return wordAt(text, start, lexicon, endOfRun(text, start, isAlphanumeric));
  }

  #word(start: number): Lexeme {
    const { text, lexicon } = this;
    const character = plainAt(text, start);
    if (isDigit(character)) return wordAt(text, start, lexicon) ?? digitsAt(text, start, lexicon);
    if ((character === 'r' || character === 'R') && isDigit(visibleAt(text, start + 1)))
      return { kind: 'r', end: start + 1 };
    return this.#phrase(start) ?? { kind: 'word', end: unknownWordEnd(text, start, lexicon) };
  }

  /** A label is a whole run of letters and digits. */
  #labelOrWord(start: number): Lexeme {
    const { text, settings } = this;
    let plain = '';
    const end = endOfRun(text, start, (character) => {
      const goesOn = isAlphanumeric(character);
      if (goesOn && plain.length < MAX_NOTATION_LENGTH) plain += character.toLowerCase();
      return goesOn;
    });
    const word = this.#word(start);
    if (/^\d+$/.test(plain)) return word;
    const typed = text.slice(start, end);
    const label = settings.labels?.spelling(typed);

    // `R795` cannot count from the end of twelve pages.
    if (NOTATION.test(plain) && !(label && word.kind === 'r' && +plain.slice(1) > settings.pageCount!)) {
      const keep = /\d/.test(plain) ? typed.replace(/\d/, '0$&') : /^(z|end|last)$/.test(plain) ? 'r1' : '';
      if (label !== undefined) this.#doubt(start, end, keep, bracket(label));
      return word;
    }
    if (word.end > end && word.kind !== 'number' && word.kind !== 'ordinal') return word;
    if (label === undefined && settings.presumes !== 'words')
      // `S9` is a label that is missing, even where `S` means "page".
      return /^[a-z\x80]\d|^\d+[a-z\x80]$/.test(plain) && text[end] !== '.' ? { kind: 'word', end } : word;

    // In Spanish, `1 a 4` is a range unless there is a page `a`.
    const sign = word.kind === 'to' ? '-' : word.kind === 'and' && ',';
    if (
      sign &&
      /\w +$/.test(text.slice(Math.max(start - 4, 0), start)) &&
      /^ +\w/.test(text.slice(end, end + 4))
    )
      this.#doubt(start, end, bracket(typed), sign);
    return { kind: 'label', end };
  }

  #doubt(start: number, end: number, keep: string, fix: string): void {
    if (start > this.#doubted) this.report.doubt('keyword-is-label', spanOf(start, end), [keep], [fix]);
    this.#doubted = Math.max(this.#doubted, start);
  }

  /** A label in brackets, or else the start of a list. */
  #bracket(start: number): Lexeme {
    const { text } = this;
    const { labels, presumes } = this.settings;
    const isNested = start > this.#opened && start < this.#closed;
    if (!isNested && start !== this.#opened) {
      // A full-width bracket closes a label only if one opened it, so that plain brackets can hold any label.
      const closers = text[start] === '[' ? ']' : ']］';
      let at = start + 1;
      while (at < text.length && !closers.includes(text[at]!)) at += text[at] === '\\' ? 2 : 1;
      [this.#opened, this.#closed] = [start, at];
    }
    if (this.#closed >= text.length) return { kind: 'unclosed', end: start + 1 };
    const list: Lexeme = { kind: 'open', end: start + 1 };
    if (isNested) return list;

    const end = this.#closed + 1;
    const inside = labelIn(text, start, end);
    const isRangeEnd = plainAt(text, start - 1) === '-' || plainAt(text, end) === '-';
    if (presumes || isRangeEnd || labels?.find(inside).length) return { kind: 'label', end };
    if (inside.includes(':') && !/[^-\d\s:]/.test(inside)) return { kind: 'slice', end };
    const isList = labels
      ? !labels.hasRanges && /[,"]|^\d+\p{Dash}\d+$/u.test(inside)
      : !/\p{L}/u.test(inside) ||
        (/[^\p{L}\p{N}]/u.test(inside) && (/^\P{L}/u.test(inside) || wordAt(text, start + 1, this.lexicon)));
    if (!isList) return { kind: 'label', end };
    if (!this.hasList) this.hasPairs = /^\s*[[(]/.test(inside) && isListOfPairs(text);
    this.hasList = true;
    return list;
  }
}

/** The label that a `label` token names. */
export function labelIn(text: string, start: number, end: number): string {
  return plainAt(text, start) === '['
    ? text.slice(start + 1, end - 1).replace(/\\([\\\]])/g, '$1')
    : text.slice(start, end);
}
