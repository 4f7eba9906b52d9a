import { damaged } from '../errors.js';
import { Cursor } from '../syntax.js';
import type { Stream } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import type { Reader } from './reader.js';

/** The unparsed members of an object stream. */
export class ObjectStream {
  readonly #data: Uint8Array;
  /** Where the members start, in ascending order. */
  readonly #starts: number[];
  /** Each member's place in `#starts`, by object number. */
  readonly #places = new Map<number, number>();

  /** Throws if the stream cannot be read. */
  constructor(reader: Reader, stream: Stream, budget: Budget) {
    const first = reader.number(stream, 'First');
    if (first === undefined) throw damaged('an object stream is lost');
    this.#data = decodeStream(reader, stream, budget);
    const count = reader.number(stream, 'N') ?? Infinity;
    const cursor = new Cursor(this.#data.subarray(0, first), 0);
    const entries: { number: number; start: number }[] = [];
    while (entries.length < count) {
      const number = cursor.integer();
      const offset = cursor.integer();
      if (offset < 0) break;
      budget.spendValues(2);
      entries.push({ number, start: first + offset });
    }
    entries.sort((a, b) => a.start - b.start);
    this.#starts = entries.map(({ start }) => start);
    entries.forEach(({ number }, place) => this.#places.set(number, place));
  }

  numbers(): Iterable<number> {
    return this.#places.keys();
  }

  member(number: number): Uint8Array | undefined {
    const place = this.#places.get(number);
    return place === undefined
      ? undefined
      : this.#data.subarray(this.#starts[place], this.#starts[place + 1]);
  }
}
