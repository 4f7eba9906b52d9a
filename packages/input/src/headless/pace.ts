// Which mistakes to keep quiet about while a person is still at work on them.

import type { Diagnostic } from '@pages/parser';

/** Whether the person has left an empty field `untouched`, is `typing`, has `paused`, or is `done`. */
export type Pace = 'untouched' | 'typing' | 'paused' | 'done';

/** Milliseconds without a key after which the item at the caret is judged too. */
export const PAUSE = 1000;

const SEPARATOR = /[,;\n，；、،؛]/;

/**
 * Whether a diagnostic is about the item at the caret, which more typing may yet put right. A pause ends the wait,
 * except where the only fault is that something is still to come.
 */
export function isPremature(diagnostic: Diagnostic, text: string, caret: number, pace: Pace): boolean {
  const { code, params, start, end } = diagnostic;
  if (pace === 'untouched') return true;
  if (pace === 'done' || start > caret) return false;
  const reason = code === 'unexpected-text' && params.reason;
  // A list in brackets is closed only after its last item.
  if (reason === 'unclosed-bracket') return true;
  const isAtCaret = !SEPARATOR.test(text.slice(end, caret));
  return isAtCaret && (pace === 'typing' || code === 'empty-spec' || reason === 'unfinished');
}
