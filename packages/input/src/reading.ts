// What a text means to the field, and which of its mistakes to speak of. Nothing here touches the DOM.

import { parsePages, type Diagnostic, type PageSelection, type ParseOptions } from '@pages/parser';

export interface Reading {
  readonly selection?: PageSelection | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Why a form must not take the text. */
  readonly problem?: string | undefined;
}

/** Whether the person is `typing`, has `paused`, or is `done`. */
export type Pace = 'typing' | 'paused' | 'done';

const MAX_SUMMARY_LENGTH = 80;

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** As in a native field, blank text is a mistake only where a value is required. */
export function read(text: string, options: ParseOptions, required: boolean): Reading {
  const isBlank = text.trim() === '';
  try {
    const result = parsePages(text, isBlank && required ? { ...options, allowEmpty: false } : options);
    if (result.ok) return result;
    if (isBlank && !required) return { diagnostics: [] };
    return { ...result, problem: result.diagnostics.find(isError)!.message };
  } catch (error) {
    // A page-count that is no count. Reading on without it would let through pages that do not exist.
    return { diagnostics: [], problem: (error as Error).message };
  }
}

/**
 * Whether a diagnostic is about the item at the caret, which more typing may yet put right. A pause ends the wait,
 * except where the only fault is that something is still to come.
 */
export function isPremature(diagnostic: Diagnostic, text: string, caret: number, pace: Pace): boolean {
  const { code, params, start, end } = diagnostic;
  if (pace === 'done' || start > caret) return false;
  const reason = code === 'unexpected-text' && params.reason;
  // A list in brackets is closed only after its last item.
  if (reason === 'unclosed-bracket') return true;
  const isAtCaret = !/[,;\n，；、]/.test(text.slice(end, caret));
  return isAtCaret && (pace === 'typing' || code === 'empty-spec' || reason === 'unfinished');
}

/** `1-9 odd` as `1, 3, …, 9`, which has no word of any language. */
function withoutWords(pages: string): string {
  return pages.replace(
    /(#?)(\d+)-#?(\d+) [a-z]+ ?(\d*)/g,
    (_, mark: string, first: string, last: string, step: string) =>
      `${mark}${first}, ${mark}${+first + Math.sign(+last - +first) * (+step || 2)}, …, ${mark}${last}`,
  );
}

/** `1-3, 5 · 4 pages` */
export function summaryOf(selection: PageSelection, locale: ParseOptions['locale']): string {
  const count = selection.length;
  let pages = selection.toString();
  if (pages.length > MAX_SUMMARY_LENGTH)
    pages = `${pages.slice(0, pages.lastIndexOf(', ', MAX_SUMMARY_LENGTH))}, …`;
  const total = locale?.messages.summary({ count }) ?? `${count} page${count === 1 ? '' : 's'}`;
  return pages ? `${locale ? withoutWords(pages) : pages} · ${total}` : total;
}
