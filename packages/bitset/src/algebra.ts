// In-place algebra over the words that both arrays have. It goes 64 bits at a time, which halves the time, so word
// arrays always have an even length. Each loop stands alone because a shared one with a callback would box every BigInt.

function wide(words: Int32Array, other: Int32Array): BigInt64Array {
  return new BigInt64Array(words.buffer, 0, Math.min(words.length, other.length) / 2);
}

export function or(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i++) a[i]! |= b[i]!;
}

export function and(target: Int32Array, source: Int32Array): void {
  const a = wide(target, source);
  const b = wide(source, target);
  for (let i = 0; i < a.length; i++) a[i]! &= b[i]!;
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
