// The standard security handler: from a password to the key of an encrypted file (ISO 32000-2, 7.6.4).
import { md5 } from '@noble/hashes/legacy';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { concatBytes } from '@noble/hashes/utils';
import { AES_BLOCK, aesBlocks, rc4 } from '../codecs/ciphers.js';
import { unsupportedEncryption } from '../errors.js';
import { fromLatin1 } from '../latin1.js';
import { type Dict, FALSE } from '../values.js';
import { spellingsOf } from './password.js';
import type { Reader } from './reader.js';

/** Fills a password up to 32 bytes, before revision 5. */
const PADDING =
  '\x28\xbf\x4e\x5e\x4e\x75\x8a\x41\x64\x00\x4e\x56\xff\xfa\x01\x08\x2e\x2e\x00\xb6\xd0\x68\x3e\x80\x2f\x0c\xa9\xfe\x64\x53\x69\x7a';

/** The key, if the password is the user's or the owner's. */
type Lock = (password: Uint8Array) => Uint8Array | undefined;

/** Entries of the encryption dictionary. A missing one throws. */
interface Settings {
  number(key: string): number;
  bytes(key: string): Uint8Array;
}

/** The key, or undefined if neither `password` nor the empty one opens the file. `id` is the file's identifier. */
export function findKey(
  reader: Reader,
  dict: Dict,
  id: Uint8Array,
  password: string,
): Uint8Array | undefined {
  const required = <T>(value: T | undefined): T => {
    if (value === undefined) throw unsupportedEncryption();
    return value;
  };
  const settings: Settings = {
    number: (key) => required(reader.number(dict, key)),
    bytes: (key) => required(reader.string(dict, key)).bytes(),
  };
  if (reader.name(dict, 'Filter') !== 'Standard') throw unsupportedEncryption();
  const version = settings.number('V');
  const locks =
    version === 5
      ? [shaLock(settings)]
      : keyLengths(version, reader.number(dict, 'Length') ?? 0).map((length) =>
          md5Lock(settings, id, length, encryptsMetadata(reader, dict)),
        );
  for (const lock of locks) {
    for (const spelling of spellingsOf(password)) {
      const key = lock(fromLatin1(spelling));
      // Acrobat fills a short key of version 4 up with zeros.
      if (key) return version === 4 ? concatBytes(key, new Uint8Array(16 - key.length)) : key;
    }
  }
  return undefined;
}

export function encryptsMetadata(reader: Reader, dict: Dict): boolean {
  return (reader.number(dict, 'V') ?? 0) < 4 || reader.get(dict, 'EncryptMetadata') !== FALSE;
}

/**
 * The lengths in bytes that are worth trying. Only version 2 should heed `/Length`, but some writers of 4 do. It
 * should count bits, and one that is too small for that counts bytes.
 */
function keyLengths(version: number, length: number): number[] {
  const bits = length < 40 ? 8 * length : length;
  const stated = bits >= 40 && bits % 8 === 0 ? Math.min(16, bits / 8) : undefined;
  if (version === 1 || (version === 2 && bits === 0)) return [5];
  if (version === 2 && stated) return [stated];
  if (version === 4) return [...new Set([16, stated ?? 16])];
  throw unsupportedEncryption();
}

/** Revisions 2 to 4. The key comes from the user's password, which `/O` holds encrypted with the owner's. */
function md5Lock(settings: Settings, id: Uint8Array, length: number, withMetadata: boolean): Lock {
  const revision = settings.number('R');
  const owner = settings.bytes('O').subarray(0, 32);
  const user = settings.bytes('U');
  const permissions = Uint8Array.of(0, 8, 16, 24).map((shift) => settings.number('P') >> shift);
  const plainMetadata = fromLatin1(revision >= 4 && !withMetadata ? '\xff\xff\xff\xff' : '');
  const padding = fromLatin1(PADDING);
  const padded = (password: Uint8Array): Uint8Array => concatBytes(password, padding).subarray(0, 32);

  const stretched = (seed: Uint8Array, fedBack: number): Uint8Array => {
    let hash = md5(seed);
    for (let i = 0; revision >= 3 && i < 50; i++) hash = md5(hash.subarray(0, fedBack));
    return hash.subarray(0, length);
  };
  /** Each round only flips bits, so the same rounds undo it in any order. */
  const scrambled = (key: Uint8Array, data: Uint8Array): Uint8Array => {
    for (let round = 0; round < (revision >= 3 ? 20 : 1); round++) {
      const roundKey = key.map((byte) => byte ^ round);
      data = rc4(roundKey, data);
    }
    return data;
  };
  const asUser: Lock = (password) => {
    const key = stretched(concatBytes(padded(password), owner, permissions, id, plainMetadata), length);
    const proof = scrambled(key, revision >= 3 ? md5(concatBytes(padding, id)) : padding);
    return startsWith(user, proof) ? key : undefined;
  };
  return (password) => asUser(password) ?? asUser(scrambled(stretched(padded(password), 16), owner));
}

/** Revisions 5 and 6. `/U` and `/O` each hold a hash and two salts, and `/UE` and `/OE` the key, encrypted. */
function shaLock(settings: Settings): Lock {
  const hash = settings.number('R') === 6 ? hardenedHash : plainHash;
  const open = (password: Uint8Array, role: 'U' | 'O', extra: Uint8Array): Uint8Array | undefined => {
    const entry = settings.bytes(role);
    const sealedKey = settings.bytes(`${role}E`).subarray(0, 32);
    if (sealedKey.length < 32) throw unsupportedEncryption();
    const hashWith = (salt: Uint8Array): Uint8Array => hash(password.subarray(0, 127), salt, extra);
    if (!startsWith(entry, hashWith(entry.subarray(32, 40)))) return undefined;
    return aesBlocks(hashWith(entry.subarray(40, 48)), new Uint8Array(AES_BLOCK)).decrypt(sealedKey);
  };
  return (password) =>
    open(password, 'U', new Uint8Array()) ?? open(password, 'O', settings.bytes('U').subarray(0, 48));
}

function plainHash(password: Uint8Array, salt: Uint8Array, extra: Uint8Array): Uint8Array {
  return sha256(concatBytes(password, salt, extra));
}

/** Algorithm 2.B: at least 64 rounds, in which the data chooses the next hash and when to stop. */
function hardenedHash(password: Uint8Array, salt: Uint8Array, extra: Uint8Array): Uint8Array {
  let hash = plainHash(password, salt, extra);
  for (let round = 1; ; round++) {
    const copies = new Array<Uint8Array>(64).fill(concatBytes(password, hash, extra));
    const mixed = aesBlocks(hash.subarray(0, 16), hash.subarray(16, 32)).encrypt(concatBytes(...copies));
    // A number in base 256 leaves the same remainder by 3 as the sum of its digits.
    const choice = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    hash = [sha256, sha384, sha512][choice]!(mixed);
    if (round >= 64 && mixed.at(-1)! <= round - 32) return hash.subarray(0, 32);
  }
}

function startsWith(bytes: Uint8Array, start: Uint8Array): boolean {
  return start.every((byte, i) => byte === bytes[i]);
}
