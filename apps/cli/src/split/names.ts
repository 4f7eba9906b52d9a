// A part is called STEM-NUMBER.pdf, or STEM-NUMBER-TITLE.pdf. Page labels stay out: they repeat.

import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import type { Part } from './part.js';

/** Fifty characters are at most 200 bytes, which leaves room for the number and the start of a title. */
const MAX_STEM = 50;
const MAX_TITLE = 80;
/** What every common file system allows. */
const MAX_NAME_BYTES = 255;

/** Joiners are spelling in Persian, Hindi and emoji. The other invisible characters can disguise a name. */
const UNFIT_FOR_STEM = /(?!\p{Join_Control})[\p{C}\\/:*?"<>|]/gu;

/** A title comes from the document, not from the user, so it keeps only what no shell or file system acts on. */
const TITLE_WORD = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}\p{Join_Control}_+]|\.(?=[\p{L}\p{N}]))*/gu;

export function stemOf(input: string): string {
  const safe = parse(input)
    .name.replace(UNFIT_FOR_STEM, '_')
    .replace(/^[-.]+/, '');
  return Array.from(safe).slice(0, MAX_STEM).join('') || 'part';
}

/** The title's words with a dash before each, in at most `room` bytes. */
function titleSuffix(title: string, room: number): string {
  const text = title
    .slice(0, 10 * MAX_TITLE)
    .normalize('NFC')
    .replace(/['’\u00ad]/g, '');
  const characters = Array.from(`-${text.match(TITLE_WORD)?.join('-') ?? ''}`).slice(0, MAX_TITLE + 1);
  while (Buffer.byteLength(characters.join('')) > room) characters.pop();
  return characters.join('').replace(/[-.]$/, '');
}

/** Numbered to one width, so that they sort in order and never clash. */
export function fileNames(stem: string, parts: readonly Part[], firstNumber: number): string[] {
  const width = `${firstNumber + parts.length - 1}`.length;
  return parts.map(({ title = '' }, index) => {
    const start = `${stem}-${`${firstNumber + index}`.padStart(width, '0')}`;
    return `${start}${titleSuffix(title, MAX_NAME_BYTES - Buffer.byteLength(`${start}.pdf`))}.pdf`;
  });
}

/** The files in `folder` that are named like parts of `stem`, and are not among `names`. */
export function strayParts(folder: string, stem: string, names: readonly string[]): string[] {
  // Some file systems give a name back with its accents taken apart.
  const current = new Set(names.map((name) => name.normalize()));
  const start = `${stem.normalize()}-`;
  const isStray = (name: string): boolean =>
    name.startsWith(start) && /^\d+(-.+)?\.pdf$/.test(name.slice(start.length)) && !current.has(name);
  try {
    return readdirSync(folder)
      .filter((name) => isStray(name.normalize()))
      .sort();
  } catch {
    // A drop box can be written but not listed.
    return [];
  }
}
