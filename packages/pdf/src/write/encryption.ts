// An output is encrypted with its input's key and settings, so the same passwords open it, with the same permissions.
// The key depends on the first half of the file's identifier, which therefore stays.
import type { Data } from '../deferred.js';
import { copyDict, newDict } from '../objects.js';
import { type Cipher, IDENTITY } from '../read/crypt-filters.js';
import type { Decryption } from '../read/decryption.js';
import { filterEntries, filtersOf } from '../read/filters.js';
import type { Reader } from '../read/reader.js';
import { ByteString, type Dict, Reference, type Stream } from '../values.js';

/** Encrypts the strings and streams of one output. Every size follows from the plain size, so trial writes are exact. */
export class Encryption {
  /** The encryption dictionary. It holds no reference, and its strings are written as they are. */
  readonly settings: Dict;
  /** The strings in an object stream are encrypted only as part of it, which some settings leave clear. */
  readonly allowsPacking: boolean;
  readonly #reader: Reader;
  readonly #input: Decryption;

  constructor(reader: Reader, input: Decryption) {
    const { settings, forStrings, forStreams } = input.filters;
    this.#reader = reader;
    this.#input = input;
    this.settings = settings;
    this.allowsPacking = forStrings === IDENTITY || forStreams !== IDENTITY;
  }

  /** A string of the object with this number. */
  string(string: ByteString, number: number): ByteString {
    const cipher = this.#cipher(this.#input.filters.forStrings, number);
    return cipher ? ByteString.of(cipher.encrypt(string.bytes())) : string;
  }

  /** The data of the stream with this number, which is encrypted when it is read. */
  data(plain: Data, number: number, filter: string = this.#input.filters.forStreams): Data {
    return this.#cipher(filter, number)?.encryptData(plain) ?? plain;
  }

  /**
   * What to write for the stream with this number. Readers disagree on the default crypt filter for attachments, and
   * for metadata where that may be clear, so such a stream names its own.
   */
  stream({ dict, data }: Stream, number: number, isDocumentMetadata: boolean): { dict: Dict; data: Data } {
    const filter = this.#ownFilterOf(dict, isDocumentMetadata);
    if (filter === undefined) return { dict, data: this.data(data, number) };
    const crypt = { name: 'Crypt', parameters: newDict({ Type: 'CryptFilterDecodeParms', Name: filter }) };
    const entries = filterEntries([crypt, ...filtersOf(this.#reader, dict)]);
    return { dict: copyDict(dict, entries), data: this.data(data, number, filter) };
  }

  #ownFilterOf(dict: Dict, isDocumentMetadata: boolean): string | undefined {
    const { forMetadata, forStreams } = this.#input.filters;
    if (forMetadata !== forStreams && isDocumentMetadata) return forMetadata;
    return this.#input.specialFilterOf(dict) ?? (this.#input.mayBeClear(dict) ? forStreams : undefined);
  }

  #cipher(filter: string, number: number): Cipher | undefined {
    return this.#input.filters.cipher(filter, new Reference(number, 0));
  }
}
