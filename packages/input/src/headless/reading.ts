// What a text means to a field, whenever it was typed.

import type { Diagnostic, ParseOptions } from '@pages/parser';
import { listOf, summaryOf, type Pages } from './summary.js';

type Result<Selection> =
  | {
      readonly ok: true;
      readonly selection: Selection;
      readonly diagnostics: readonly Diagnostic[];
      /** @internal The pages for the summary, if not by their positions. */
      readonly list?: string;
    }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

/** The `parsePages` of `@pages/parser` or of `@pages/parser/mini`. */
export type Parse<Options, Selection> = (text: string, options?: Options) => Result<Selection>;

export interface Rules {
  /** Blank text is an error. Otherwise it is valid, and has a selection only with the option `allowEmpty`. */
  readonly required?: boolean | undefined;
  /** Text that lacks only a page count, such as `5-`, is valid and has no selection yet. */
  readonly allowOpen?: boolean | undefined;
}

export interface Reading<Selection> {
  /** The pages. Undefined while the text has an error, waits for a page count, or is blank without `allowEmpty`. */
  readonly selection: Selection | undefined;
  /** Every error and warning of the text, shown or not. */
  readonly diagnostics: readonly Diagnostic[];
  /** What was understood, such as `1-3, 5 · 4 pages`. It is '' without a selection. */
  readonly summary: string;
  /** Whether a form may take the text. A doubt makes it invalid, unless the option `ambiguous` is `'warn'`. */
  readonly isValid: boolean;
}

/** A parser reports no more than this, so the rest of such a text is unchecked. */
const MAX_DIAGNOSTICS = 100;

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function read<Options extends ParseOptions, Selection extends Pages>(
  parse: Parse<Options, Selection>,
  text: string,
  options: Options,
  { required, allowOpen }: Rules,
): Reading<Selection> {
  // The parser goes first, since it checks the arguments.
  let result = parse(text, options);
  const isBlank = text.trim() === '';
  if (isBlank && required) result = parse(text, { ...options, allowEmpty: false });
  let { diagnostics } = result;
  if (result.ok) {
    const { selection, list = listOf(selection, options) } = result;
    return { selection, diagnostics, summary: summaryOf(list, selection.length, options), isValid: true };
  }
  if (isBlank && !required) diagnostics = [];
  if (allowOpen && diagnostics.length < MAX_DIAGNOSTICS)
    diagnostics = diagnostics.filter(({ code }) => code !== 'needs-page-count');
  return { selection: undefined, diagnostics, summary: '', isValid: !diagnostics.some(isError) };
}
