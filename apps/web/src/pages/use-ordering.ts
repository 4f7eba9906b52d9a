import { parsePages, parsePagesOrThrow, type PageSelection, type ParseOptions } from '@pages/parser';
import { useMemo, useRef } from 'preact/hooks';
import type { Outline } from '../link.js';
import { Ordering } from './ordering.js';

export const NOTHING = parsePagesOrThrow('', { allowEmpty: true });

export interface Meaning {
  /** Undefined unless the spec is valid and has pages. */
  readonly selection: PageSelection | undefined;
  /** While a spec is half typed, these stay the last good pages of this document instead of flickering. */
  readonly ordering: Ordering;
  readonly hasMistake: boolean;
}

export function useOrdering(spec: string, options: ParseOptions, outline: Outline): Meaning {
  const result = useMemo(() => parsePages(spec, options), [spec, options]);
  const selection = result.ok ? result.selection : undefined;
  const hasMistake = result.diagnostics.some(
    ({ severity, code }) => severity === 'error' && code !== 'empty-spec' && code !== 'selects-nothing',
  );
  const lastGood = useRef<{ selection: PageSelection; outline: Outline }>(undefined);
  if (!hasMistake || lastGood.current?.outline !== outline)
    lastGood.current = { selection: selection ?? NOTHING, outline };
  const shown = lastGood.current.selection;
  const ordering = useMemo(() => new Ordering(shown, outline), [shown, outline]);
  return { selection, ordering, hasMistake };
}
