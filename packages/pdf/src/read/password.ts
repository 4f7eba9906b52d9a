// From a password to the ciphers of an encrypted file.
import {
  CipherTransformFactory,
  PDFDict,
  pdfDocEncodingDecode,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { PdfError } from '../errors.js';
import { CONTEXT } from '../objects.js';
import { Dict, Numeric } from '../values.js';
import type { Resolve } from './object-parser.js';

const LENGTH = PDFName.of('Length');

/** The key lengths that each version fixes, whatever `/Length` says. */
const KEY_BITS = new Map([
  [1, 40],
  [4, 128],
  [5, 256],
]);

/** What SASLprep (RFC 4013) removes from a password, and what it turns into a space. */
const INVISIBLE = /[\u00ad\u1806\u200b-\u200d\u2060\ufeff]|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/g;
const SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g;

/** The ciphers, or undefined if neither `password` nor the empty one is the user's or the owner's. */
export function findCiphers(
  settings: Dict,
  id: Uint8Array,
  password: string,
  resolve: Resolve,
): CipherTransformFactory | undefined {
  const dict = inlined(settings, resolve);
  const number = (key: PDFName): number => {
    const value = resolve(settings.get(key));
    return value instanceof Numeric ? value.value : 0;
  };
  const version = number(PDFName.of('V'));
  const stated = number(LENGTH);
  const lengths = [KEY_BITS.get(version) ?? stated];
  // Some writers of version 4 do derive a shorter key.
  if (version === 4 && stated >= 40 && stated < 128 && stated % 8 === 0) lengths.push(stated);
  for (const bits of lengths) {
    dict.set(LENGTH, PDFNumber.of(bits));
    for (const spelling of spellingsOf(password)) {
      const ciphers = tryPassword(dict, id, spelling);
      if (!ciphers) continue;
      // Acrobat fills such a key up with zeros.
      const key = ciphers.encryptionKey;
      if (version === 4) ciphers.encryptionKey = Uint8Array.from({ length: 16 }, (_, i) => key[i] ?? 0);
      return ciphers;
    }
  }
  return undefined;
}

function tryPassword(
  settings: PDFDict,
  id: Uint8Array,
  password: string,
): CipherTransformFactory | undefined {
  try {
    return new CipherTransformFactory(settings, id, password);
  } catch (error) {
    if (error instanceof Error && /password/i.test(error.message)) return undefined;
    throw new PdfError('damaged', 'the PDF is encrypted in a way that is not supported');
  }
}

/**
 * AES-256 calls for SASLprep, which not every writer applies. Before revision 6, writers also disagree on whether
 * a password is PDFDocEncoding, Latin-1 or UTF-8.
 */
function spellingsOf(password: string): Set<string> {
  const composed = password.normalize();
  // A zero-width space is in both of SASLprep's tables, and writers differ on which comes first.
  const prepared = [
    password.replace(SPACES, ' ').replace(INVISIBLE, ''),
    password.replace(INVISIBLE, '').replace(SPACES, ' '),
  ].map((text) => text.normalize('NFKC'));
  const texts = [password, composed, ...prepared];
  return new Set([...texts, asPdfDocEncoding(composed), ...texts.map(asUtf8), '']);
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

/** The settings as pdf-lib's ciphers take them. They follow no references, and read no deeper than `/CF /StdCF /CFM`. */
function inlined(dict: Dict, resolve: Resolve, depth = 2): PDFDict {
  const convert = (value: PDFObject | undefined): PDFObject => {
    if (value instanceof Numeric) return PDFNumber.of(value.value);
    return value instanceof Dict && depth > 0 ? inlined(value, resolve, depth - 1) : (value ?? PDFNull);
  };
  const entries = dict.entries().map(([key, value]) => [key, convert(resolve(value))] as const);
  return PDFDict.fromMapWithContext(new Map(entries), CONTEXT);
}
