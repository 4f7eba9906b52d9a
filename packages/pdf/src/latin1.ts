// PDF syntax is bytes. Strings here hold one byte in each character.

/** Keeps each call well below the engine's limit on arguments. */
const CHUNK = 8192;

export function toLatin1(bytes: Uint8Array, from = 0, to: number = bytes.length): string {
  let text = '';
  for (let start = from; start < to; start += CHUNK) {
    // Spreading a plain array is three times as fast as spreading a view of the bytes.
    const codes = new Array<number>(Math.min(CHUNK, to - start));
    for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i]!;
    text += String.fromCharCode(...codes);
  }
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  copyLatin1(text, bytes, 0);
  return bytes;
}

export function copyLatin1(text: string, target: Uint8Array, offset: number): void {
  for (let i = 0; i < text.length; i++) target[offset + i] = text.charCodeAt(i);
}
