// The two filters that spell bytes as text. In both, the end mark may be missing.
import { damaged } from '../errors.js';
import { isWhitespace } from '../syntax.js';
import { BoundedBytes } from './bounded-bytes.js';

/** Skips whatever is no digit. A last digit without a partner is followed by 0. */
export function decodeHex(data: Uint8Array, maxLength: number): Uint8Array {
  const plain = new BoundedBytes(maxLength);
  let high: number | undefined;
  for (const byte of data) {
    if (byte === 0x3e) break;
    const digit = Number.parseInt(String.fromCharCode(byte), 16);
    if (Number.isNaN(digit)) continue;
    if (high !== undefined) plain.push(16 * high + digit);
    high = high === undefined ? digit : undefined;
  }
  if (high !== undefined) plain.push(16 * high);
  return plain.toBytes();
}

/** The digits of base 85 run from `!` to `u`. Five make four bytes, and `z` stands for four zeros. */
const LOWEST = 0x21;
const HIGHEST = 0x75;
const ZEROS = 0x7a;
const END = 0x7e;

export function decodeAscii85(data: Uint8Array, maxLength: number): Uint8Array {
  const plain = new BoundedBytes(maxLength);
  let group = 0;
  let digits = 0;
  const endGroup = (byteCount: number): void => {
    for (; digits < 5; digits++) group = 85 * group + HIGHEST - LOWEST;
    for (let i = 0; i < byteCount; i++) plain.push(group >>> (24 - 8 * i));
    group = digits = 0;
  };
  // Some writers keep the `<~` that PostScript opens with.
  const hasOpening = data[0] === 0x3c && data[1] === END;
  for (const byte of data.subarray(hasOpening ? 2 : 0)) {
    if (byte === END) break;
    if (byte >= LOWEST && byte <= HIGHEST) {
      group = 85 * group + byte - LOWEST;
      digits++;
    } else if (byte === ZEROS && digits === 0) {
      digits = 5;
    } else if (!isWhitespace(byte)) {
      throw damaged('a stream has a stray character');
    }
    if (digits === 5) endGroup(4);
  }
  endGroup(digits - 1);
  return plain.toBytes();
}
