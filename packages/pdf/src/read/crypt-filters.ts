import { md5 } from '@noble/hashes/legacy';
import { concatBytes } from '@noble/hashes/utils';
import { decryptAes, encryptAes, rc4 } from '../codecs/ciphers.js';
import { decryptAesData, encryptAesData, rc4Data, type Stored } from '../codecs/stream-ciphers.js';
import type { Data } from '../deferred.js';
import { damaged, passwordNeeded, unsupportedEncryption } from '../errors.js';
import { fromLatin1 } from '../latin1.js';
import { newDict, setEntries } from '../objects.js';
import { ByteString, Compound, Dict, type Reference, type Value } from '../values.js';
import { encryptsMetadata } from './file-key.js';
import type { Reader } from './reader.js';

/** The crypt filter that leaves data as it is. */
export const IDENTITY = 'Identity';

/** Works on the strings and streams of one object. */
export interface Cipher {
  decrypt(data: Uint8Array): Uint8Array;
  encrypt(data: Uint8Array): Uint8Array;
  /** These two are for a stream, and do their work when it is read. */
  decryptData(stored: Stored): Data;
  encryptData(plain: Data): Data;
}

type Method = (fileKey: Uint8Array, owner: Reference) => Cipher | undefined;

const METHODS = new Map<string, Method>([
  ['None', () => undefined],
  ['V2', (key, owner) => rc4Cipher(objectKey(key, owner, ''))],
  ['AESV2', (key, owner) => aesCipher(objectKey(key, owner, 'sAlT'))],
  ['AESV3', aesCipher],
]);

/** The settings hold `/CF`, which holds the filters. */
const SETTINGS_DEPTH = 3;

/** Since version 4, strings, streams and attachments each have a crypt filter, and a stream may name its own. */
export class CryptFilters {
  /** A copy of the encryption dictionary, without references. */
  readonly settings: Dict;
  readonly forStrings: string;
  readonly forStreams: string;
  readonly forFiles: string;
  /** For the document's own metadata. That of a page or an image is a stream like any other. */
  readonly forMetadata: string;
  /** Whether streams with a filter of their own stay encrypted, for want of the password. */
  readonly isLocked: boolean;

  readonly #reader: Reader;
  readonly #key: Uint8Array | undefined;
  /** The crypt filters by name. Undefined before version 4, when RC4 serves for everything. */
  readonly #byName: Dict | undefined;

  /** Throws unless ordinary strings and streams can be read with `key`. */
  constructor(reader: Reader, settings: Dict, key: Uint8Array | undefined) {
    const hasFilters = (reader.number(settings, 'V') ?? 0) >= 4;
    const filter = (use: string, fallback: string): string =>
      hasFilters ? (reader.name(settings, use) ?? fallback) : 'StdCF';
    this.#reader = reader;
    this.#key = key;
    this.#byName = hasFilters ? (reader.dict(settings, 'CF') ?? newDict()) : undefined;
    this.settings = selfContained(reader, settings, SETTINGS_DEPTH, new Set());
    // Not every reader takes a length that was given in bytes.
    if (key && reader.number(settings, 'V') === 2) setEntries(this.settings, { Length: 8 * key.length });
    this.forStrings = filter('StrF', IDENTITY);
    this.forStreams = filter('StmF', IDENTITY);
    this.forFiles = filter('EFF', this.forStreams);
    this.forMetadata = encryptsMetadata(reader, settings) ? this.forStreams : IDENTITY;
    this.isLocked = !key;
    for (const name of [this.forStrings, this.forStreams]) {
      if (name === IDENTITY) continue;
      if (!key) throw passwordNeeded();
      // Pages that could only come out as noise are refused at once.
      this.#methodOf(name);
    }
  }

  /** Undefined if the filter leaves data as it is. */
  cipher(filter: string, owner: Reference): Cipher | undefined {
    if (filter === IDENTITY) return undefined;
    if (!this.#key) throw passwordNeeded();
    return this.#methodOf(filter)(this.#key, owner);
  }

  #methodOf(filter: string): Method {
    if (this.#byName?.has(filter) === false) throw damaged('a crypt filter is missing');
    const name = this.#byName ? this.#reader.name(this.#reader.dict(this.#byName, filter), 'CFM') : 'V2';
    const method = METHODS.get(name ?? 'None');
    if (!method) throw unsupportedEncryption();
    return method;
  }
}

function rc4Cipher(key: Uint8Array): Cipher {
  const apply = (data: Uint8Array): Uint8Array => rc4(key, data);
  const applyToData = (data: Data): Data => rc4Data(key, data);
  return { decrypt: apply, encrypt: apply, decryptData: applyToData, encryptData: applyToData };
}

function aesCipher(key: Uint8Array): Cipher {
  return {
    decrypt: (data) => decryptAes(key, data),
    encrypt: (data) => encryptAes(key, data),
    decryptData: (stored) => decryptAesData(key, stored),
    encryptData: (plain) => encryptAesData(key, plain),
  };
}

/** Before AES-256, each object has a key of its own. */
function objectKey(fileKey: Uint8Array, { number, generation }: Reference, salt: string): Uint8Array {
  const place = Uint8Array.of(number, number >> 8, number >> 16, generation, generation >> 8);
  return md5(concatBytes(fileKey, place, fromLatin1(salt))).subarray(0, fileKey.length + place.length);
}

/** Copies strings, plain values and dictionaries, which is all that the standard handler has. */
function selfContained(reader: Reader, dict: Dict, depth: number, seen: Set<Value>): Dict {
  const copy = newDict();
  seen.add(dict);
  for (const [key] of dict.entries()) {
    const value = reader.get(dict, key);
    if (value instanceof ByteString) copy.set(key, ByteString.of(value.bytes()));
    else if (value instanceof Dict && depth > 1 && !seen.has(value))
      copy.set(key, selfContained(reader, value, depth - 1, seen));
    else if (value && !(value instanceof Compound)) copy.set(key, value);
  }
  return copy;
}
