import type { PartSink } from '../spec.js';
import { ELLIPSIS, INVISIBLE, LETTER, plainForm } from './characters.js';
import { COMPOUND, KEYWORDS, type KeywordKind } from './keywords.js';

/** A `mark` is a range mark that needs a page on both sides, unlike a `dash` or a `tilde`. */
export type TokenKind =
  | KeywordKind
  | 'number'
  | 'word'
  | 'bracketed'
  | 'r'
  | 'dash'
  | 'tilde'
  | 'bang'
  | 'hash'
  | 'dot'
  | 'unclosed'
  | 'other'
  | 'eof';

/** No keyword is longer, even written together with its numbers. */
const MAX_KEYWORD_LENGTH = 64;

/** Reads one token at a time into its own fields, so that a token costs no allocation. */
export class Tokenizer {
  kind: TokenKind = 'eof';
  start = 0;
  end = 0;
  /** Whether white space comes before this token. */
  spaced = false;
  /** Of a `number`. */
  value = 0;
  previousEnd = 0;

  /** Up to here, letters and digits are tokens of their own. */
  #compoundEnd = 0;
  /** Once a bracket has no partner, no later one looks for its own: `[[[[…` would be quadratic. */
  #unclosed = false;
  #plainForms: Map<number, string> | undefined;

  constructor(
    readonly text: string,
    private readonly sink: PartSink,
  ) {
    this.next();
  }

  /** A method, because the type checker would take the field for unchanged after `next`. */
  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Moves on if the token is of this kind. */
  take(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  next(): void {
    const { text } = this;
    let at = (this.previousEnd = this.end);
    this.spaced = false;
    for (; at < text.length; at++) {
      const character = this.#plainAt(at);
      if (character === ' ' || character === '\t') {
        this.spaced = true;
      } else if (character !== INVISIBLE) {
        this.start = at;
        this.end = at + 1;
        this.kind = this.#scan(character);
        return;
      }
    }
    this.start = this.end = at;
    this.kind = 'eof';
  }

  #scan(character: string): TokenKind {
    const code = character.charCodeAt(0);
    if (code >= 48 && code <= 57) return this.#asciiNumber() ? 'number' : this.#alphanumeric();
    switch (character) {
      case ',':
      case '\n':
      case '\r':
      case ';':
      case '&':
      case '\v':
      case '\f':
        return 'separator';
      case '-':
        this.#extend('-');
        return 'dash';
      case '~':
        return 'tilde';
      case ':':
      case ELLIPSIS:
        return 'mark';
      case '.':
        if (!this.#extend('.')) return 'dot';
        this.#extend('.');
        return 'mark';
      case '!':
        return 'bang';
      case '#':
        return 'hash';
      case '[':
        return this.#bracketed();
      default:
        if (isLetter(character)) return this.#alphanumeric();
        this.end = this.#after(this.start);
        return 'other';
    }
  }

  /** The common case. False where the number may go on in letters or in another script. */
  #asciiNumber(): boolean {
    const { text } = this;
    let at = this.start;
    let value = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 64) return false;
      if (code < 48 || code > 57) break;
      value = value * 10 + (code - 48);
    }
    this.end = at;
    this.value = value;
    return true;
  }

  #alphanumeric(): TokenKind {
    const { text, start } = this;
    const inCompound = start < this.#compoundEnd;
    let plain = '';
    let value = 0;
    let letters = false;
    for (let at = start; at < text.length; at = this.#after(at)) {
      const character = this.#plainAt(at);
      if (character === INVISIBLE) continue;
      const digit = character >= '0' && character <= '9';
      if ((!digit && !isLetter(character)) || (inCompound && at > start && digit === letters)) break;
      if (digit) value = value * 10 + Number(character);
      else letters = true;
      if (plain.length <= MAX_KEYWORD_LENGTH) plain += character.toLowerCase();
      this.end = this.#after(at);
    }
    this.value = value;
    if (!letters) return 'number';

    const keyword = KEYWORDS.get(plain);
    if (inCompound) return keyword ?? 'r';
    if (!keyword && (plain.length > MAX_KEYWORD_LENGTH || !COMPOUND.test(plain))) return 'word';
    this.sink.push({ kind: 'keyword', start, end: this.end });
    if (keyword) return keyword;
    this.#compoundEnd = this.end;
    return this.#alphanumeric();
  }

  #bracketed(): TokenKind {
    const { text, start } = this;
    // A full-width bracket closes a label only if one opened it, so that plain brackets can hold any label.
    const closers = text[start] === '[' ? ']' : ']］';
    for (let at = start + 1; at < text.length && !this.#unclosed; at++) {
      if (text[at] === '\\') {
        at++;
      } else if (closers.includes(text[at]!)) {
        this.end = at + 1;
        return 'bracketed';
      }
    }
    this.#unclosed = true;
    return 'unclosed';
  }

  #extend(character: string): boolean {
    if (this.end === this.text.length || this.#plainAt(this.end) !== character) return false;
    this.end++;
    return true;
  }

  #plainAt(at: number): string {
    if (this.text.charCodeAt(at) < 128) return this.text[at]!;
    const point = this.text.codePointAt(at)!;
    let plain = (this.#plainForms ??= new Map<number, string>()).get(point);
    if (plain === undefined) this.#plainForms.set(point, (plain = plainForm(point)));
    return plain;
  }

  #after(at: number): number {
    return at + (this.text.codePointAt(at)! > 0xffff ? 2 : 1);
  }
}

function isLetter(character: string): boolean {
  return (
    (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character === LETTER
  );
}

export function isRangeMark(kind: TokenKind): boolean {
  return kind === 'dash' || kind === 'tilde' || kind === 'mark';
}
