import { attempt, damaged } from '../errors.js';
import { Cursor } from '../syntax.js';
import type { Stream } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import type { Reader } from './reader.js';

/** A value that ends in one of these was not cut short, as `12` may be the start of `123 0 R`. */
const CLOSERS = [0x29, 0x3e, 0x5d];

/** Of data that lacks its end, what can be trusted. A member that this leaves unfinished is lost alone. */
function withoutStump(data: Uint8Array): Uint8Array {
  return data.subarray(0, data.findLastIndex((byte) => CLOSERS.includes(byte)) + 1);
}

/** The unparsed members of an object stream, in the order in which they stand. */
export class ObjectStream {
  readonly numbers: readonly number[];
  readonly #starts: readonly number[];
  readonly #data: Uint8Array;

  /** Throws if the stream cannot be read. */
  constructor(reader: Reader, stream: Stream, budget: Budget) {
    const first = reader.number(stream, 'First');
    if (first === undefined) throw damaged('an object stream is lost');
    this.#data =
      attempt(() => decodeStream(reader, stream, budget)) ??
      withoutStump(decodeStream(reader, stream, budget, true));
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
