// Every character is read as the ASCII one that it stands for, or as one of these.
export const LETTER = '\x80';
export const INVISIBLE = '\x81';
export const ELLIPSIS = '\x82';
const OTHER = '?';

const DIGIT = /\p{Nd}/u;

/** In order: the first that matches wins. */
const CLASSES: readonly (readonly [RegExp, string])[] = [
  [/[、､،؛\x85\u2028\u2029]/, ','],
  [/[〜∼]/, '~'],
  [/[\p{Dash}ーｰ]/u, '-'],
  [/[…‥]/, ELLIPSIS],
  [/\p{Zs}/u, ' '],
  [/[\p{Bidi_Control}\u200b-\u200d\u2060\ufeff]/u, INVISIBLE],
  [/[\p{L}\p{M}\p{Nl}]/u, LETTER],
];

/** The plain form of a code point above ASCII. */
export function plainForm(point: number): string {
  if (point >= 0xff01 && point <= 0xff5e) return String.fromCharCode(point - 0xfee0);
  // Unicode encodes the digits of every script in tens, from 0 up.
  let zero = point + 1;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  if (zero <= point) return `${(point - zero) % 10}`;
  const character = String.fromCodePoint(point);
  return CLASSES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
}
