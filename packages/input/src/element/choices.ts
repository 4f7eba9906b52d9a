import type { Diagnostic, Fix, ParseOptions } from '@pages/parser';
import { keepOf } from '../headless/edits.js';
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

export function fixAndKeepOf(diagnostic: Diagnostic): Choice[] {
  const choices: Choice[] = diagnostic.fix ? [{ part: 'fix', edit: diagnostic.fix }] : [];
  const keep = keepOf(diagnostic);
  return keep ? [...choices, { part: 'fix keep', edit: keep }] : choices;
}
