import {
  CipherTransformFactory,
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  pdfDocEncodingDecode,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
} from '@cantoo/pdf-lib';
import { PdfError } from '../errors.js';
import { copyDict, isString, newArray, newDict, setEntries, unlessEmpty } from '../objects.js';
import { filtersOf } from './filters.js';
import type { Resolve } from './object-parser.js';

/** Gives the plain form of a freshly parsed object, which it may change in place. */
export type Decrypt = (object: PDFObject, number: number, generation: number) => PDFObject;

type Cipher = ReturnType<CipherTransformFactory['createCipherTransform']>;

/** Longer streams are decrypted piece by piece. At once, AES takes twenty times their size in memory. */
const MAX_BYTES_AT_ONCE = 65_536;

/** Key lengths that the version fixes, whatever `/Length` says. */
const KEY_BITS = new Map([
  [1, 40],
  [4, 128],
  [5, 256],
]);

/** The decryption that `trailer` calls for, if any. Throws unless `password` or the empty one opens the file. */
export function unlock(trailer: PDFDict, password: string, resolve: Resolve): Decrypt | undefined {
  const settings = resolve(trailer.get(PDFName.of('Encrypt')));
  if (!(settings instanceof PDFDict)) return undefined;
  const ids = resolve(trailer.get(PDFName.of('ID')));
  const id = ids instanceof PDFArray ? resolve(ids.get(0)) : undefined;
  const ciphers = findKey(
    inlined(settings, resolve),
    isString(id) ? id.asBytes() : new Uint8Array(),
    password,
  );
  return (object, number, generation) => {
    let cipher: Cipher | undefined;
    // Deriving an object's key is slow, and most objects have nothing to decrypt.
    const getCipher = (): Cipher => (cipher ??= ciphers.createCipherTransform(number, generation));
    if (!(object instanceof PDFRawStream)) return decryptStrings(object, getCipher);
    decryptStrings(object.dict, getCipher);
    const isPlainMetadata =
      ciphers.algorithm >= 4 &&
      !ciphers.encryptMetadata &&
      object.dict.get(PDFName.Type) === PDFName.of('Metadata');
    const cryptFilter = takeCryptFilter(object.dict, resolve);
    if (cryptFilter ? cryptFilter === PDFName.of('Identity') : isPlainMetadata) return object;
    return PDFRawStream.of(object.dict, decryptData(object.contents, getCipher()));
  };
}

function findKey(settings: PDFDict, id: Uint8Array, password: string): CipherTransformFactory {
  const version = settings.get(PDFName.of('V'));
  const bits = version instanceof PDFNumber ? KEY_BITS.get(version.asNumber()) : undefined;
  if (bits) setEntries(settings, { Length: bits });
  // Before revision 6, writers disagree on whether a password is PDFDocEncoding, Latin-1 or UTF-8.
  const composed = password.normalize();
  for (const candidate of new Set([password, composed, asPdfDocEncoding(composed), asUtf8(composed), ''])) {
    try {
      return new CipherTransformFactory(settings, id, candidate);
    } catch (error) {
      if (!(error instanceof Error && /password/i.test(error.message))) {
        throw new PdfError('damaged', 'the PDF is encrypted in a way that is not supported');
      }
    }
  }
  throw password === ''
    ? new PdfError('password-needed', 'the PDF needs a password')
    : new PdfError('wrong-password', 'the password is wrong');
}

/** It differs from Latin-1 in such characters as the euro sign and curly quotes. */
function asPdfDocEncoding(text: string): string {
  const table = pdfDocEncodingDecode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return text.replace(/[\u0100-\uffff]/g, (character) =>
    table.includes(character) ? String.fromCharCode(table.indexOf(character)) : character,
  );
}

function asUtf8(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return encodeURIComponent(wellFormed).replace(/%(..)/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** The ciphers follow no references. The deepest thing they read is `/CF /StdCF /CFM`. */
function inlined(dict: PDFDict, resolve: Resolve, depth = 2): PDFDict {
  const copy = copyDict(dict);
  for (const [key, entry] of dict.entries()) {
    const value = resolve(entry) ?? PDFNull;
    copy.set(key, value instanceof PDFDict && depth > 0 ? inlined(value, resolve, depth - 1) : value);
  }
  return copy;
}

function decryptData(data: Uint8Array, cipher: Cipher): Uint8Array {
  if (data.length <= MAX_BYTES_AT_ONCE) return cipher.decryptStreamBytes(data);
  // The copy lets go of a buffer that may be twice as long.
  return decodePDFRawStream(PDFRawStream.of(newDict(), data, cipher))
    .decode()
    .slice();
}

function decryptStrings(object: PDFObject, getCipher: () => Cipher): PDFObject {
  // Hexadecimal, because pdf-lib writes a literal string without escaping its parentheses and backslashes.
  if (isString(object)) return PDFHexString.fromBytes(getCipher().decryptBytes(object.asBytes()));
  if (object instanceof PDFArray)
    return newArray(object.asArray().map((item) => decryptStrings(item, getCipher)));
  if (object instanceof PDFDict) {
    for (const [key, value] of object.entries()) object.set(key, decryptStrings(value, getCipher));
  }
  return object;
}

/** Removes a leading `/Crypt` filter, which has no meaning in the output, and gives the cipher it names. */
function takeCryptFilter(dict: PDFDict, resolve: Resolve): PDFObject | undefined {
  const [first, ...rest] = filtersOf(dict, resolve);
  if (first?.name !== 'Crypt') return undefined;
  setEntries(dict, {
    Filter: unlessEmpty(rest.map(({ name }) => PDFName.of(name))),
    DecodeParms: unlessEmpty(rest.map(({ parameters }) => parameters ?? newDict())),
  });
  return resolve(first.parameters?.get(PDFName.of('Name'))) ?? PDFName.of('Identity');
}
