// Every character is read as the ASCII one that it stands for, or as one of these.
const LETTER = '\x80';
/** A letter of a script that puts no space between its words. */
export const UNSPACED = '\x81';
export const INVISIBLE = '\x82';
export const ELLIPSIS = '\x83';
const OTHER = '\x84';

const DIGIT = /\p{Nd}/u;

/** In order: the first that matches wins. */
const CLASSES: readonly (readonly [RegExp, string])[] = [
  [/[、､،؛]/, ','],
  [/[\x85\u2028\u2029]/, '\n'],
  [/[。｡]/, '.'],
  [/[〜∼]/, '~'],
  [/[\p{Dash}ーｰ]/u, '-'],
  [/[…‥]/, ELLIPSIS],
  [/\p{Zs}/u, ' '],
  [/[\p{Bidi_Control}\u200b-\u200d\u2060\ufeff]/u, INVISIBLE],
  [/(?=[\p{L}\p{Nl}])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Thai}]/u, UNSPACED],
  [/[\p{L}\p{M}\p{Nl}]/u, LETTER],
];

function classify(point: number): string {
  if (point >= 0xff01 && point <= 0xff5e) return String.fromCharCode(point - 0xfee0);
  // Unicode encodes the digits of every script in tens, from 0 up.
  let zero = point + 1;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  if (zero <= point) return `${(point - zero) % 10}`;
  const character = String.fromCodePoint(point);
  return CLASSES.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER;
}

/** More than any language needs. */
const MAX_KNOWN = 10_000;
const known = /* @__PURE__ */ new Map<number, string>();

/** The plain form of the character at an offset, or '' outside the text. */
export function plainAt(text: string, at: number): string {
  if (at < 0 || at >= text.length) return '';
  if (text.charCodeAt(at) < 128) return text[at]!;
  const point = text.codePointAt(at)!;
  let plain = known.get(point);
  if (plain === undefined) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(point, (plain = classify(point)));
  }
  return plain;
}

/** The offset of the next character. */
export function after(text: string, at: number): number {
  return at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
}

/** The plain form of the first character from `at` on that is not invisible. */
export function visibleAt(text: string, at: number): string {
  while (plainAt(text, at) === INVISIBLE) at++;
  return plainAt(text, at);
}

/** The plain form of the last character before `at` that is not invisible. */
export function visibleBefore(text: string, at: number): string {
  while (plainAt(text, --at) === INVISIBLE);
  return plainAt(text, text.codePointAt(at - 1)! > 0xffff ? at - 1 : at);
}

/** Where the spaces before `at` start. */
export function pastSpacesBefore(text: string, at: number): number {
  while (plainAt(text, at - 1) === ' ') at--;
  return at;
}

export function isDigit(plain: string): boolean {
  const code = plain === '' ? 0 : plain.charCodeAt(0);
  return code >= 48 && code <= 57;
}

/** A letter of a script with spaces, so that a word cannot end between two of them. */
export function isLetter(plain: string): boolean {
  const lower = plain === '' ? 0 : plain.charCodeAt(0) | 32;
  return (lower >= 97 && lower <= 122) || plain === LETTER;
}

export function isAlphanumeric(plain: string): boolean {
  return isDigit(plain) || isLetter(plain) || plain === UNSPACED;
}

/** Where the characters from `at` on that pass the test end. Invisible ones may stand among them. */
export function endOfRun(text: string, at: number, test: (plain: string, at: number) => boolean): number {
  for (let end = at; ;) {
    const plain = plainAt(text, at);
    if (plain !== INVISIBLE && !test(plain, at)) return end;
    at = after(text, at);
    if (plain !== INVISIBLE) end = at;
  }
}
