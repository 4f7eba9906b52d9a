import { cbc } from '@noble/ciphers/aes';
import { concatBytes, randomBytes } from '@noble/hashes/utils';

export const AES_BLOCK = 16;

/** Encrypts and decrypts alike. The cipher is broken, so libraries leave it out, but old files need it. */
export function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  return startRc4(key)(data);
}

/** RC4 for data that comes in pieces. Each call goes on where the last one ended. */
export function startRc4(key: Uint8Array): (piece: Uint8Array) => Uint8Array {
  const state = new Uint8Array(256);
  for (let i = 0; i < 256; i++) state[i] = i;
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + state[i]! + key[i % key.length]!) & 255;
    swap(state, i, j);
  }
  let places = { i: 0, j: 0 };
  return (piece) => {
    const result = new Uint8Array(piece.length);
    let { i, j } = places;
    for (let at = 0; at < piece.length; at++) {
      i = (i + 1) & 255;
      j = (j + state[i]!) & 255;
      result[at] = piece[at]! ^ state[swap(state, i, j)]!;
    }
    places = { i, j };
    return result;
  };
}

/** Swaps two places, and gives the sum of what they hold. */
function swap(state: Uint8Array, i: number, j: number): number {
  const first = state[i]!;
  const second = state[j]!;
  state[i] = second;
  state[j] = first;
  return (first + second) & 255;
}

/** AES in CBC mode, on whole blocks. */
export function aesBlocks(key: Uint8Array, iv: Uint8Array): ReturnType<typeof cbc> {
  return cbc(key, iv, { disablePadding: true });
}

/** Gives a fresh random vector, and then the data, padded to whole blocks. */
export function encryptAes(key: Uint8Array, data: Uint8Array): Uint8Array {
  const vector = randomBytes(AES_BLOCK);
  return concatBytes(vector, cbc(key, vector).encrypt(data));
}

/** `data` starts with its initial vector. Like viewers, this drops an unfinished block, and takes bad padding as data. */
export function decryptAes(key: Uint8Array, data: Uint8Array): Uint8Array {
  const blocks = data.subarray(AES_BLOCK, data.length - (data.length % AES_BLOCK));
  if (blocks.length === 0) return blocks;
  const plain = aesBlocks(key, data.subarray(0, AES_BLOCK)).decrypt(blocks);
  const padding = plain.at(-1)!;
  const end = plain.length - padding;
  const isPadded = padding <= AES_BLOCK && plain.subarray(end).every((byte) => byte === padding);
  return isPadded ? plain.subarray(0, end) : plain;
}
