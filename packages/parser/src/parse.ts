// The pipeline: text, tokens, phrases, items, runs, a PageSelection. Items stream from one stage to the next.

import type { Diagnostic, ErrorCode } from './diagnostics/diagnostic.js';
import { finish } from './diagnostics/finish.js';
import { Report, type Finding } from './diagnostics/report.js';
import { Doubts } from './doubts/doubts.js';
import { checkArgument, checkOptions, checkText, invalid, SpecError } from './errors.js';
import { en } from './language/english.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import { toSettings, type ParseOptions, type Settings } from './options.js';
import type { ItemSink } from './parts.js';
import { Resolver } from './resolve/resolver.js';
import { marksFor, select } from './resolve/select.js';
import type { PageSelection } from './selection/page-selection.js';
import { Runs } from './selection/runs.js';
import { Selection } from './selection/selection.js';
import { isSpec, ParsedSpec, type Spec } from './spec.js';
import { Parser } from './syntax/parser.js';
import { readPlainList, type PlainSink } from './syntax/plain-list.js';
import { Tokenizer } from './syntax/tokenizer.js';

const DEFAULTS = /* @__PURE__ */ toSettings({});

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
export function parsePages(text: string, options?: ParseOptions): ParseResult {
  checkText(text);
  return parse(text, options === undefined ? DEFAULTS : toSettings(options));
}

/** As `parsePages`, but a bad spec throws a `SpecError`, and warnings are lost: consider `ambiguous: 'error'`. */
export function parsePagesOrThrow(text: string, options?: ParseOptions): PageSelection {
  const result = parsePages(text, options);
  if (result.ok) return result.selection;
  const { code, message } = result.diagnostics.find(isError)!;
  throw new SpecError(code, message, result.diagnostics);
}

/**
 * Finds the mistakes and doubts that need no document. A bare word counts as a label only if some `labels` are given.
 *
 * @example parseSpec('5-, odd').ok // true
 */
export function parseSpec(text: string, options: ParseOptions = {}): SpecResult {
  checkText(text);
  const given = toSettings(options);
  const check = (presumes?: Settings['presumes']): Diagnostic[] => {
    const numbersAreLabels = options.numbering === 'labels' && !given.dialect;
    const settings = { ...given, numbersAreLabels, isProvisional: true, presumes };
    return diagnose(text, resolve(text, settings).report, settings);
  };
  let diagnostics = check();
  if (diagnostics.some(isError)) {
    // What cannot be read as words or as a list may be a label of a later document.
    const asLabels = check(given.labels ? 'words' : 'brackets');
    const isDoubt = diagnostics.every(({ params, severity }) => severity === 'warning' || 'keep' in params);
    if (asLabels.some(isError) || (isDoubt && given.isStrict)) return { ok: false, diagnostics };
    diagnostics = asLabels;
  }
  return { ok: true, spec: new ParsedSpec(text, options), diagnostics };
}

/** Applies a parsed spec to one document. It gives what `parsePages` would, with the options that the spec remembers. */
export function resolveSpec(spec: Spec, options: ParseOptions = {}): ParseResult {
  if (!isSpec(spec)) throw invalid('spec', 'a Spec from parseSpec', spec);
  checkOptions(options);
  const { text, dialect, expects } = spec;
  const name = (options.dialect ?? dialect)?.name;
  checkArgument(name === dialect?.name, 'dialect', 'the one given to parseSpec', name);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = toSettings({ ...spec.options, ...Object.fromEntries(given), dialect });
  // Only the document's labels tell whether `[3]` is a list and `one` a number, so each has a reading of its own.
  const result = parse(text, settings);
  const lacksLabels =
    expects?.words && !settings.labels && result.diagnostics.some(({ code }) => code === 'unexpected-text');
  return lacksLabels ? parse(text, { ...settings, presumes: 'words' }) : result;
}

/** @internal Sends the items from `start` on to `sink`, and its mistakes and doubts to `report`. */
export function read(
  text: string,
  start: number,
  sink: ItemSink & PlainSink,
  report: Report,
  settings: Settings,
): void {
  if (text.length > MAX_TEXT_LENGTH) {
    report.add({
      code: 'too-large',
      params: { limit: MAX_TEXT_LENGTH, reason: 'text' },
      start: MAX_TEXT_LENGTH,
      end: text.length,
    });
  } else if (settings.dialect) {
    settings.dialect.read(text, sink, report, settings);
  } else if (start === 0 || start < text.length) {
    const tokens = new Tokenizer(text, start, report, settings);
    new Parser(tokens, new Doubts(tokens, sink), sink).spec();
  }
}

function isError(diagnostic: Diagnostic): diagnostic is Diagnostic & { code: ErrorCode } {
  return diagnostic.severity === 'error';
}

/** `runs` holds the items before `start`. */
function resolve(text: string, settings: Settings, runs = new Runs(), start = 0): Resolver {
  const resolver = new Resolver(new Report(text), settings, runs);
  read(text, start, resolver, resolver.report, settings);
  return resolver;
}

function parse(text: string, settings: Settings): ParseResult {
  const runs = new Runs();
  const start = text.length > MAX_TEXT_LENGTH ? 0 : readPlainList(text, 0, runs, settings);
  const isAsTyped =
    settings.order === 'keep' && settings.repeats === 'keep' && runs.pages <= settings.maxSelected;
  // Most specs are plain from start to end, and need not even pay for setting up the other stages.
  return isAsTyped && start > 0 && start === text.length
    ? { ok: true, selection: new Selection(runs, false, marksFor(settings)), diagnostics: [] }
    : conclude(text, resolve(text, settings, runs, start));
}

function conclude(text: string, resolver: Resolver): ParseResult {
  const { runs, report, settings } = resolver;
  const selection = select(resolver, settings.dialect?.rewrite?.(runs, text, report) ?? runs, text.length);
  const diagnostics = diagnose(text, report, settings);
  return diagnostics.length > 0 && diagnostics.some(isError)
    ? { ok: false, diagnostics }
    : { ok: true, selection, diagnostics };
}

function diagnose(text: string, report: Report, settings: Settings): Diagnostic[] {
  if (report.errors.length === 0 && report.warnings.length === 0) return [];
  // A locale written for an earlier release lacks the newer messages.
  const messages = { ...en.messages, ...settings.locale.messages };
  return finish(text, report, messages, settings.isStrict, (piece) => itemErrors(piece, settings));
}

/** The trial of a repair: what is wrong with each item taken alone. A missing page count is no fault of the text. */
function itemErrors(text: string, settings: Settings): Finding[] {
  const { runs, report } = resolve(text, { ...settings, isTrial: true });
  const errors = report.errors.filter(({ code }) => code !== 'needs-page-count');
  for (const { count, step, start, end } of runs) {
    if (count === 0 || (step < 0 && settings.order === 'error'))
      errors.push({ code: 'selects-nothing', params: {}, start, end });
  }
  return errors;
}
