import { toPdfDocEncoding, toUtf8 } from './text.js';

/** What SASLprep (RFC 4013) removes from a password, and what it turns into a space. */
const INVISIBLE = /[\u00ad\u1806\u200b-\u200d\u2060\ufeff]|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/g;
const SPACES = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g;

/**
 * The bytes that a writer may have made of a password, and last the empty one. AES-256 calls for SASLprep, which
 * not every writer applies. Writers also disagree on whether a password is UTF-8, PDFDocEncoding or Latin-1.
 */
export function spellingsOf(password: string): Set<string> {
  const composed = password.normalize();
  // A zero-width space is in both of SASLprep's tables, and writers differ on which comes first.
  const prepared = [
    password.replace(SPACES, ' ').replace(INVISIBLE, ''),
    password.replace(INVISIBLE, '').replace(SPACES, ' '),
  ].map((text) => text.normalize('NFKC'));
  const texts = [password, composed, ...prepared];
  return new Set([...texts.map(toUtf8), toPdfDocEncoding(composed), ...texts, '']);
}
