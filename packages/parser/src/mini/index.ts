export { applyFixes, type ApplyFixesOptions } from '../diagnostics/apply-fixes.js';
export type { Diagnostic, Fix } from '../diagnostics/diagnostic.js';
export { SpecError } from '../errors.js';
export { parsePages, parsePagesOrThrow, type MiniOptions, type MiniResult } from './parse.js';
export type { MiniSelection } from './selection.js';
