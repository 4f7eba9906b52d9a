import type { DoubtParams } from '../diagnostics/diagnostic.js';
import type { Range } from './range.js';
import type { Rule } from './rule.js';

export interface Doubt extends Rule<Range[]> {
  readonly code: keyof DoubtParams;
  /** As how many items the rules read the match. One by default. */
  readonly items?: 2 | 3;
  /** It holds only for items that add. Otherwise they must all add, or all remove. */
  readonly onlyAdding?: true;
}

/** `only` is a reading if it is one. */
export function ifEvident(only: Range | false): Range[] {
  return only ? [only] : [];
}
