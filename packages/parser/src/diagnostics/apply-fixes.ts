import { checkArgument, checkOptions, checkText } from '../errors.js';
import type { Diagnostic, Fix } from './diagnostic.js';

export interface ApplyFixesOptions {
  /** Also apply the fixes of warnings. These change what a valid spec means, so ask the person first. */
  readonly warnings?: boolean | undefined;
}

/** @internal */
export function checkDiagnostics(text: string, diagnostics: readonly Diagnostic[]): void {
  checkText(text);
  checkArgument(Array.isArray(diagnostics), 'diagnostics', 'an array', diagnostics);
  for (const { end, fix } of diagnostics) {
    const reach = Math.max(end, fix?.end ?? 0);
    checkArgument(
      reach <= text.length,
      "a diagnostic's end",
      `within the text, at most ${text.length}`,
      reach,
    );
  }
}

/**
 * The text with its errors' fixes applied. Of two fixes that overlap, the error's wins, and then the earlier.
 *
 * @example applyFixes('1, evn', parsePages('1, evn').diagnostics) // '1, even'
 */
export function applyFixes(
  text: string,
  diagnostics: readonly Diagnostic[],
  options: ApplyFixesOptions = {},
): string {
  checkDiagnostics(text, diagnostics);
  checkOptions(options, ['warnings']);
  const chosen: Fix[] = [];
  for (const wanted of options.warnings ? ['error', 'warning'] : ['error']) {
    for (const { severity, fix } of diagnostics) {
      if (severity === wanted && fix && !chosen.some(({ start, end }) => fix.start < end && start < fix.end))
        chosen.push(fix);
    }
  }
  let fixed = '';
  let copied = 0;
  for (const { start, end, replacement } of chosen.sort((a, b) => a.start - b.start)) {
    fixed += text.slice(copied, start) + replacement;
    copied = end;
  }
  return fixed + text.slice(copied);
}
