// The stored form: `ceil(limit / 8)` bytes, in which page p is bit `(p - 1) % 8` of byte `(p - 1) >> 3`.

import { invalid } from '@pages/core/internal';
import type { Bits } from './bits.js';

export function bytesOf({ words, end, limit }: Bits): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(limit / 8));
  for (let i = 0; i * 8 < end; i++) bytes[i] = words[i >> 2]! >>> (8 * (i & 3));
  return bytes;
}

/** `bits` must be empty. */
export function readBytes(bits: Bits, bytes: Uint8Array): void {
  // Not instanceof, which fails for an array from another frame.
  if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1)
    throw invalid('bytes', 'a Uint8Array', bytes);
  const length = Math.ceil(bits.limit / 8);
  if (bytes.length !== length)
    throw invalid('bytes.length', `${length} for ${bits.limit} pages`, bytes.length);
  const top = bytes.findLastIndex((byte) => byte !== 0);
  const last = top < 0 ? 0 : 8 * top + 32 - Math.clz32(bytes[top]! & 0xff);
  bits.checkFits(last);
  bits.rewrite(last, (words) => {
    for (let i = 0; i <= top; i++) words[i >> 2]! |= (bytes[i]! & 0xff) << (8 * (i & 3));
  });
}
