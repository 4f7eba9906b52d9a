import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { PageSelection } from '../selection/page-selection.js';

/** When `ok`, the diagnostics are warnings only. */
export type ParseResult =
  | { readonly ok: true; readonly selection: PageSelection; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: Diagnostic[] };
