import { PdfError, tooLarge } from '../errors.js';
import { MAX_DOCUMENT_PAGES, MAX_LABEL_CHARACTERS } from '../limits.js';
import type { ByteString } from '../values.js';
import { readNumberTree } from './key-trees.js';
import { pagesOf } from './page-tree.js';
import { oncePerSource, type Source } from './source.js';
import { decodeText } from './text.js';

/** Pages that are numbered alike, from the page at index `first` up to the next range. */
export interface LabelRange {
  readonly first: number;
  readonly start: number;
  readonly style: string | undefined;
  readonly prefix: ByteString | undefined;
}

const ROMAN_DIGITS = [
  ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'],
  ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'],
  ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'],
] as const;

const NUMERALS = new Map<string | undefined, (value: number) => string>([
  ['D', String],
  ['R', roman],
  ['r', (value) => roman(value).toLowerCase()],
  ['A', (value) => letters(value, 'A')],
  ['a', (value) => letters(value, 'a')],
]);

/** The range that each page lies in, or null if the document has no labels. */
export const labelRangesOf: (source: Source) => readonly LabelRange[] | null = oncePerSource((source) => {
  const starts = readNumberTree(source, source.dict(source.catalog, 'PageLabels'));
  if (starts.size === 0) return null;
  // Viewers show plain numbers on any pages before the first range.
  let range: LabelRange = { first: 0, start: 1, style: 'D', prefix: undefined };
  return pagesOf(source).map((_, index) => {
    const dict = starts.get(index);
    if (!dict) return range;
    const style = source.name(dict, 'S');
    const start = Math.trunc(source.number(dict, 'St') ?? 1);
    if (Math.abs(start) > (style === 'D' || !NUMERALS.has(style) ? 2 ** 52 : MAX_DOCUMENT_PAGES)) {
      throw new PdfError('too-large', 'a page label starts at a number that is too large to write out');
    }
    range = {
      first: index,
      start,
      style: NUMERALS.has(style) ? style : undefined,
      prefix: source.string(dict, 'P'),
    };
    return range;
  });
});

export function readLabels(source: Source): readonly string[] | null {
  let prefix = '';
  let characters = 0;
  const labels = labelRangesOf(source)?.map((range, index) => {
    if (index === range.first) prefix = range.prefix ? decodeText(range.prefix) : '';
    const label = prefix + (NUMERALS.get(range.style)?.(range.start + index - range.first) ?? '');
    characters += label.length;
    if (characters > MAX_LABEL_CHARACTERS)
      throw tooLarge('the page labels have', MAX_LABEL_CHARACTERS, 'characters');
    return label;
  });
  return labels ?? null;
}

function roman(value: number): string {
  if (value < 1) return String(value);
  const [hundreds, tens, ones] = ROMAN_DIGITS;
  const digit = (unit: number): number => Math.floor(value / unit) % 10;
  return `${'M'.repeat(value / 1000)}${hundreds[digit(100)]!}${tens[digit(10)]!}${ones[digit(1)]!}`;
}

/** Letters repeat after Z: 27 is AA and 28 is BB. */
function letters(value: number, first: string): string {
  if (value < 1) return String(value);
  return String.fromCharCode(first.charCodeAt(0) + ((value - 1) % 26)).repeat(Math.ceil(value / 26));
}
