// Names and numbers, from their bytes. They are most of what a document parses, so the common ones are shared.
import { escapeName, unescapeName } from '../escapes.js';
import { toLatin1 } from '../latin1.js';
import { hasWord, isDigit } from '../syntax.js';
import { Name, Numeric } from '../values.js';

const COMMON_INTEGERS = new Array<Numeric | undefined>(2048);

/** The last name seen with each hash. */
const HASH_MASK = 1023;
const RECENT_NAMES = new Array<{ token: string; name: Name } | undefined>(HASH_MASK + 1);

/** An integer of this many digits fits 32 bits, so it needs no care. */
const SHORT_NUMBER = 9;

/** From here on, qpdf rejects an integer. */
const INTEGER_64 = 2 ** 63;

const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)/;

/** The name spelled by the bytes after a slash, which may hold `#xx` escapes. */
export function nameAt(bytes: Uint8Array, start: number, end: number): Name {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + bytes[at]!) & HASH_MASK;
  const recent = RECENT_NAMES[hash];
  if (recent?.token.length === end - start && hasWord(bytes, recent.token, start)) return recent.name;
  const token = toLatin1(bytes, start, end);
  const name = new Name(interned(escapeName(unescapeName(token))));
  RECENT_NAMES[hash] = { token, name };
  return name;
}

/** Engines keep one copy of each property key, and compare two such strings by their address alone. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}

/** The number spelled by these bytes. Unless it is a short integer, it keeps its text, so a huge real stays a real. */
export function numberAt(bytes: Uint8Array, start: number, end: number): Numeric {
  let value = 0;
  let at = start;
  while (at < end && isDigit(bytes[at])) value = value * 10 + bytes[at++]! - 0x30;
  if (at < end || end - start > SHORT_NUMBER) {
    const token = toLatin1(bytes, start, end);
    return new Numeric(endOfPlainNumber(bytes, start) === end ? token : repaired(token));
  }
  return value < COMMON_INTEGERS.length
    ? (COMMON_INTEGERS[value] ??= new Numeric(value))
    : new Numeric(value);
}

/** Reads `--5`, `1.2.3` and `-` as viewers do. */
function repaired(token: string): string {
  const text = LEADING_NUMBER.exec(token.startsWith('--') ? token.replace(/^-+/, '-') : token)?.[0] ?? '0';
  return Math.abs(Number(text)) >= INTEGER_64 && !text.includes('.') ? `${text}.0` : text;
}

/** Steps over spaces and numbers that need no repair, and gives the place of the first thing that is neither. */
export function endOfPlainNumbers(bytes: Uint8Array, from: number): number {
  for (let at = from; ;) {
    while (bytes[at] === 0x20) at++;
    const end = endOfPlainNumber(bytes, at);
    if (end === at || bytes[end] !== 0x20) return end;
    at = end;
  }
}

/** Steps over a number that needs no repair, if there is one. */
function endOfPlainNumber(bytes: Uint8Array, start: number): number {
  const whole = bytes[start] === 0x2d ? start + 1 : start;
  let at = whole;
  while (isDigit(bytes[at])) at++;
  if (at === whole || at - whole > SHORT_NUMBER) return start;
  if (bytes[at] === 0x2e) at++;
  while (isDigit(bytes[at])) at++;
  return at;
}
