// The byte classes and keywords of PDF syntax.

const WHITESPACE = 1;
const DELIMITER = 2;
const CLASSES = new Uint8Array(256);
for (const char of '\0\t\n\f\r ') CLASSES[char.charCodeAt(0)] = WHITESPACE;
for (const char of '()<>[]{}/%') CLASSES[char.charCodeAt(0)] = DELIMITER;

/** The standard allows a name 127 bytes. Far past that, a token only fills memory. */
export const MAX_TOKEN_LENGTH = 65_536;

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

export function isWhitespace(byte: number | undefined): boolean {
  return byte !== undefined && CLASSES[byte] === WHITESPACE;
}

/** Whether the byte continues a name, number or keyword. */
export function isRegular(byte: number | undefined): boolean {
  return byte !== undefined && CLASSES[byte] === 0;
}

export function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

export function isNumeric(byte: number | undefined): boolean {
  return isDigit(byte) || byte === 0x2b || byte === 0x2d || byte === 0x2e;
}

/** Just past the name, number or keyword that continues at `from`. */
export function endOfWord(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && CLASSES[bytes[at]!] === 0) at++;
  return at;
}

/** Just past the parenthesis that closes a string whose text starts at `from`, or -1. */
export function endOfString(bytes: Uint8Array, from: number): number {
  for (let at = from, depth = 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x5c) at++;
    else if (byte === 0x28) depth++;
    else if (byte === 0x29 && --depth === 0) return at + 1;
  }
  return -1;
}

export function hasWord(bytes: Uint8Array, word: string, at: number): boolean {
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** The first place of `word` at or after `from`, or -1. */
export function findWord(bytes: Uint8Array, word: string, from: number): number {
  let at = from - 1;
  do at = bytes.indexOf(word.charCodeAt(0), at + 1);
  while (at >= 0 && !hasWord(bytes, word, at));
  return at;
}

export function findLastWord(bytes: Uint8Array, word: string): number {
  let at = bytes.length - word.length;
  while (at >= 0 && !hasWord(bytes, word, at)) at--;
  return Math.max(at, -1);
}

/** Reads the integers and keywords that stand between objects. */
export class Cursor {
  readonly #bytes: Uint8Array;
  at: number;

  constructor(bytes: Uint8Array, at: number) {
    this.#bytes = bytes;
    this.at = at;
  }

  /** The next unsigned integer, or -1 if something else comes next. */
  integer(): number {
    this.#skipWhitespace();
    const bytes = this.#bytes;
    let at = this.at;
    let value = 0;
    while (isDigit(bytes[at])) value = value * 10 + bytes[at++]! - 0x30;
    if (at === this.at) return -1;
    this.at = at;
    return value;
  }

  /** Steps over `word` if it comes next. */
  take(word: string): boolean {
    this.#skipWhitespace();
    if (!hasWord(this.#bytes, word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** Steps over `12 0 obj`, and gives undefined if something else comes next. */
  objectHeader(): { number: number; generation: number } | undefined {
    const number = this.integer();
    const generation = this.integer();
    return generation >= 0 && this.take('obj') ? { number, generation } : undefined;
  }

  #skipWhitespace(): void {
    while (isWhitespace(this.#bytes[this.at])) this.at++;
  }
}
