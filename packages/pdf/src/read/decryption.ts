import { md5 } from '@noble/hashes/legacy';
import { concatBytes } from '@noble/hashes/utils';
import { decryptAes, rc4 } from '../codecs/ciphers.js';
import { damaged, lostKey, passwordNeeded, PdfError, unsupportedEncryption } from '../errors.js';
import { fromLatin1 } from '../latin1.js';
import { newDict, setEntries, unlessEmpty } from '../objects.js';
import { ByteString, Dict, hasLostEntry, List, Name, Reference, Stream, type Value } from '../values.js';
import { encryptsMetadata, findKey } from './file-key.js';
import { filtersOf } from './filters.js';
import type { Reader } from './reader.js';

/** Decrypts a string or a stream of the object `owner`. */
type Method = (data: Uint8Array, fileKey: Uint8Array, owner: Reference) => Uint8Array;

const METHODS = new Map<string, Method>([
  ['None', (data) => data],
  ['V2', (data, key, owner) => rc4(objectKey(key, owner, ''), data)],
  ['AESV2', (data, key, owner) => decryptAes(objectKey(key, owner, 'sAlT'), data)],
  ['AESV3', (data, key) => decryptAes(key, data)],
]);

const IDENTITY = 'Identity';

/** Where a file specification lists its embedded files and their related files. */
const FILE_KEYS = ['EF', 'RF'];

/** A stream that is still encrypted, in a file whose pages open without the password. */
export class LockedStream extends Stream {}

/** The decryption that `trailer` calls for, if any. Throws unless the pages can be read with `password`. */
export function unlock(reader: Reader, trailer: Dict, password: string): Decryption | undefined {
  const settings = reader.dict(trailer, 'Encrypt');
  if (!settings) return undefined;
  if (hasLostEntry(settings)) throw lostKey();
  const [id] = reader.list(trailer, 'ID');
  const key = findKey(reader, settings, id instanceof ByteString ? id.bytes() : new Uint8Array(), password);
  if (!key && password !== '') throw new PdfError('wrong-password', 'the password is wrong');
  return new Decryption(reader, settings, key);
}

/** Since version 4, strings, streams and attachments each have a crypt filter, and a stream may name its own. */
export class Decryption {
  readonly #reader: Reader;
  readonly #key: Uint8Array | undefined;
  /** The crypt filters by name. Undefined before version 4, when RC4 serves for everything. */
  readonly #filters: Dict | undefined;
  readonly #forStrings: string;
  readonly #forStreams: string;
  readonly #forFiles: string;
  readonly #forMetadata: string;
  readonly #fileNumbers = new Set<number>();

  constructor(reader: Reader, settings: Dict, key: Uint8Array | undefined) {
    const hasFilters = (reader.number(settings, 'V') ?? 0) >= 4;
    const filter = (use: string, fallback: string): string =>
      hasFilters ? (reader.name(settings, use) ?? fallback) : 'StdCF';
    this.#reader = reader;
    this.#key = key;
    this.#filters = hasFilters ? (reader.dict(settings, 'CF') ?? newDict()) : undefined;
    this.#forStrings = filter('StrF', IDENTITY);
    this.#forStreams = filter('StmF', IDENTITY);
    this.#forFiles = filter('EFF', this.#forStreams);
    this.#forMetadata = encryptsMetadata(reader, settings) ? this.#forStreams : IDENTITY;
    for (const name of [this.#forStrings, this.#forStreams]) {
      if (name === IDENTITY) continue;
      if (!key) throw passwordNeeded();
      // Pages that could only come out as noise are refused at once.
      this.#methodOf(name);
    }
  }

  /** Whether streams with a filter of their own stay encrypted, for want of the password. */
  get isLocked(): boolean {
    return !this.#key;
  }

  /** Gives the plain form of a freshly parsed object, which it may change in place. */
  decrypt(object: Value, owner: Reference): Value {
    if (!(object instanceof Stream)) return this.#decryptStrings(object, owner);
    const { dict, contents } = object;
    this.#decryptStrings(dict, owner);
    const filter = takeCryptFilter(this.#reader, dict) ?? this.#defaultFilter(dict, owner);
    if (filter === IDENTITY) return object;
    if (!this.#key) return new LockedStream(dict, contents);
    return new Stream(dict, this.#methodOf(filter)(contents, this.#key, owner));
  }

  /** Notes the attachments that a freshly parsed object lists, since their streams need not say what they are. */
  noteFiles(object: Value): void {
    if (this.#forFiles === this.#forStreams) return;
    if (object instanceof Stream) this.noteFiles(object.dict);
    if (object instanceof List) for (const item of object.items) this.noteFiles(item);
    if (!(object instanceof Dict)) return;
    for (const [key, value] of object.entries()) {
      const files = FILE_KEYS.includes(key) && this.#reader.resolve(value);
      if (!(files instanceof Dict)) {
        this.noteFiles(value);
        continue;
      }
      for (const file of files.values().flatMap((entry) => (entry instanceof List ? entry.items : entry))) {
        if (file instanceof Reference) this.#fileNumbers.add(file.number);
      }
    }
  }

  #decryptStrings(object: Value, owner: Reference): Value {
    if (!this.#key || this.#forStrings === IDENTITY) return object;
    if (object instanceof ByteString)
      return ByteString.of(this.#methodOf(this.#forStrings)(object.bytes(), this.#key, owner));
    if (object instanceof List && object.numbers === undefined)
      return new List(object.items.map((item) => this.#decryptStrings(item, owner)));
    if (object instanceof Dict)
      for (const [key, value] of object.entries()) object.set(key, this.#decryptStrings(value, owner));
    return object;
  }

  #defaultFilter(dict: Dict, owner: Reference): string {
    const type = this.#reader.name(dict, 'Type');
    if (type === 'EmbeddedFile' || this.#fileNumbers.has(owner.number)) return this.#forFiles;
    return type === 'Metadata' ? this.#forMetadata : this.#forStreams;
  }

  #methodOf(filter: string): Method {
    if (this.#filters?.has(filter) === false) throw damaged('a crypt filter is missing');
    const name = this.#filters ? this.#reader.name(this.#reader.dict(this.#filters, filter), 'CFM') : 'V2';
    const method = METHODS.get(name ?? 'None');
    if (!method) throw unsupportedEncryption();
    return method;
  }
}

/** Before AES-256, each object has a key of its own. */
function objectKey(fileKey: Uint8Array, { number, generation }: Reference, salt: string): Uint8Array {
  const place = Uint8Array.of(number, number >> 8, number >> 16, generation, generation >> 8);
  return md5(concatBytes(fileKey, place, fromLatin1(salt))).subarray(0, fileKey.length + place.length);
}

/** Removes a `/Crypt` filter, which has no meaning in the output, and gives the crypt filter that it names. */
function takeCryptFilter(reader: Reader, dict: Dict): string | undefined {
  const filters = filtersOf(reader, dict);
  const crypt = filters.find(({ name }) => name === 'Crypt');
  if (!crypt) return undefined;
  const rest = filters.filter((filter) => filter !== crypt);
  setEntries(dict, {
    Filter: unlessEmpty(rest.map(({ name }) => new Name(name))),
    DecodeParms: unlessEmpty(rest.map(({ parameters }) => parameters ?? newDict())),
  });
  return reader.name(crypt.parameters, 'Name') ?? IDENTITY;
}
