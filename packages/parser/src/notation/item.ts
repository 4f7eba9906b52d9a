// The grammar of one item of the notation.

import type { Span } from '../syntax/items.js';

/** One end of an item. Its text is '' where it is left out, as in `8-`. */
export interface Page extends Span {
  readonly text: string;
  /** Undefined for the last page. */
  readonly value: number | undefined;
}

export interface Item extends Span {
  readonly removes: boolean;
  readonly from: Page;
  /** The same as `from` in a single page. */
  readonly to: Page;
  /** What stands between the ends, or the `all` that stands for both. `7` and `odd` have ''. */
  readonly mark: string;
  /** `odd`, `even`, the size of a step, or ''. */
  readonly filter: string;
}

// Each part is optional here, and `readItem` says which go together.
const PAGE = '(#?\\d+|(?:first|last|end)\\b)';
const MARK = '(--?|\\.\\.\\.?|~|all\\b)';
const FILTER = '(odd|even|step *(\\d+))';
const ITEM = /* @__PURE__ */ new RegExp(`(! *)?${PAGE}?(?: *${MARK}(?: *${PAGE})?)?(?: *${FILTER})?`, 'y');

const FULL_WIDTH_SHIFT = 0xfee0;

function plain(character: string): string {
  if (/[\p{Dash}ー]/u.test(character)) return character === '〜' ? '~' : '-';
  if (/[;；、،؛]/.test(character)) return ',';
  if (/[\t\p{Zs}]/u.test(character)) return ' ';
  if (character === '\r') return '\n';
  const shift = /[！-～]/.test(character) ? FULL_WIDTH_SHIFT : 0;
  return String.fromCharCode(character.toLowerCase().charCodeAt(0) - shift);
}

/** The text in lower-case ASCII with commas, as far as it is notation. Every character keeps its offset. */
export function simplify(text: string): string {
  const known: Partial<Record<string, string>> = {};
  // `&#8211;` is markup.
  return text
    .replace(/[^\n -:a-~]/g, (character) => (known[character] ??= plain(character)))
    .replace(/\band\b|&(?!#)/g, (and) => ','.padEnd(and.length));
}

export function isNumber({ text }: Page): boolean {
  return /^\d/.test(text);
}

function page(text: string, start: number, isFirst: boolean): Page {
  const value = /\d/.test(text) ? Number(text.replace('#', '')) : isFirst ? 1 : undefined;
  return { text, value, start, end: start + text.length };
}

/** The item at an offset of simplified text, if there is one. */
export function readItem(simple: string, at: number): Item | undefined {
  ITEM.lastIndex = at;
  const [typed, bang = '', first = '', mark = '', last = '', filter = '', step] = ITEM.exec(simple)!;
  const isRange = mark && mark !== 'all';
  const isWellFormed = isRange
    ? (first && (last || !mark.startsWith('.'))) || (last && mark === '-') // 3-7, 3-, -7
    : first
      ? !mark && !filter // 3
      : (mark || filter) && !last && !step; // all, all odd, odd
  if (!isWellFormed) return undefined;
  const start = at + bang.length;
  const from = page(first, start, !first || first === 'first');
  const to = first && !mark ? from : page(last, simple.indexOf(last, from.end), last === 'first');
  return { removes: !!bang, from, to, mark, filter: step ?? filter, start, end: at + typed.length };
}
