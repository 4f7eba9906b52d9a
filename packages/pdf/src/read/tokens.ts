// Names and numbers, from their bytes. They are most of what a document parses, so the common ones are shared.
import { PDFName } from '@cantoo/pdf-lib';
import { toLatin1 } from '../latin1.js';
import { Numeric } from '../values.js';
import { hasWord, isDigit } from './syntax.js';

const COMMON_INTEGERS = new Array<Numeric | undefined>(2048);

/** The last name seen with each hash. */
const RECENT_NAMES = new Array<{ token: string; name: PDFName } | undefined>(1024);

/** Up to this many digits, a whole number and a power of ten are both exact, and so is their quotient's rounding. */
const EXACT_DIGITS = 15;

/** JavaScript prints anything smaller with an exponent, which PDF lacks. */
const SMALLEST_PLAIN = 1e-6;
/** From here on, some viewers read an integer as 0. */
const INTEGER_32 = 2 ** 31;
/** From here on, qpdf rejects an integer. */
const INTEGER_64 = 2 ** 63;

/** The name spelled by the bytes after a slash, which may hold `#xx` escapes. */
export function nameAt(bytes: Uint8Array, start: number, end: number): PDFName {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + bytes[at]!) % RECENT_NAMES.length;
  const recent = RECENT_NAMES[hash];
  if (recent?.token.length === end - start && hasWord(bytes, recent.token, start)) return recent.name;
  const token = toLatin1(bytes, start, end);
  // PDFName.of decodes upper-case escapes only. Decoding before it would turn `#2341` into `A`, not `#41`.
  const name = PDFName.of(token.replace(/#[\da-f]{2}/gi, (hex) => hex.toUpperCase()));
  RECENT_NAMES[hash] = { token, name };
  return name;
}

function integer(value: number): Numeric {
  return value < COMMON_INTEGERS.length
    ? (COMMON_INTEGERS[value] ??= new Numeric(value))
    : new Numeric(value);
}

/** The number spelled by these bytes. */
export function numberAt(bytes: Uint8Array, start: number, end: number): Numeric {
  let digits = 0;
  /** The power of ten to divide by, or 0 before the point. */
  let scale = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (isDigit(byte)) {
      digits = digits * 10 + byte - 0x30;
      scale *= 10;
    } else if (byte === 0x2e && scale === 0) scale = 1;
    else if (byte !== 0x2d || at > start) return unusualNumber(toLatin1(bytes, start, end));
  }
  const size = digits / (scale || 1);
  if (end - start > EXACT_DIGITS || size >= INTEGER_32 || (size > 0 && size < SMALLEST_PLAIN))
    return unusualNumber(toLatin1(bytes, start, end));
  if (bytes[start] === 0x2d) return new Numeric(-size);
  return scale === 0 ? integer(size) : new Numeric(size);
}

/** Reads `--5`, `1.2.3` and `-` as viewers do. What is left is written as it stands, so a huge real stays a real. */
function unusualNumber(token: string): Numeric {
  const text = /^[+-]?(\d+\.?\d*|\.\d+)/.exec(token.replace(/^-+/, '-'))?.[0] ?? '0';
  const value = Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(text)));
  const written = Math.abs(value) >= INTEGER_64 && !text.includes('.') ? `${text}.0` : text;
  return new Numeric(value, written);
}
