// The pattern of --name: text with placeholders such as {part}.

import { InvalidArgumentError } from 'commander';
import type { Warning } from '../user-error.js';

const FIELDS = ['name', 'part', 'first', 'last', 'title'] as const;

export type Field = (typeof FIELDS)[number];

export interface Pattern {
  readonly text: string;
  /** `.pdf`, in the letter case that was typed. */
  readonly extension: string;
}

/** Page labels stay out: they repeat. */
export const DEFAULT_PATTERN: Pattern = { text: '{name}-{part}-{title}', extension: '.pdf' };

const PLACEHOLDER = new RegExp(`\\{(${FIELDS.join('|')})\\}`, 'g');

/** How qpdf, pdftk and pdfseparate number their files. */
const PRINTF_NUMBER = /%\d*d/;

export function parsePattern(typed: string): Pattern {
  const text = typed.replace(/\.pdf$/i, '');
  const literal = text.replace(PLACEHOLDER, '');
  if (text === '' || text.startsWith('-'))
    throw new InvalidArgumentError('Give a pattern that starts with no dash, such as "{name}-{part}".');
  if (/[\\/\p{Cc}]/u.test(literal))
    throw new InvalidArgumentError('Give a name without slashes or control characters; -o takes the folder.');
  if (/[{}]/.test(literal) || PRINTF_NUMBER.test(literal))
    throw new InvalidArgumentError(`The placeholders are ${FIELDS.map((field) => `{${field}}`).join(', ')}.`);
  return { text, extension: typed.slice(text.length) || '.pdf' };
}

export function fieldsOf({ text }: Pattern): Field[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, field]) => field as Field);
}

/** For a part that has no title. The separator beside the title goes too. */
export function withoutTitle({ text, extension }: Pattern): Pattern {
  const rest = text.replace(/^\{title\}[-_. ]*|[-_. ]*\{title\}/g, '');
  return { text: rest || '{name}-{part}', extension };
}

/** `quote` is for the pattern's own text. */
export function fill(
  { text, extension }: Pattern,
  values: Readonly<Record<Field, string>>,
  quote: (literal: string) => string = String,
): string {
  const pieces = `${text}${extension}`.split(PLACEHOLDER);
  return pieces.map((piece, i) => (i % 2 === 0 ? quote(piece) : values[piece as Field])).join('');
}

export function folderWarnings(folder: string): Warning[] {
  if (!PRINTF_NUMBER.test(folder) && !/\{\w+\}/.test(folder)) return [];
  const message = `-o names a folder, so ${folder} is taken as it stands; to name the files, use --name "{name}-{part}"`;
  return [{ code: 'looks-like-pattern', message }];
}
