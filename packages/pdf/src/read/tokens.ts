// Names and numbers, from their bytes. They are most of what a document parses, so the common ones are shared.
import { toLatin1 } from '../latin1.js';
import { hasWord, isDigit } from '../syntax.js';
import { escapeName, Name, Numeric, unescapeName } from '../values.js';

const COMMON_INTEGERS = new Array<Numeric | undefined>(2048);

/** The last name seen with each hash. */
const RECENT_NAMES = new Array<{ token: string; name: Name } | undefined>(1024);

/** An integer of this many digits fits 32 bits, so it needs no care. */
const SHORT_NUMBER = 9;

/** From here on, qpdf rejects an integer. */
const INTEGER_64 = 2 ** 63;

const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)/;

/** The name spelled by the bytes after a slash, which may hold `#xx` escapes. */
export function nameAt(bytes: Uint8Array, start: number, end: number): Name {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + bytes[at]!) % RECENT_NAMES.length;
  const recent = RECENT_NAMES[hash];
  if (recent?.token.length === end - start && hasWord(bytes, recent.token, start)) return recent.name;
  const token = toLatin1(bytes, start, end);
  const name = new Name(escapeName(unescapeName(token)));
  RECENT_NAMES[hash] = { token, name };
  return name;
}

/** The number spelled by these bytes. Unless it is a short integer, it keeps its text, so a huge real stays a real. */
export function numberAt(bytes: Uint8Array, start: number, end: number): Numeric {
  let value = 0;
  let at = start;
  while (at < end && isDigit(bytes[at])) value = value * 10 + bytes[at++]! - 0x30;
  if (at < end || end - start > SHORT_NUMBER) return numberFrom(toLatin1(bytes, start, end));
  return value < COMMON_INTEGERS.length
    ? (COMMON_INTEGERS[value] ??= new Numeric(value))
    : new Numeric(value);
}

/** Reads `--5`, `1.2.3` and `-` as viewers do. */
function numberFrom(token: string): Numeric {
  const text = LEADING_NUMBER.exec(token.startsWith('--') ? token.replace(/^-+/, '-') : token)?.[0] ?? '0';
  const value = Number(text);
  return new Numeric(value, Math.abs(value) >= INTEGER_64 && !text.includes('.') ? `${text}.0` : text);
}

/** Steps over spaces and numbers that need no repair, and gives the place of the first thing that is neither. */
export function endOfPlainNumbers(bytes: Uint8Array, from: number): number {
  for (let at = from; ;) {
    while (bytes[at] === 0x20) at++;
    const start = at;
    if (bytes[at] === 0x2d) at++;
    const whole = at;
    while (isDigit(bytes[at])) at++;
    if (at === whole || at - whole > SHORT_NUMBER) return start;
    if (bytes[at] === 0x2e) at++;
    while (isDigit(bytes[at])) at++;
    if (bytes[at] !== 0x20) return at;
  }
}
