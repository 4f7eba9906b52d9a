import { BoundedBytes } from './bounded-bytes.js';

const END = 128;

/** The end mark may be missing, and the last run cut short. */
export function decodeRunLength(data: Uint8Array, maxLength: number): Uint8Array {
  const plain = new BoundedBytes(maxLength);
  for (let at = 0; at + 1 < data.length && data[at] !== END;) {
    const count = data[at++]!;
    if (count < END) {
      plain.append(data.subarray(at, at + count + 1));
      at += count + 1;
    } else {
      plain.push(data[at++]!);
      plain.repeat(plain.length - 1, 256 - count);
    }
  }
  return plain.toBytes();
}
