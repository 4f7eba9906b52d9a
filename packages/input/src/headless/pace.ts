// Which mistakes to keep quiet about while a person is still at work on them.

import type { Diagnostic } from '@pages/parser';

/** Whether the person has left an empty field `untouched`, is `typing`, has `paused`, or is `done`. */
export type Pace = 'untouched' | 'typing' | 'paused' | 'done';

/** Milliseconds without a key after which the item at the caret is judged too. */
export const PAUSE = 1000;

const SEPARATORS = ',;\n，；、،؛';

/** The text between the separators on either side of the caret. */
function itemAt(text: string, caret: number): { start: number; end: number } {
  let start = Math.min(caret, text.length);
  let end = start;
  while (start > 0 && !SEPARATORS.includes(text[start - 1]!)) start--;
  while (end < text.length && !SEPARATORS.includes(text[end]!)) end++;
  return { start, end };
}

/**
 * All but the diagnostics about the item at the caret, which more typing may yet put right. A pause ends their wait,
 * except where the only fault is that something is still to come.
 */
export function dueOf(
  diagnostics: readonly Diagnostic[],
  text: string,
  caret: number,
  pace: Pace,
): readonly Diagnostic[] {
  if (pace === 'untouched') return [];
  if (pace === 'done' || diagnostics.length === 0) return diagnostics;
  const item = itemAt(text, caret);
  return diagnostics.filter(({ code, params, start, end }) => {
    if (start > item.end) return true;
    const reason = code === 'unexpected-text' && params.reason;
    // A list in brackets is closed only after its last item.
    if (reason === 'unclosed-bracket') return false;
    return end < item.start || (pace === 'paused' && code !== 'empty-spec' && reason !== 'unfinished');
  });
}
