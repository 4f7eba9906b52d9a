import { damaged } from '../errors.js';
import { BoundedBytes } from './bounded-bytes.js';

const CLEAR = 256;
const END = 257;
const FIRST_PHRASE = 258;
const MIN_WIDTH = 9;
const MAX_WIDTH = 12;

/** `earlyChange` is 1 if codes widen one code before they must, and else 0. The end mark may be missing. */
export function decodeLzw(data: Uint8Array, maxLength: number, earlyChange: number): Uint8Array {
  const plain = new BoundedBytes(maxLength);
  // Each code defines a phrase: its own output and the byte after that. So the table only says where in the
  // output each code since the last clearing began.
  let starts: number[] = [];
  let width = MIN_WIDTH;
  let bits = 0;
  let bitCount = 0;
  for (const byte of data) {
    bits = (bits << 8) | byte;
    bitCount += 8;
    if (bitCount < width) continue;
    bitCount -= width;
    const code = (bits >>> bitCount) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      starts = [];
      width = MIN_WIDTH;
      continue;
    }
    if (FIRST_PHRASE + starts.length <= 1 << MAX_WIDTH) starts.push(plain.length);
    if (code < CLEAR) {
      plain.push(code);
    } else {
      const start = starts[code - FIRST_PHRASE]!;
      const end = starts[code - FIRST_PHRASE + 1];
      if (end === undefined) throw damaged('a stream has an undefined code');
      plain.repeat(start, end - start + 1);
    }
    const highestCode = END + starts.length;
    if (width < MAX_WIDTH && highestCode + earlyChange >= 1 << width) width++;
  }
  return plain.toBytes();
}
