import { attempt, lostKey, PdfError } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import { setEntries } from '../objects.js';
import { ByteString, Dict, hasLostEntry, List, Reference, Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { CryptFilters, IDENTITY } from './crypt-filters.js';
import { findKey } from './file-key.js';
import { decodeStream, filterEntries, filtersOf } from './filters.js';
import type { Reader } from './reader.js';
import type { Bytes } from './span.js';

/** The start of XMP in any encoding, without its null bytes. Encrypted data never looks like this. */
const XML_START = /^[\s\xef\xbb\xbf\xfe\xff]*<[?!\w][\s!-~]{6}/;
const XML_START_BYTES = 256;

/** Where a file specification lists its embedded files and their related files. */
const FILE_KEYS = ['EF', 'RF'];

/** A stream that is still encrypted, in a file whose pages open without the password. */
export class LockedStream extends Stream {}

/** The decryption that `trailer` calls for, if any. Throws unless the pages can be read with `password`. */
export function unlock(
  reader: Reader,
  trailer: Dict,
  password: string,
  budget: Budget,
): Decryption | undefined {
  const settings = reader.dict(trailer, 'Encrypt');
  if (!settings) return undefined;
  if (hasLostEntry(settings)) throw lostKey();
  const [id] = reader.list(trailer, 'ID');
  const key = findKey(reader, settings, id instanceof ByteString ? id.bytes() : new Uint8Array(), password);
  if (!key && password !== '') throw new PdfError('wrong-password', 'the password is wrong');
  return new Decryption(reader, new CryptFilters(reader, settings, key), budget);
}

/** Decrypts the objects of one file as they are parsed. */
export class Decryption {
  readonly filters: CryptFilters;
  readonly #reader: Reader;
  readonly #budget: Budget;
  readonly #fileNumbers = new Set<number>();
  readonly #specialFilters = new Map<Dict, string>();

  constructor(reader: Reader, filters: CryptFilters, budget: Budget) {
    this.filters = filters;
    this.#reader = reader;
    this.#budget = budget;
  }

  /** The crypt filter for the stream with this dictionary, unless every reader takes that to be the one for streams. */
  specialFilterOf(dict: Dict): string | undefined {
    return this.#specialFilters.get(dict);
  }

  /** Only the document's metadata is meant to be clear, but some writers and readers take that of pages to be so too. */
  mayBeClear(dict: Dict): boolean {
    const { forMetadata, forStreams } = this.filters;
    return (
      forMetadata !== forStreams &&
      (this.#reader.name(dict, 'Type') === 'Metadata' || dict.name('Subtype') === 'XML')
    );
  }

  /** Gives the plain form of a freshly parsed object, which it may change in place. */
  decrypt(object: Value, owner: Reference): Value {
    if (!(object instanceof Stream)) return this.#decryptStrings(object, owner);
    const { dict } = object;
    const { forStreams, forFiles, isLocked } = this.filters;
    this.#decryptStrings(dict, owner);
    const type = this.#reader.name(dict, 'Type');
    const own = takeCryptFilter(this.#reader, dict);
    const usual = type === 'EmbeddedFile' || this.#fileNumbers.has(owner.number) ? forFiles : forStreams;
    const filter = own ?? (this.mayBeClear(dict) && this.#readsAsXml(object) ? IDENTITY : usual);
    if (filter !== forStreams || usual !== forStreams) this.#specialFilters.set(dict, filter);
    if (filter !== IDENTITY && isLocked) return new LockedStream(dict, object.data);
    const cipher = this.filters.cipher(filter, owner);
    // A freshly parsed stream's data is a part of the file.
    return cipher ? new Stream(dict, cipher.decryptData(object.data as Bytes)) : object;
  }

  /** Notes the attachments that a freshly parsed object lists, since their streams need not say what they are. */
  noteFiles(object: Value): void {
    if (this.filters.forFiles === this.filters.forStreams) return;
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
    if (object instanceof ByteString) {
      const cipher = this.filters.cipher(this.filters.forStrings, owner);
      return cipher ? ByteString.of(cipher.decrypt(object.bytes())) : object;
    }
    if (object instanceof List && object.numbers === undefined)
      return new List(object.items.map((item) => this.#decryptStrings(item, owner)));
    if (object instanceof Dict)
      for (const [key, value] of object.entries()) object.set(key, this.#decryptStrings(value, owner));
    return object;
  }

  #readsAsXml(stream: Stream): boolean {
    const start = attempt(() => decodeStream(this.#reader, stream, this.#budget))?.subarray(
      0,
      XML_START_BYTES,
    );
    return start !== undefined && XML_START.test(toLatin1(start).replaceAll('\0', ''));
  }
}

/** Removes a `/Crypt` filter, which the plain data no longer has, and gives the crypt filter that it names. */
function takeCryptFilter(reader: Reader, dict: Dict): string | undefined {
  const filters = filtersOf(reader, dict);
  const crypt = filters.find(({ name }) => name === 'Crypt');
  if (!crypt) return undefined;
  setEntries(dict, filterEntries(filters.filter((filter) => filter !== crypt)));
  return reader.name(crypt.parameters, 'Name') ?? IDENTITY;
}
