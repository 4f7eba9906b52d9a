// Bytes that stay in the file until their turn comes, so that a job's memory does not grow with its streams.
import { tooLarge } from './errors.js';
import { MAX_FILE_BYTES } from './limits.js';

/** The most that is read from a source, or handed to the caller, at once. */
export const PIECE_BYTES: number = 2 ** 20;

/** Bytes of a known length, which are read anew each time that they are asked for. */
export interface Deferred {
  readonly length: number;
  /** The bytes in order. A piece must not be changed, and holds only until the next read of the file. */
  pieces(): Iterable<Uint8Array>;
}

export type Data = Uint8Array | Deferred;

export function* piecesOf(data: Data): Generator<Uint8Array> {
  if ('pieces' in data) yield* data.pieces();
  else for (let at = 0; at < data.length; at += PIECE_BYTES) yield data.subarray(at, at + PIECE_BYTES);
}

/** All of the bytes at once. */
export function wholeOf(data: Data): Uint8Array {
  if (!('pieces' in data)) return data;
  if (data.length > MAX_FILE_BYTES) throw tooLarge('a part of the PDF is', MAX_FILE_BYTES / 2 ** 20, 'MiB');
  const whole = new Uint8Array(data.length);
  let at = 0;
  for (const piece of data.pieces()) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
