// The pipeline: text, tokens, the parts of a Spec, runs, a PageSelection.

import type { Diagnostic } from './diagnostics/diagnostic.js';
import { finish } from './diagnostics/finish.js';
import { Report, type Finding } from './diagnostics/report.js';
import { checkArgument, checkOptions, checkText, invalid, SpecError } from './errors.js';
import { MAX_KEPT_PARTS, MAX_TEXT_LENGTH } from './limits.js';
import { toSettings, type ParseOptions, type Settings } from './options.js';
import { zeroError } from './resolve/numbers.js';
import { readPlainList } from './resolve/plain-list.js';
import { Resolver } from './resolve/resolver.js';
import { select } from './resolve/select.js';
import type { PageSelection } from './selection/page-selection.js';
import { Selection } from './selection/selection.js';
import { ParsedSpec, type Part, type PartSink, type Spec } from './spec.js';
import { Parser } from './syntax/parser.js';

/** When `ok`, the diagnostics are warnings only. */
export type ParseResult =
  | { readonly ok: true; readonly selection: PageSelection; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: Diagnostic[] };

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
export function parsePages(text: string, options: ParseOptions = {}): ParseResult {
  checkText(text);
  const settings = toSettings(options);
  const runs = readPlainList(text, settings);
  if (runs) return { ok: true, selection: new Selection(runs, settings.order === 'sort'), diagnostics: [] };
  return resultOf(resolveText(text, settings));
}

/** As `parsePages`, but a bad spec throws a `SpecError`, and warnings are lost. */
export function parsePagesOrThrow(text: string, options: ParseOptions = {}): PageSelection {
  const result = parsePages(text, options);
  if (result.ok) return result.selection;
  const { code, message } = result.diagnostics.find((diagnostic) => diagnostic.severity === 'error')!;
  throw new SpecError(code, message, result.diagnostics);
}

/** Checks the syntax alone, before the document is known. A bare word counts as a label only if `labels` is given. */
export function parseSpec(text: string, options: ParseOptions = {}): SpecResult {
  checkText(text);
  const settings = toSettings(options);
  // A document that is not known yet may well have a page labelled 0.
  const lenient = { ...settings, numbersAreLabels: options.numbering === 'labels' && !settings.dialect };
  const report = new Report();
  const parts: Part[] = [];
  const push = (part: Part): void => {
    const error = part.kind === 'keyword' ? undefined : zeroError(text, part, lenient);
    if (error) report.add(error);
    else if (parts.length < MAX_KEPT_PARTS) parts.push(part);
  };
  read(text, { push }, report, settings);
  const diagnostics = diagnose(text, report, settings);
  if (report.errors.length > 0) return { ok: false, diagnostics };
  const replay = (sink: PartSink): void => {
    if (parts.length === MAX_KEPT_PARTS) read(text, sink, new Report(), settings);
    else for (const part of parts) sink.push(part);
  };
  return { ok: true, spec: new ParsedSpec(text, settings.dialect, replay), diagnostics };
}

/** Applies a parsed spec to one document. It gives what `parsePages` would; the spec remembers its dialect. */
export function resolveSpec(spec: Spec, options: ParseOptions = {}): ParseResult {
  if (!(spec instanceof ParsedSpec)) throw invalid('spec', 'a Spec from parseSpec', spec);
  checkOptions(options);
  const { text, dialect, replay } = spec;
  checkArgument(
    (options.dialect ?? dialect) === dialect,
    'dialect',
    'the one given to parseSpec',
    options.dialect?.name,
  );
  const resolver = new Resolver(text, new Report(), toSettings({ ...options, dialect }));
  replay(resolver);
  return resultOf(resolver);
}

function read(text: string, sink: PartSink, report: Report, settings: Settings): void {
  if (text.length > MAX_TEXT_LENGTH) {
    report.add({
      code: 'too-large',
      params: { limit: MAX_TEXT_LENGTH, reason: 'text' },
      start: MAX_TEXT_LENGTH,
      end: text.length,
    });
  } else if (settings.dialect) {
    settings.dialect.read(text, sink, report, settings);
  } else {
    new Parser(text, sink, report, settings).spec();
  }
}

function resolveText(text: string, settings: Settings): Resolver {
  const resolver = new Resolver(text, new Report(), settings);
  read(text, resolver, resolver.report, settings);
  return resolver;
}

function resultOf(resolver: Resolver): ParseResult {
  const { text, report, settings } = resolver;
  const selection = select(resolver);
  const diagnostics = diagnose(text, report, settings);
  return report.errors.length > 0 ? { ok: false, diagnostics } : { ok: true, selection, diagnostics };
}

function diagnose(text: string, report: Report, settings: Settings): Diagnostic[] {
  if (report.errors.length === 0 && report.warnings.length === 0) return [];
  return finish(text, report, (piece) => itemErrors(piece, settings));
}

/** The trial of a repair: what is wrong with each item taken alone. A missing page count is no fault of the text. */
function itemErrors(text: string, settings: Settings): Finding[] {
  const { runs, report } = resolveText(text, { ...settings, maxPages: Infinity });
  const errors = report.errors.filter(({ code }) => code !== 'needs-page-count');
  for (const { count, step, start, end } of runs) {
    if (count === 0 || (step < 0 && settings.order === 'error'))
      errors.push({ code: 'selects-nothing', params: {}, start, end });
  }
  return errors;
}
