export type { HalfOpenRange } from './engine/node.js';
export { PageError, type PageErrorCode } from './errors.js';
export { formatPages, type FormatStyle } from './format-pages.js';
export {
  pageRange,
  rangeHas,
  rangePages,
  rangeSize,
  rangesOverlap,
  type PageRange,
  type RangePagesOptions,
} from './page-range.js';
export { PageSet } from './page-set.js';
export { RangeSet } from './range-set.js';
export type { ReadonlyPageSet } from './readonly-page-set.js';
