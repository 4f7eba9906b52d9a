// Flate through Node's zlib where there is one, since it is faster than JavaScript.
import { concatBytes } from '@noble/hashes/utils';
import { Inflate, zlibSync } from 'fflate/browser';
import { damaged, decompressesTooFar } from '../errors.js';
import { hasWord } from '../syntax.js';
import { BoundedBytes } from './bounded-bytes.js';
import { builtin } from './builtin.js';

interface Zlib {
  deflateSync(data: Uint8Array, options: { level: number }): Uint8Array;
  inflateRawSync(data: Uint8Array, options: { maxOutputLength: number }): Uint8Array;
}

/** Higher levels are slower, and make a manual only 2% smaller. */
const LEVEL = 3;

/** How far back a copy can reach. */
const WINDOW_BYTES = 32_768;

/** Flate expands about a thousandfold at most, so one chunk passes a limit by no more than 17 MB. */
const CHUNK_BYTES = 16_384;

/** A block holds at most 64 KiB before it gives anything. After twice that, only junk can be left. */
const MAX_IDLE_CHUNKS = 8;

/** How a stream ends whose writer flushed it but never closed it, and the empty block that closes it. */
const FLUSH_MARK = '\0\0\xff\xff';
const LAST_BLOCK = Uint8Array.of(3, 0);

function nativeZlib(): Zlib | undefined {
  return builtin('zlib') as Zlib | undefined;
}

export function deflate(data: Uint8Array): Uint8Array {
  return nativeZlib()?.deflateSync(data, { level: LEVEL }) ?? zlibSync(data, { level: LEVEL });
}

export function hasFlateHeader([method = 0, flags = 0]: Uint8Array): boolean {
  const needsDictionary = (flags & 0x20) !== 0;
  return (method & 0x0f) === 8 && (method * 256 + flags) % 31 === 0 && !needsDictionary;
}

/** Ignores the checksum and whatever follows it. Throws if the data is corrupt, or ends inside a compressed block. */
export function inflate(data: Uint8Array, maxLength: number): Uint8Array {
  const blocks = blocksOf(data);
  return inflateNatively(blocks, maxLength) ?? inflateLeniently(blocks, maxLength, missingEnd(blocks));
}

/** As much as data that lacks its end still holds. */
export function inflateStart(data: Uint8Array, maxLength: number): Uint8Array {
  return inflateLeniently(blocksOf(data), maxLength, 'open');
}

function blocksOf(data: Uint8Array): Uint8Array {
  if (!hasFlateHeader(data) || data.length < 3) throw damaged('a stream is not compressed as it says');
  return data.subarray(2);
}

/** Gives undefined without zlib, and for data that is too flawed for it. */
function inflateNatively(blocks: Uint8Array, maxOutputLength: number): Uint8Array | undefined {
  try {
    const plain = nativeZlib()?.inflateRawSync(blocks, { maxOutputLength });
    // A Buffer is slow to slice, and would make the parser handle two kinds of array.
    return plain && new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
  } catch (error) {
    if ((error as { code?: unknown }).code === 'ERR_BUFFER_TOO_LARGE') throw decompressesTooFar();
    return undefined;
  }
}

/** `ending` is what the blocks lack, or `open` if they may stop anywhere. */
function inflateLeniently(
  blocks: Uint8Array,
  maxLength: number,
  ending: Uint8Array | 'open' | undefined,
): Uint8Array {
  const plain = new BoundedBytes(maxLength);
  // The dictionary is there so that a copy from before the start gives zeros.
  const inflater = new Inflate({ dictionary: new Uint8Array(WINDOW_BYTES) }, (chunk) => plain.append(chunk));
  for (let at = 0, idle = 0; at < blocks.length; at += CHUNK_BYTES) {
    // The inflater does not tell when it is done, and would copy all the junk so far with each further chunk.
    const isLast = at + CHUNK_BYTES >= blocks.length || idle === MAX_IDLE_CHUNKS;
    const before = plain.length;
    inflater.push(blocks.subarray(at, at + CHUNK_BYTES), isLast && !ending);
    if (isLast) break;
    idle = plain.length === before ? idle + 1 : 0;
  }
  if (ending && ending !== 'open') inflater.push(ending, true);
  return plain.toBytes();
}

/** What closes a stream that was only flushed, or that is stored without compression and is cut short. */
function missingEnd(blocks: Uint8Array): Uint8Array | undefined {
  if (hasWord(blocks, FLUSH_MARK, blocks.length - FLUSH_MARK.length)) return LAST_BLOCK;
  // A stored block starts with a byte of flags, its length in two bytes, and their complement.
  let end = 0;
  for (let isLast = false; !isLast && end + 5 <= blocks.length && (blocks[end]! & 0b110) === 0;) {
    isLast = (blocks[end]! & 1) === 1;
    end += 5 + blocks[end + 1]! + 256 * blocks[end + 2]!;
  }
  return end > blocks.length ? concatBytes(new Uint8Array(end - blocks.length), LAST_BLOCK) : undefined;
}
