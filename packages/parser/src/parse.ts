// The entry points of the full parser.

import type { Diagnostic, ErrorCode } from './diagnostics/diagnostic.js';
import { checkArgument, checkOptions, checkText, invalid, SpecError } from './errors.js';
import { toSettings, type ParseOptions, type Settings } from './settings/options.js';
import { check, parse } from './pipeline/pipeline.js';
import { reachOf } from './spec/furthest-pages.js';
import type { ParseResult } from './spec/parse-result.js';
import type { PageSelection } from './selection/page-selection.js';
import { isSpec, ParsedSpec, type Spec } from './spec/spec.js';

const DEFAULTS = /* @__PURE__ */ toSettings({});

export type SpecResult =
  | { readonly ok: true; readonly spec: Spec; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: Diagnostic[] };

/**
 * Reads the pages that a person typed. No text makes it throw: each bad item gets a diagnostic, up to 100.
 *
 * @example
 * const result = parsePages('1-3, last', { pageCount: 10 });
 * if (result.ok) result.selection.toArray(); // [1, 2, 3, 10]
 */
export function parsePages(text: string, options?: ParseOptions): ParseResult {
  checkText(text);
  return parse(text, options === undefined ? DEFAULTS : toSettings(options));
}

/** As `parsePages`, but a bad spec throws a `SpecError`, and warnings are lost. */
export function parsePagesOrThrow(text: string, options?: ParseOptions): PageSelection {
  const result = parsePages(text, options);
  if (result.ok) return result.selection;
  const { code, message } = result.diagnostics.find(isError)!;
  throw new SpecError(code, message, result.diagnostics);
}

/**
 * Finds the mistakes and doubts that need no document. A bare word counts as a label only if some `labels` are given.
 *
 * @example parseSpec('1, 5-').ok // true
 */
export function parseSpec(text: string, options: ParseOptions = {}): SpecResult {
  checkText(text);
  const given = toSettings(options);
  const numbersAreLabels = options.numbering === 'labels' && !given.dialect;
  const provisional: Settings = { ...given, numbersAreLabels, isProvisional: true };
  let diagnostics = check(text, provisional);
  if (diagnostics[0]?.code === 'too-large') return { ok: false, diagnostics };
  if (diagnostics.some(isError)) {
    // What cannot be read as words or as a list may be a label of a later document.
    const asLabels = check(text, { ...provisional, presumes: given.labels ? 'words' : 'brackets' });
    const isDoubt = diagnostics.every(({ params, severity }) => severity === 'warning' || 'keep' in params);
    if (asLabels.some(isError) || (isDoubt && given.isStrict)) return { ok: false, diagnostics };
    diagnostics = asLabels;
  }
  return { ok: true, spec: new ParsedSpec(text, options, { parsePages, resolveSpec, reachOf }), diagnostics };
}

/** Applies a parsed spec to one document, as `parsePages` would. The options given here win over those that it remembers. */
export function resolveSpec(spec: Spec, options: ParseOptions = {}): ParseResult {
  if (!isSpec(spec)) throw invalid('spec', 'a Spec from parseSpec', spec);
  checkOptions(options);
  const { text, dialect, expects } = spec;
  const name = (options.dialect ?? dialect)?.name;
  checkArgument(name === dialect?.name, 'dialect', 'the one given to parseSpec', name);
  const given: ParseOptions = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  // An offset and labels as numbers exclude each other, so the one that is given here replaces the other.
  const replaced = {
    ...(given.offset && { numbering: undefined }),
    ...(given.numbering === 'labels' && { offset: 0 }),
  };
  const settings = toSettings({ ...spec.options, ...replaced, ...given, dialect });
  // Only the document's labels tell whether `[3]` is a list and `one` a number, so each has a reading of its own.
  const result = parse(text, settings);
  const lacksLabels =
    expects.words && !settings.labels && result.diagnostics.some(({ code }) => code === 'unexpected-text');
  return lacksLabels ? parse(text, { ...settings, presumes: 'words' }) : result;
}

function isError(diagnostic: Diagnostic): diagnostic is Diagnostic & { code: ErrorCode } {
  return diagnostic.severity === 'error';
}
