// Flate through Node's zlib where there is one, since it is faster than JavaScript. Nothing is
// imported, so a browser's bundle needs no shim.
import { CONTEXT } from './objects.js';

interface Zlib {
  deflateSync(data: Uint8Array, options: { level: number }): Uint8Array;
  inflateSync(data: Uint8Array, options: { maxOutputLength: number }): Uint8Array;
}

interface Host {
  process?: { getBuiltinModule?: (name: 'zlib') => Zlib };
}

/** Higher levels are slower, and make a manual only 2% smaller. */
const LEVEL = 3;

function nativeZlib(): Zlib | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.('zlib');
}

export function deflate(data: Uint8Array): Uint8Array {
  return nativeZlib()?.deflateSync(data, { level: LEVEL }) ?? CONTEXT.flateStream(data).contents;
}

/** Gives undefined without zlib, and for data that is flawed or too long. The lenient decoder then decides. */
export function inflateQuickly(data: Uint8Array, maxOutputLength: number): Uint8Array | undefined {
  try {
    const plain = nativeZlib()?.inflateSync(data, { maxOutputLength });
    // A Buffer is slow to slice, and would make the parser handle two kinds of array.
    return plain && new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
  } catch {
    return undefined;
  }
}
