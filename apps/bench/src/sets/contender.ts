export type Algebra = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/**
 * A library's way of doing each job. The loops are its own, so that the JavaScript engine optimises them for it alone.
 * `ends` are first and last pages side by side.
 */
export interface Contender<S> {
  readonly name: string;
  readonly fromRanges: (ends: Int32Array) => S;
  readonly fromPages: (pages: number[]) => S;
  readonly clone: (set: S) => S;
  /** The size of a set that is no longer needed. */
  readonly spend: (set: S) => number;
  readonly add: (set: S, page: number) => void;
  /** Returns the size afterwards. */
  readonly deleteRanges: (set: S, ends: Int32Array) => number;
  readonly countHits: (set: S, pages: Int32Array) => number;
  readonly sumRanks: (set: S, pages: Int32Array) => number;
  /** With `edits`, it adds ten pages before each question. */
  readonly sumAt: (set: S, indexes: Int32Array, edits: boolean) => number;
  readonly combine: (operation: Algebra, a: S, b: S) => S;
  readonly isSubset: (a: S, b: S) => boolean;
}
