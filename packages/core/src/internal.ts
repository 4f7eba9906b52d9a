// What @pages/bitset and @pages/parser build on. Not for applications.

export { BasePageSet, checkPageSet, isPageSet } from './base-page-set.js';
export {
  baseOf,
  checkCount,
  checkEnds,
  checkInteger,
  checkIterable,
  checkPage,
  invalid,
  isPage,
  MAX_ARRAY_LENGTH,
  mustBe,
} from './checks.js';
export { signal } from './signal.js';
export { edited, FOR_QUESTIONS, hold, show, stateOf, stateToEdit } from './value.js';
