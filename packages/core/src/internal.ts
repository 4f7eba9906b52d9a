// What @pages/bitset and @pages/parser build on. Not for applications.

export { BasePageSet, isPageSet } from './base-page-set.js';
export {
  baseOf,
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  forEachPair,
  invalid,
  isPage,
  MAX_ARRAY_LENGTH,
  mustBe,
  settleEnds,
} from './checks.js';
export { checkRange } from './page-range.js';
export type { OtherSet, SetOrSelection } from './readonly-page-set.js';
export { isSelection, RUNS, type Run } from './selection.js';
export { edited, FOR_QUESTIONS, hold, show, stateOf, stateToEdit } from './value.js';
