// Signs as HTML, LaTeX and wikis spell them, which come along when a citation is pasted.

import { plainAt } from './characters.js';

const NAMES: Partial<Record<string, string>> = {
  ndash: '–',
  textendash: '–',
  mdash: '—',
  minus: '-',
  hyphen: '-',
  dash: '-',
  nbsp: ' ',
  thinsp: ' ',
  ensp: ' ',
  emsp: ' ',
  amp: '&',
  hellip: '…',
};

const MARKUP =
  /&(?:amp;)*(?:([a-z]+)|#(\d{1,5})|#x([\da-f]{1,4}));|\{\{([a-z]+)\}\}|\{?\\(textendash)(?:\{?\})?|\\([ ,&])/iy;

/** The sign that is spelled out at an offset, and where its spelling ends. */
export function markupAt(
  text: string,
  start: number,
): { readonly sign: string; readonly end: number } | undefined {
  MARKUP.lastIndex = start;
  const [typed, entity, decimal, hex, template, command, escaped] = MARKUP.exec(text) ?? [];
  if (typed === undefined) return undefined;
  const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
  const name = (entity ?? template ?? command ?? (escaped === '&' ? 'amp' : 'nbsp')).toLowerCase();
  const sign = Number.isNaN(code) ? NAMES[name] : String.fromCharCode(code);
  // `1&#3;5` is a list in the notation.
  return sign && /^[- &\x83]$/.test(plainAt(sign, 0)) ? { sign, end: start + typed.length } : undefined;
}
