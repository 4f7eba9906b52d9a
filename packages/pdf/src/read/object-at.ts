// Reads the object at a place in the file, and no more of the file than its text. A stream's data stays where it is.
import { attempt, damaged } from '../errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { CARRIAGE_RETURN, Cursor, LINE_FEED } from '../syntax.js';
import { Dict, Numeric, Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { ObjectParser } from './object-parser.js';
import type { Reader } from './reader.js';
import { type Bytes, partOf, search, skipWhitespace } from './span.js';

/** Enough for `12 0 obj` or a keyword, with the white space before it. */
export const NEAR_BYTES = 128;

/** Nearly every object's text fits the first window. One that does not is parsed again in a far larger one. */
const FIRST_WINDOW = 2048;
const WINDOW_GROWTH = 32;

const END_WORD = 'endstream';

export interface Header {
  readonly number: number;
  readonly generation: number;
  /** Where the value follows. */
  readonly end: number;
}

/** The `12 0 obj` at `offset`, if there is one. */
export function headerAt(bytes: Bytes, offset: number): Header | undefined {
  const cursor = new Cursor(bytes.subarray(offset, offset + NEAR_BYTES), 0);
  const header = cursor.objectHeader();
  return header && { number: header.number, generation: header.generation, end: offset + cursor.at };
}

/** The value at `start`. An `end` before the next object keeps an unclosed string from running on. Throws for none. */
export function objectAt(bytes: Bytes, start: number, end: number, budget: Budget, reader?: Reader): Value {
  const last = Math.min(end, start + MAX_FILE_BYTES);
  for (let size = FIRST_WINDOW; ; size *= WINDOW_GROWTH) {
    const parser = new ObjectParser(bytes.subarray(start, Math.min(last, start + size)), budget);
    const value = attempt(() => parser.parseObject());
    if (start + size < last && parser.at + NEAR_BYTES > size) continue;
    if (!value) throw damaged('an object cannot be read');
    const offset = value instanceof Dict ? parser.streamStart() : -1;
    if (!(value instanceof Dict) || offset < 0) return value;
    const length = reader ? reader.get(value, 'Length') : value.get('Length');
    const dataEnd = streamEnd(bytes, start + offset, end, length);
    if (dataEnd < 0) throw damaged('a stream has no end');
    return new Stream(value, partOf(bytes, start + offset, dataEnd));
  }
}

/** Where the data ends: after `length` bytes if `endstream` confirms it, else at that keyword, else -1. */
export function streamEnd(bytes: Bytes, start: number, limit: number, length: Value | undefined): number {
  const stated = length instanceof Numeric ? start + length.value : -1;
  if (Number.isInteger(stated) && stated >= start) {
    const next = skipWhitespace(bytes, stated, limit);
    if (search(bytes, END_WORD, next, Math.min(limit, next + END_WORD.length)) >= 0) return stated;
  }
  let end = search(bytes, END_WORD, start, limit);
  for (const lineEnd of [LINE_FEED, CARRIAGE_RETURN])
    if (end > start && bytes.subarray(end - 1, end)[0] === lineEnd) end--;
  return end;
}
