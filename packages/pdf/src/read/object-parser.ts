import { damaged } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import {
  CARRIAGE_RETURN,
  Cursor,
  endOfString,
  endOfWord,
  hasWord,
  isDigit,
  isNumeric,
  isRegular,
  isWhitespace,
  LINE_FEED,
  MAX_TOKEN_LENGTH,
} from '../syntax.js';
import {
  ByteString,
  Dict,
  FALSE,
  List,
  LOST,
  type Name,
  NULL,
  type Numeric,
  Reference,
  TRUE,
  type Value,
} from '../values.js';
import type { Budget } from './budget.js';
import { endOfPlainNumbers, nameAt, numberAt } from './tokens.js';

/** Parsing and writing recurse into arrays and dictionaries, and must not overflow the stack. */
const MAX_NESTING = 200;

/** What a string counts for in the budget: one value for this many bytes. */
const BYTES_PER_VALUE = 32;

const KEYWORDS = [NULL, TRUE, FALSE];

/** Inside an array or a dictionary, these show that it was never closed. */
const OUTER_WORDS = ['endobj', 'obj', 'stream', 'endstream'];

/** Marks a dictionary that had a value without a key, so that writing it gives a warning. */
const NO_KEY = '';

/**
 * Parses one value, with bounds on its work and the leniency of viewers: a stray token costs
 * the entry that it stands in, not the whole object.
 */
export class ObjectParser {
  readonly #data: Uint8Array;
  readonly #budget: Budget;
  #at = 0;

  /** `data` starts at the value. */
  constructor(data: Uint8Array, budget: Budget) {
    this.#data = data;
    this.#budget = budget;
  }

  /** How far it has looked, also after a failure. Near the end of the data, more data might change the outcome. */
  get at(): number {
    return this.#at;
  }

  /** Of a stream, this is the dictionary. */
  parseObject(): Value {
    this.#peek();
    // Some writers leave out the value in `obj endobj`.
    if (hasWord(this.#data, 'endobj', this.#at)) return NULL;
    const value = this.#value(1);
    if (value === LOST) throw damaged('an object has no value');
    this.#peek();
    return value;
  }

  /** Where the data begins, if the keyword `stream` follows the value, or else -1. */
  streamStart(): number {
    return hasWord(this.#data, 'stream', this.#at) ? streamStart(this.#data, this.#at) : -1;
  }

  /** Gives `LOST` for a token that is no value. */
  #value(depth: number): Value {
    this.#budget.spendValues(1);
    if (depth > MAX_NESTING) throw damaged('an object is nested too deeply');
    const byte = this.#peek();
    if (byte === 0x2f) return this.#name();
    if (isNumeric(byte)) return this.#numberOrReference();
    if (byte === 0x5b) return this.#array(depth);
    if (byte === 0x28) return new ByteString(this.#delimited(endOfString(this.#data, this.#at + 1)));
    if (byte !== 0x3c) return this.#keyword();
    if (this.#data[this.#at + 1] === 0x3c) return this.#dict(depth);
    return new ByteString(this.#delimited(this.#data.indexOf(0x3e, this.#at) + 1));
  }

  #array(depth: number): List {
    const start = ++this.#at;
    const end = endOfPlainNumbers(this.#data, start);
    if (this.#data[end] === 0x5d) {
      this.#budget.spendValues((end - start) / 2);
      this.#at = end + 1;
      return new List(toLatin1(this.#data, start, end).trim());
    }
    const items: Value[] = [];
    while (this.#peek() !== 0x5d) {
      if (this.#closesDict()) throw damaged('an array has no end');
      items.push(this.#value(depth + 1));
    }
    this.#at++;
    // The copy has no spare room.
    return new List(items.slice());
  }

  #dict(depth: number): Dict {
    const entries = new Dict();
    this.#at += 2;
    while (!this.#closesDict()) {
      if (this.#data[this.#at] === 0x2f) {
        const key = this.#name().text;
        // Some writers leave out the value in `/Key >>`.
        if (!this.#closesDict()) entries.set(key, this.#value(depth + 1));
      } else if (this.#value(depth + 1) !== LOST) {
        // A bare word, as in `/BaseFont /Arial MT`, loses nothing that a viewer reads. A value might.
        entries.set(NO_KEY, LOST);
      }
    }
    this.#at += 2;
    return entries.copy();
  }

  #closesDict(): boolean {
    return this.#peek() === 0x3e && this.#data[this.#at + 1] === 0x3e;
  }

  #name(): Name {
    const start = ++this.#at;
    return nameAt(this.#data, start, this.#skipTo(endOfWord(this.#data, start)));
  }

  #numberOrReference(): Numeric | Reference {
    const data = this.#data;
    const start = this.#at;
    let end = start;
    while (isNumeric(data[end])) end++;
    this.#skipTo(end);
    if (isDigit(this.#peek())) {
      const ahead = new Cursor(data, this.#at);
      const generation = ahead.integer();
      if (ahead.take('R')) {
        this.#at = ahead.at;
        ahead.at = data[start] === 0x2b ? start + 1 : start;
        return new Reference(ahead.integer(), generation);
      }
    }
    return numberAt(data, start, end);
  }

  #keyword(): Value {
    const start = this.#at;
    if (start >= this.#data.length) throw damaged('an object has no end');
    for (const value of KEYWORDS) {
      const word = value.toString();
      if (!hasWord(this.#data, word, start)) continue;
      // A number may follow without a space, as in `[null0]`.
      const next = this.#data[start + word.length];
      if (isRegular(next) && !isNumeric(next) && !hasWord(this.#data, 'endobj', start + word.length)) break;
      this.#at += word.length;
      return value;
    }
    if (OUTER_WORDS.includes(toLatin1(this.#data, start, this.#skipTo(endOfWord(this.#data, start)))))
      throw damaged('an object has no end');
    // A stray delimiter is a token too.
    if (this.#at === start) this.#at++;
    return LOST;
  }

  /** The text up to `end`. */
  #delimited(end: number): string {
    const start = this.#at;
    this.#at = end > 0 ? end : this.#data.length;
    if (end <= 0) throw damaged('a string has no end');
    this.#budget.spendValues((end - start) / BYTES_PER_VALUE);
    return toLatin1(this.#data, start, end);
  }

  /** Steps to the end of a token, and gives that place. */
  #skipTo(end: number): number {
    if (end - this.#at > MAX_TOKEN_LENGTH) throw damaged('a name or a number is too long');
    return (this.#at = end);
  }

  /** Steps over white space and comments, and gives the next byte. */
  #peek(): number | undefined {
    const data = this.#data;
    let inComment = false;
    for (let at = this.#at; at < data.length; at++) {
      const byte = data[at]!;
      if (byte === 0x25) inComment = true;
      else if (byte === LINE_FEED || byte === CARRIAGE_RETURN) inComment = false;
      else if (!inComment && !isWhitespace(byte)) {
        this.#at = at;
        return byte;
      }
    }
    this.#at = data.length;
    return undefined;
  }
}

/** Where the data begins, for the `stream` keyword at `keyword`. */
export function streamStart(bytes: Uint8Array, keyword: number): number {
  const afterKeyword = keyword + 'stream'.length;
  let at = afterKeyword;
  while (bytes[at] === 0x20) at++;
  if (bytes[at] === CARRIAGE_RETURN) return bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
  return bytes[at] === LINE_FEED ? at + 1 : afterKeyword;
}
