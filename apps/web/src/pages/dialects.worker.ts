// Every other page of a long document is megabytes of text for some tools, so it is written off the main thread.

import { dialects, parsePagesOrThrow, SpecError } from '@pages/parser';
import { formatSpec } from '@pages/parser/dialects';
import { expose } from 'comlink';

export type Spelling =
  { readonly tool: string; readonly text: string } | { readonly tool: string; readonly refusal: string };

/** `spec` is in physical pages. */
function spell(spec: string): Spelling[] {
  const selection = parsePagesOrThrow(spec);
  return dialects.map((dialect) => {
    try {
      return { tool: dialect.name, text: formatSpec(selection, dialect) };
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      return { tool: dialect.name, refusal: error.message };
    }
  });
}

const api = { spell };
export type DialectsApi = typeof api;
expose(api);
