// In-place algebra over the words that both arrays have. Going 64 bits at a time halves the time, and a block at a
// time halves it again. Each loop stands alone because a shared one with a callback would box every BigInt.

/** The length of every word array is a multiple of this. */
export const BLOCK_WORDS = 16;

function wide(words: Int32Array, other: Int32Array): BigInt64Array {
  return new BigInt64Array(words.buffer, 0, Math.min(words.length, other.length) / 2);
}

export function or(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i += 8) {
    a[i]! |= b[i]!;
    a[i + 1]! |= b[i + 1]!;
    a[i + 2]! |= b[i + 2]!;
    a[i + 3]! |= b[i + 3]!;
    a[i + 4]! |= b[i + 4]!;
    a[i + 5]! |= b[i + 5]!;
    a[i + 6]! |= b[i + 6]!;
    a[i + 7]! |= b[i + 7]!;
  }
}

export function and(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i += 8) {
    a[i]! &= b[i]!;
    a[i + 1]! &= b[i + 1]!;
    a[i + 2]! &= b[i + 2]!;
    a[i + 3]! &= b[i + 3]!;
    a[i + 4]! &= b[i + 4]!;
    a[i + 5]! &= b[i + 5]!;
    a[i + 6]! &= b[i + 6]!;
    a[i + 7]! &= b[i + 7]!;
  }
  target.fill(0, source.length);
}

export function andNot(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i++) a[i]! ^= a[i]! & b[i]!;
}

export function xor(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i++) a[i]! ^= b[i]!;
}
