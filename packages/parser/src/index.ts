export { applyFixes, type ApplyFixesOptions } from './diagnostics/apply-fixes.js';
export type {
  Diagnostic,
  ErrorCode,
  ErrorParams,
  Fix,
  UnexpectedReason,
  WarningCode,
  WarningParams,
} from './diagnostics/diagnostic.js';
export { renderDiagnostics, type RenderOptions } from './diagnostics/render.js';
export type { Dialect } from './settings/dialect.js';
export { describePages, type DescribeOptions } from './describe/describe-pages.js';
export { dialects } from './dialects/all.js';
export { SpecError, type SpecErrorCode } from './errors.js';
export type { Locale } from './language/locale.js';
export { MAX_PAGE } from './limits.js';
export type { ParseOptions } from './settings/options.js';
export { parsePages, parsePagesOrThrow, parseSpec, resolveSpec, type SpecResult } from './parse.js';
export type { ParseResult } from './spec/parse-result.js';
export { pagesSchema, specSchema, type PagesSchema } from './schema.js';
export type { Pages, PageSelection } from './selection/page-selection.js';
export { selectionOf } from './selection/selection-of.js';
export type { Spec } from './spec/spec.js';
