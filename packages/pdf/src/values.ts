// The kinds of PDF value that a document has by the hundred thousand. pdf-lib's own take several times the memory,
// and collecting that garbage would be the largest cost of a write. Names and strings are pdf-lib's.
import { type PDFName, PDFNull, PDFObject } from '@cantoo/pdf-lib';

/** Up to this many keys, a search is faster and far smaller than a map. */
const FEW_KEYS = 16;

/** A dictionary. An entry whose value is null counts as missing. */
export class Dict extends PDFObject {
  /** Keys and values by turns. */
  #slots: PDFObject[];
  #places: Map<PDFObject, number> | undefined;

  /** Takes over `slots`: distinct keys, each followed by its value. */
  constructor(slots: PDFObject[] = []) {
    super();
    this.#slots = slots;
  }

  get size(): number {
    return this.#slots.length / 2;
  }

  keyAt(index: number): PDFName {
    return this.#slots[2 * index] as PDFName;
  }

  valueAt(index: number): PDFObject {
    return this.#slots[2 * index + 1]!;
  }

  entries(): [PDFName, PDFObject][] {
    return Array.from({ length: this.size }, (_, i) => [this.keyAt(i), this.valueAt(i)]);
  }

  values(): PDFObject[] {
    return this.#slots.filter((_, place) => place % 2 === 1);
  }

  get(key: PDFName): PDFObject | undefined {
    const place = this.#find(key);
    const value = place < 0 ? undefined : this.#slots[place + 1];
    return value === PDFNull ? undefined : value;
  }

  has(key: PDFName): boolean {
    return this.get(key) !== undefined;
  }

  set(key: PDFName, value: PDFObject): void {
    const place = this.#find(key);
    if (place >= 0) {
      this.#slots[place + 1] = value;
    } else {
      this.#places?.set(key, this.#slots.length);
      this.#slots.push(key, value);
    }
  }

  delete(key: PDFName): void {
    const place = this.#find(key);
    if (place < 0) return;
    this.#slots.splice(place, 2);
    this.#places = undefined;
  }

  /** A shallow copy. It has none of the spare room that growing leaves. */
  copy(): Dict {
    return new Dict(this.#slots.slice());
  }

  #find(key: PDFName): number {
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
export class List extends PDFObject {
  #items: readonly PDFObject[] | undefined;
  /** The text of a list of plain numbers, such as a rectangle. Most are only ever copied, so they stay text. */
  readonly numbers: string | undefined;

  /** Takes the items, or well-formed numbers with spaces between them. */
  constructor(content: readonly PDFObject[] | string) {
    super();
    if (typeof content === 'string') this.numbers = content;
    else this.#items = content;
  }

  get items(): readonly PDFObject[] {
    return (this.#items ??= (this.numbers?.match(/\S+/g) ?? []).map(
      (text) => new Numeric(Number(text), text),
    ));
  }
}

/** An integer or a real. */
export class Numeric extends PDFObject {
  readonly value: number;
  readonly #text: string | undefined;

  /** `text` is how the source wrote it. JavaScript might print an exponent, lose digits or drop a point that matters. */
  constructor(value: number, text?: string) {
    super();
    this.value = value;
    this.#text = text;
  }

  override toString(): string {
    return this.#text ?? String(this.value);
  }
}

/** A stream, with its data as stored: decrypted, but not decompressed. */
export class Stream extends PDFObject {
  readonly dict: Dict;
  readonly contents: Uint8Array;

  constructor(dict: Dict, contents: Uint8Array) {
    super();
    this.dict = dict;
    this.contents = contents;
  }
}

/** A reference to a numbered object of the source. pdf-lib's own are pooled, which is slow and never frees one. */
export class Reference extends PDFObject {
  readonly number: number;
  readonly generation: number;

  constructor(number: number, generation: number) {
    super();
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
