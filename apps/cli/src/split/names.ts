import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { UserError } from '../user-error.js';
import type { Part } from './part.js';
import { fieldsOf, fill, withoutTitle, type Pattern } from './pattern.js';

/** Fifty characters are at most 200 bytes, which leaves room for the number and the start of a title. */
const MAX_STEM = 50;
const MAX_TITLE = 80;
/** What every common file system allows. */
const MAX_NAME_BYTES = 255;

/** Joiners are spelling in Persian, Hindi and emoji. The other invisible characters can disguise a name. */
const UNFIT_FOR_STEM = /(?!\p{Join_Control})[\p{C}\\/:*?"<>|]/gu;

/** A title comes from the document, not from the user, so it keeps only what no shell or file system acts on. */
const TITLE_WORD = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}\p{Join_Control}_+]|\.(?=[\p{L}\p{N}]))*/gu;

/** Windows takes these for devices, whatever the extension. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export function stemOf(input: string): string {
  const safe = parse(input)
    .name.replace(UNFIT_FOR_STEM, '_')
    .replace(/^[-.]+/, '');
  return Array.from(safe).slice(0, MAX_STEM).join('') || 'part';
}

/** The title's words, joined by dashes, in at most `room` bytes. */
function titleText(title: string, room: number): string {
  const text = title
    .slice(0, 10 * MAX_TITLE)
    .normalize('NFC')
    .replace(/['’\u00ad]/g, '');
  const characters = Array.from(text.match(TITLE_WORD)?.join('-') ?? '').slice(0, MAX_TITLE);
  while (Buffer.byteLength(characters.join('')) > Math.max(0, room)) characters.pop();
  return characters.join('').replace(/[-.]$/, '');
}

/** Parts are numbered to one width, so that they sort in order. Throws if two names would clash. */
export function fileNames(
  pattern: Pattern,
  stem: string,
  parts: readonly Part[],
  firstNumber: number,
): string[] {
  const width = `${firstNumber + parts.length - 1}`.length;
  const titleCount = Math.max(1, fieldsOf(pattern).filter((field) => field === 'title').length);
  const names = parts.map(({ first, last, title = '' }, index) => {
    const part = `${firstNumber + index}`.padStart(width, '0');
    const values = { name: stem, part, first: `${first}`, last: `${last}`, title: '' };
    values.title = titleText(title, (MAX_NAME_BYTES - Buffer.byteLength(fill(pattern, values))) / titleCount);
    return fill(values.title ? pattern : withoutTitle(pattern), values).replace(DEVICE, '$&_');
  });
  refuseClashes(names, firstNumber);
  return names;
}

/** Names that differ in letter case alone are one file on most disks. */
function refuseClashes(names: readonly string[], firstNumber: number): void {
  const numbers = new Map<string, number>();
  names.forEach((name, index) => {
    const key = name.normalize().toUpperCase().toLowerCase();
    const rival = numbers.get(key);
    const number = firstNumber + index;
    if (rival !== undefined)
      throw new UserError(
        'name-clash',
        `parts ${rival} and ${number} would both be ${name}; add {part} to --name`,
      );
    numbers.set(key, number);
  });
}

/** The files in `folder` that are named like parts of `stem`, and are not among `names`. */
export function strayParts(
  folder: string,
  pattern: Pattern,
  stem: string,
  names: readonly string[],
): string[] {
  // Without a number to go by, any file might look like a part.
  if (fieldsOf(pattern).every((field) => field === 'name' || field === 'title')) return [];
  // Some file systems give a name back with its accents taken apart.
  const quote = (text: string): string => text.normalize().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const shapes = { name: quote(stem), part: '\\d+', first: '\\d+', last: '\\d+', title: '.+' };
  const shape = new RegExp(
    `^(?:${fill(pattern, shapes, quote)}|${fill(withoutTitle(pattern), shapes, quote)})$`,
  );
  const current = new Set(names.map((name) => name.normalize()));
  const isStray = (name: string): boolean => shape.test(name) && !current.has(name);
  try {
    return readdirSync(folder)
      .filter((name) => isStray(name.normalize()))
      .sort();
  } catch {
    // A drop box can be written but not listed.
    return [];
  }
}
