// The values of PDF syntax. A document has them by the hundred thousand, so they are small, and what is mostly just
// copied stays as the file spelled it.
import { decodeHex } from './codecs/ascii.js';
import { type Data, wholeOf } from './deferred.js';
import { toHex, unescapeString } from './escapes.js';
import { fromLatin1, toLatin1 } from './latin1.js';

export type Value = Dict | List | Stream | Reference | Name | Numeric | ByteString | Keyword;

/** Up to this many keys, a search is faster and far smaller than a map. */
const FEW_KEYS = 16;

/** A value that stays an object of its own in the output if it was one in the source. The others are written in place. */
export abstract class Compound {
  /** Set once, when it is loaded from the source. A copy has none. */
  objectNumber: number | undefined;
}

/** A dictionary, whose keys are the text of names. An entry whose value is null counts as missing. */
export class Dict extends Compound {
  /** Keys and values by turns. */
  #slots: (string | Value)[];
  #places: Map<string, number> | undefined;

  /** Takes over `slots`: distinct keys, each followed by its value. */
  constructor(slots: (string | Value)[] = []) {
    super();
    this.#slots = slots;
  }

  get size(): number {
    return this.#slots.length / 2;
  }

  keyAt(index: number): string {
    return this.#slots[2 * index] as string;
  }

  valueAt(index: number): Value {
    return this.#slots[2 * index + 1] as Value;
  }

  entries(): [string, Value][] {
    return Array.from({ length: this.size }, (_, i) => [this.keyAt(i), this.valueAt(i)]);
  }

  values(): Value[] {
    return this.#slots.filter((_, place) => place % 2 === 1) as Value[];
  }

  get(key: string): Value | undefined {
    const place = this.#find(key);
    const value = place < 0 ? undefined : (this.#slots[place + 1] as Value);
    return value === NULL ? undefined : value;
  }

  /** The text of a name that stands in the entry itself, without a reference. */
  name(key: string): string | undefined {
    const value = this.get(key);
    return value instanceof Name ? value.text : undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Value): void {
    const place = this.#find(key);
    if (place >= 0) {
      this.#slots[place + 1] = value;
    } else {
      this.#places?.set(key, this.#slots.length);
      this.#slots.push(key, value);
    }
  }

  delete(key: string): void {
    const place = this.#find(key);
    if (place < 0) return;
    this.#slots.splice(place, 2);
    this.#places = undefined;
  }

  /** A shallow copy. It has none of the spare room that growing leaves. */
  copy(): Dict {
    return new Dict(this.#slots.slice());
  }

  #find(key: string): number {
    const slots = this.#slots;
    if (slots.length > 2 * FEW_KEYS) {
      this.#places ??= new Map(this.entries().map(([name], i) => [name, 2 * i]));
      return this.#places.get(key) ?? -1;
    }
    for (let place = 0; place < slots.length; place += 2) if (slots[place] === key) return place;
    return -1;
  }
}

/** An array. */
export class List extends Compound {
  #items: readonly Value[] | undefined;
  /** The text of a list of plain numbers, such as a rectangle. Most are only ever copied, so they stay text. */
  readonly numbers: string | undefined;

  /** Takes the items, or well-formed numbers with spaces between them. */
  constructor(content: readonly Value[] | string) {
    super();
    if (typeof content === 'string') this.numbers = content;
    else this.#items = content;
  }

  get items(): readonly Value[] {
    return (this.#items ??= (this.numbers?.match(/\S+/g) ?? []).map((text) => new Numeric(text)));
  }
}

/** An integer or a real. */
export class Numeric {
  readonly #content: number | string;

  /** Text is written as it stands. JavaScript might print an exponent, lose digits or drop a point that matters. */
  constructor(content: number | string) {
    this.#content = content;
  }

  get value(): number {
    return Number(this.#content);
  }

  toString(): string {
    return String(this.#content);
  }
}

/** A name. Two are the same name if their text is the same. */
export class Name {
  /** Without the slash, and with a `#XX` escape for just the bytes that need one. */
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toString(): string {
    return `/${this.text}`;
  }
}

/** A string. It holds bytes, which may or may not be text. */
export class ByteString extends Compound {
  readonly #token: string;

  /** Takes a literal string with its parentheses, or a hexadecimal one with its angle brackets. */
  constructor(token: string) {
    super();
    this.#token = token;
  }

  static of(bytes: Uint8Array): ByteString {
    return new ByteString(`<${Array.from(bytes, toHex).join('')}>`);
  }

  /** Its bytes, one in each character. They are the same however the file spells them. */
  latin1(): string {
    const inside = this.#token.slice(1, -1);
    if (this.#token.startsWith('<')) return toLatin1(decodeHex(fromLatin1(inside), inside.length));
    return unescapeString(inside);
  }

  bytes(): Uint8Array {
    return fromLatin1(this.latin1());
  }

  override toString(): string {
    return this.#token;
  }
}

/** There is one of each, so they are compared by identity. */
class Keyword {
  readonly #word: string;

  constructor(word: string) {
    this.#word = word;
  }

  toString(): string {
    return this.#word;
  }
}

export const TRUE: Keyword = new Keyword('true');
export const FALSE: Keyword = new Keyword('false');
export const NULL: Keyword = new Keyword('null');

/** A stream, with its data as stored: decrypted, but not decompressed. */
export class Stream extends Compound {
  readonly dict: Dict;
  readonly data: Data;

  constructor(dict: Dict, data: Data) {
    super();
    this.dict = dict;
    this.data = data;
  }

  get length(): number {
    return this.data.length;
  }

  /** Reads all of the data, each time. */
  get contents(): Uint8Array {
    return wholeOf(this.data);
  }
}

/** A reference to a numbered object of the source. */
export class Reference {
  readonly number: number;
  readonly generation: number;

  constructor(number: number, generation: number) {
    this.number = number;
    this.generation = generation;
  }
}

/** Stands where a value could not be read. It leads nowhere, and a write that needs it warns. */
export const LOST: Reference = new Reference(-1, 0);

/** Whether one of the dictionary's own entries could not be read. */
export function hasLostEntry(dict: Dict): boolean {
  return dict.values().includes(LOST);
}
