import { makeItem, pageRef, type Item, type PageRef, type Parity } from '../syntax/items.js';

/** The tools keep page numbers in 32 bits, and some wrap round past that: 4294967298 becomes page 2. */
const MAX_INT32 = 2 ** 31 - 1;

const ZERO = 0x30;

/** ASCII white space, which is all that the tools know. */
export function isBlank(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || (code >= 9 && code <= 13);
}

/** Reads one item of a dialect from left to right. */
export class Cursor {
  at: number;

  constructor(
    readonly text: string,
    readonly start: number,
    readonly end: number,
    /** The items before this one. */
    readonly index: number,
  ) {
    this.at = start;
  }

  get rest(): string {
    return this.text.slice(this.at, this.end);
  }

  get isDone(): boolean {
    return this.at === this.end;
  }

  /** Moves past `word` if it comes next. */
  take(word: string): boolean {
    if (this.at + word.length > this.end || !this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  skipBlanks(): void {
    while (this.at < this.end && isBlank(this.text, this.at)) this.at++;
  }

  parity(): Parity | undefined {
    if (this.take('odd')) return 'odd';
    return this.take('even') ? 'even' : undefined;
  }

  /** A page given as `prefix` and then ASCII digits. Moves nowhere if that is not what comes next. */
  number(kind: PageRef['kind'] = 'number', prefix = '', max = MAX_INT32): PageRef | undefined {
    const { at: start, text } = this;
    if (!this.take(prefix)) return undefined;
    const digits = this.at;
    let value = 0;
    for (; this.at < this.end; this.at++) {
      const digit = text.charCodeAt(this.at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (this.at > digits && value <= max) return pageRef(kind, value, start, this.at, digits);
    this.at = start;
    return undefined;
  }

  /** The tool's word for the last page, or for the first. */
  word(word: string, kind: PageRef['kind'] = 'from-end'): PageRef | undefined {
    const { at: start } = this;
    return this.take(word) ? pageRef(kind, 1, start, this.at) : undefined;
  }

  /** The first page or the last, where the item leaves that end out. */
  open(kind: 'physical' | 'from-end'): PageRef {
    return pageRef(kind, 1, this.at, this.at);
  }

  /** A page, or two with a dash between. */
  range(page: (cursor: Cursor) => PageRef | undefined): [PageRef, PageRef] | undefined {
    const from = page(this);
    const to = from && this.take('-') ? page(this) : from;
    return from && to && [from, to];
  }

  /** An item that spans all of this cursor's text. */
  item(
    kind: Item['kind'],
    [from, to]: readonly [PageRef, PageRef],
    forwardOnly = false,
    parity?: Parity,
  ): Item {
    return makeItem(kind, this.start, this.end, from, to, forwardOnly, parity);
  }
}
