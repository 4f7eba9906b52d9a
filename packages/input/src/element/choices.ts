import type { Diagnostic, Fix, ParseOptions } from '@pages/parser';
import type { PagesFieldState } from '../headless/field.js';

/** A button under a message. */
export interface Choice {
  readonly part: 'fix' | 'fix keep';
  readonly edit: Fix;
  /** What it selects, such as `1, 200 · 2 pages`. */
  readonly pages?: string | undefined;
}

export type ChoicesOf = (
  diagnostic: Diagnostic,
  state: PagesFieldState<unknown>,
  options: ParseOptions,
) => Choice[];

export function fixOf({ fix }: Diagnostic): Choice[] {
  return fix ? [{ part: 'fix', edit: fix }] : [];
}
