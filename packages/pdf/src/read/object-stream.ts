import { damaged } from '../errors.js';
import { Cursor } from '../syntax.js';
import type { Stream } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import type { Reader } from './reader.js';

/** The unparsed members of an object stream, in the order in which they stand. */
export class ObjectStream {
  readonly numbers: readonly number[];
  readonly #starts: readonly number[];
  readonly #data: Uint8Array;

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
    this.numbers = entries.map(({ number }) => number);
    this.#starts = entries.map(({ start }) => start);
  }

  member(place: number): Uint8Array {
    return this.#data.subarray(this.#starts[place], this.#starts[place + 1]);
  }
}
