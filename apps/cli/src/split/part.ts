import { pageRange, rangePages } from '@pages/core';
import type { Diagnostic } from '@pages/parser';
import type { Warning } from '../user-error.js';

/** One file of a split. */
export interface Part {
  readonly pages: Iterable<number>;
  readonly length: number;
  /** The numbers in the original of the pages that it starts and ends with. */
  readonly first: number;
  readonly last: number;
  readonly title?: string;
}

/** How a document is to be cut. */
export interface Plan {
  readonly parts: readonly Part[];
  /** The number in the first file's name. 1 by default. */
  readonly firstNumber?: number;
  readonly diagnostics?: readonly Diagnostic[];
  readonly warnings?: readonly Warning[];
}

export function stretch(first: number, last: number): Part {
  return { pages: rangePages(pageRange(first, last)), length: last - first + 1, first, last };
}
