import {
  type CipherTransformFactory,
  decodePDFRawStream,
  PDFHexString,
  PDFName,
  type PDFObject,
  PDFRawStream,
} from '@cantoo/pdf-lib';
import { damaged, lostKey, passwordNeeded, PdfError } from '../errors.js';
import { CONTEXT, isString, newDict, setEntries, unlessEmpty } from '../objects.js';
import { Dict, hasLostEntry, List, Numeric, Reference, Stream } from '../values.js';
import { filtersOf } from './filters.js';
import type { Resolve } from './object-parser.js';
import { findCiphers } from './password.js';

type Cipher = ReturnType<CipherTransformFactory['createCipherTransform']>;

/** Longer streams are decrypted piece by piece. At once, AES takes twenty times their size in memory. */
const MAX_BYTES_AT_ONCE = 65_536;

const IDENTITY = PDFName.of('Identity');

/** Where a file specification lists its embedded files and their related files. */
const FILE_KEYS = ['EF', 'RF'].map((key) => PDFName.of(key));

/** A stream that is still encrypted, in a file whose pages open without the password. */
export class LockedStream extends Stream {}

/** The decryption that `trailer` calls for, if any. Throws unless the pages can be read with `password`. */
export function unlock(trailer: Dict, password: string, resolve: Resolve): Decryption | undefined {
  const settings = resolve(trailer.get(PDFName.of('Encrypt')));
  if (!(settings instanceof Dict)) return undefined;
  if (hasLostEntry(settings)) throw lostKey();
  const ids = resolve(trailer.get(PDFName.of('ID')));
  const id = ids instanceof List ? resolve(ids.items[0]) : undefined;
  const ciphers = findCiphers(settings, isString(id) ? id.asBytes() : new Uint8Array(), password, resolve);
  if (!ciphers && password !== '') throw new PdfError('wrong-password', 'the password is wrong');
  return new Decryption(settings, ciphers, resolve);
}

/** Since version 4, strings, streams and attachments each have a crypt filter, and a stream may name its own. */
export class Decryption {
  readonly #ciphers: CipherTransformFactory | undefined;
  readonly #resolve: Resolve;
  /** The filters by name. Undefined before version 4, when one cipher serves for everything. */
  readonly #filters: Dict | undefined;
  readonly #forStreams: PDFName;
  readonly #forFiles: PDFName;
  readonly #fileNumbers = new Set<number>();

  constructor(settings: Dict, ciphers: CipherTransformFactory | undefined, resolve: Resolve) {
    const get = (key: string): PDFObject | undefined => resolve(settings.get(PDFName.of(key)));
    const version = get('V');
    const hasFilters = version instanceof Numeric && version.value >= 4;
    const filter = (key: string, fallback: PDFName): PDFName => {
      const name = hasFilters && get(key);
      return name instanceof PDFName ? name : fallback;
    };
    const standard = hasFilters ? IDENTITY : PDFName.of('StdCF');
    const filters = get('CF');
    this.#ciphers = ciphers;
    this.#resolve = resolve;
    this.#filters = hasFilters ? (filters instanceof Dict ? filters : newDict()) : undefined;
    this.#forStreams = filter('StmF', standard);
    this.#forFiles = filter('EFF', this.#forStreams);
    if (!ciphers && (this.#forStreams !== IDENTITY || filter('StrF', standard) !== IDENTITY))
      throw passwordNeeded();
  }

  /** Whether streams with a filter of their own stay encrypted, for want of the password. */
  get isLocked(): boolean {
    return !this.#ciphers;
  }

  /** Gives the plain form of a freshly parsed object, which it may change in place. */
  decrypt(object: PDFObject, number: number, generation: number): PDFObject {
    const ciphers = this.#ciphers;
    let cipher: Cipher | undefined;
    // Deriving an object's key is slow, and most objects have nothing to decrypt.
    const plain = ciphers
      ? decryptStrings(object, () => (cipher ??= cipherOf(ciphers, IDENTITY, number, generation)))
      : object;
    if (!(plain instanceof Stream)) return plain;
    const filter = takeCryptFilter(plain.dict, this.#resolve) ?? this.#defaultFilter(plain.dict, number);
    if (filter === IDENTITY) return plain;
    if (!ciphers) return new LockedStream(plain.dict, plain.contents);
    // pdf-lib would take an unknown filter for none, and pass the encrypted bytes on.
    if (filter !== this.#forStreams && this.#filters?.has(filter) === false)
      throw damaged('a crypt filter is missing');
    return new Stream(plain.dict, decryptData(plain.contents, cipherOf(ciphers, filter, number, generation)));
  }

  /** Notes the attachments that a freshly parsed object lists, since their streams need not say what they are. */
  noteFiles(object: PDFObject): void {
    if (this.#forFiles === this.#forStreams) return;
    if (object instanceof Stream) this.noteFiles(object.dict);
    if (object instanceof List) for (const item of object.items) this.noteFiles(item);
    if (!(object instanceof Dict)) return;
    for (const [key, value] of object.entries()) {
      const files = FILE_KEYS.includes(key) && this.#resolve(value);
      if (!(files instanceof Dict)) {
        this.noteFiles(value);
        continue;
      }
      for (const file of files.values().flatMap((entry) => (entry instanceof List ? entry.items : entry))) {
        if (file instanceof Reference) this.#fileNumbers.add(file.number);
      }
    }
  }

  #defaultFilter(dict: Dict, number: number): PDFName {
    const type = dict.get(PDFName.Type);
    if (type === PDFName.of('EmbeddedFile') || this.#fileNumbers.has(number)) return this.#forFiles;
    const isPlain = type === PDFName.of('Metadata') && this.#filters && !this.#ciphers?.encryptMetadata;
    return isPlain ? IDENTITY : this.#forStreams;
  }
}

/** One object's ciphers, with `filter` for its stream. */
function cipherOf(
  ciphers: CipherTransformFactory,
  filter: PDFName,
  number: number,
  generation: number,
): Cipher {
  ciphers.stmf = filter;
  return ciphers.createCipherTransform(number, generation);
}

function decryptData(data: Uint8Array, cipher: Cipher): Uint8Array {
  if (data.length <= MAX_BYTES_AT_ONCE) return cipher.decryptStreamBytes(data);
  // The copy lets go of a buffer that may be twice as long.
  return decodePDFRawStream(PDFRawStream.of(CONTEXT.obj({}), data, cipher))
    .decode()
    .slice();
}

function decryptStrings(object: PDFObject, getCipher: () => Cipher): PDFObject {
  // Hexadecimal, because pdf-lib writes a literal string without escaping its parentheses and backslashes.
  if (isString(object)) return PDFHexString.fromBytes(getCipher().decryptBytes(object.asBytes()));
  if (object instanceof Stream) decryptStrings(object.dict, getCipher);
  if (object instanceof List) return new List(object.items.map((item) => decryptStrings(item, getCipher)));
  if (object instanceof Dict) {
    for (const [key, value] of object.entries()) object.set(key, decryptStrings(value, getCipher));
  }
  return object;
}

/** Removes a `/Crypt` filter, which has no meaning in the output, and gives the crypt filter that it names. */
function takeCryptFilter(dict: Dict, resolve: Resolve): PDFName | undefined {
  const filters = filtersOf(dict, resolve);
  const crypt = filters.find(({ name }) => name === 'Crypt');
  if (!crypt) return undefined;
  const rest = filters.filter((filter) => filter !== crypt);
  setEntries(dict, {
    Filter: unlessEmpty(rest.map(({ name }) => PDFName.of(name))),
    DecodeParms: unlessEmpty(rest.map(({ parameters }) => parameters ?? newDict())),
  });
  const name = resolve(crypt.parameters?.get(PDFName.of('Name')));
  return name instanceof PDFName ? name : IDENTITY;
}
