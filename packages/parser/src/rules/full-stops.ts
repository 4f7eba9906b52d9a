// A full stop that was typed for the comma beside it on the keyboard.

import { MAX_REPAIRED_LENGTH } from '../limits.js';
import type { Span } from '../syntax/items.js';
import { typed, type Context } from './rule.js';

export const STOP = / *[.。．] */g;

const PAGES = /^[1-9]\d*( *\p{Dash} *[1-9]\d*)?$/u;
/** How much of the text round an item is looked at. */
const CONTEXT = 200;

function rises(text: string): boolean {
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  return numbers.every((number, index) => number > (numbers[index - 1] ?? 0));
}

/** Whether an item, whose page word starts at `lead`, is evidently a list: `6. 9. 14`, but not `2.5` or `1.2-3.4`. */
export function hasStopsForCommas(at: Span, lead: number, context: Context): boolean {
  if (at.end - at.start > MAX_REPAIRED_LENGTH) return false;
  const { text, settings } = context;
  const item = typed(context, at);
  const plain = item.normalize('NFKC');
  const pieces = plain.replace(/[.。]$/, '').split(STOP);
  const before = text.slice(Math.max(lead - CONTEXT, 0), lead);
  const around = before + plain + text.slice(at.end, at.end + CONTEXT);
  // After a word that removes, a full stop would end the removal, and a comma would not.
  if (
    pieces.length < 2 ||
    !pieces.every((piece) => PAGES.test(piece)) ||
    !rises(plain) ||
    /\p{L}/u.test(before)
  )
    return false;
  // `1. 10-12` may be a numbered line.
  const mayBeNumbered = pieces.length === 2 && /^\d+\. /.test(plain) && !/, *$/.test(before);
  if (mayBeNumbered) return pieces[0] !== '1' && !/[\r\n]/.test(around.trim());
  if (!/\d\.\d/.test(plain)) return true;
  // `1.200` may be one number, and `2.5` or `1.2-3.4` may name labels or sections.
  if (settings.labels || /(?<!\d)\d\.\d{3}(?!\d)|^\d+\.\d+[^\d.]+\d+\.\d+$/.test(plain)) return false;
  const isPair = /^\d+\.\d+\.?$/.test(plain);
  return !isPair || (around.includes(',') && around.split('.').length === 2 && rises(around));
}
