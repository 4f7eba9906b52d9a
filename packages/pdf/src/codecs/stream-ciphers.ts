// The ciphers for a stream's data. They work piece by piece when the data is read, so no stream is in memory at once.
import { concatBytes, randomBytes } from '@noble/hashes/utils';
import { type Data, type Deferred, piecesOf } from '../deferred.js';
import { builtin } from './builtin.js';
import { AES_BLOCK, aesBlocks, decryptAes, startRc4 } from './ciphers.js';

/** Data as it lies in the file, of which any part can be read. */
export type Stored = Data & { subarray(start: number, end: number): Uint8Array };

type Direction = 'encrypt' | 'decrypt';

type StartCipher = (
  algorithm: string,
  key: Uint8Array,
  vector: Uint8Array,
) => { setAutoPadding(pads: boolean): { update(data: Uint8Array): Uint8Array } };

/** Encrypts and decrypts alike. */
export function rc4Data(key: Uint8Array, data: Data): Deferred {
  return {
    length: data.length,
    *pieces() {
      const apply = startRc4(key);
      for (const piece of piecesOf(data)) yield apply(piece);
    },
  };
}

/** What `decryptAes` gives. */
export function decryptAesData(key: Uint8Array, stored: Stored): Data {
  return stored.length < 2 * AES_BLOCK ? new Uint8Array() : new Decrypted(key, stored);
}

/** What `encryptAes` gives. Data that was encrypted with this very key, as under AES-256, is copied as it is stored. */
export function encryptAesData(key: Uint8Array, plain: Data): Data {
  if (plain instanceof Decrypted && plain.key === key && plain.isWellFormed) return plain.stored;
  const padding = AES_BLOCK - (plain.length % AES_BLOCK);
  return {
    length: AES_BLOCK + plain.length + padding,
    *pieces() {
      let vector: Uint8Array = randomBytes(AES_BLOCK);
      yield vector;
      for (const blocks of inBlocks(plain, new Uint8Array(padding).fill(padding))) {
        const encrypted = chain('encrypt', key, vector, blocks);
        vector = encrypted.subarray(-AES_BLOCK);
        yield encrypted;
      }
    },
  };
}

class Decrypted implements Deferred {
  readonly key: Uint8Array;
  readonly stored: Stored;
  readonly length: number;
  /** It has whole blocks, and padding. */
  readonly isWellFormed: boolean;

  constructor(key: Uint8Array, stored: Stored) {
    const end = stored.length - (stored.length % AES_BLOCK);
    // The last block tells the length, and the one before it serves as its vector.
    const last = decryptAes(key, stored.subarray(end - 2 * AES_BLOCK, end));
    this.key = key;
    this.stored = stored;
    this.length = end - 2 * AES_BLOCK + last.length;
    this.isWellFormed = end === stored.length && last.length < AES_BLOCK;
  }

  *pieces(): Generator<Uint8Array> {
    let vector: Uint8Array | undefined;
    let left = this.length;
    for (const blocks of inBlocks(this.stored)) {
      const encrypted = vector ? blocks : blocks.subarray(AES_BLOCK);
      const plain = chain('decrypt', this.key, vector ?? blocks.subarray(0, AES_BLOCK), encrypted);
      vector = blocks.slice(-AES_BLOCK);
      const piece = plain.subarray(0, left);
      left -= piece.length;
      yield piece;
    }
  }
}

/** The data and then `ending`, in runs of whole blocks. An unfinished block at the end is dropped. */
function* inBlocks(data: Data, ending: Uint8Array = new Uint8Array()): Generator<Uint8Array> {
  let rest = new Uint8Array();
  for (const pieces of [piecesOf(data), [ending]]) {
    for (const piece of pieces) {
      const bytes = rest.length > 0 ? concatBytes(rest, piece) : piece;
      const end = bytes.length - (bytes.length % AES_BLOCK);
      rest = bytes.slice(end);
      if (end > 0) yield bytes.subarray(0, end);
    }
  }
}

/** CBC on whole blocks. Node's is many times faster than JavaScript, but not every runtime that has the module has it. */
function chain(direction: Direction, key: Uint8Array, vector: Uint8Array, blocks: Uint8Array): Uint8Array {
  try {
    const crypto = builtin('crypto') as Record<string, StartCipher> | undefined;
    const start = crypto?.[direction === 'encrypt' ? 'createCipheriv' : 'createDecipheriv'];
    const result = start?.(`aes-${8 * key.length}-cbc`, key, vector)
      .setAutoPadding(false)
      .update(blocks);
    if (result?.length === blocks.length)
      return new Uint8Array(result.buffer, result.byteOffset, result.length);
  } catch {
    // The plain twin below gives the same bytes.
  }
  return aesBlocks(key, vector)[direction](blocks);
}
