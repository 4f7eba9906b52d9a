// Joins the stages. Items stream from one to the next, so that millions of them fit a small heap.
//
//   text ┬ notation reader ────────────┬───────────────────────────┐
//        └ tokens ─ rules ─ sentence ─ resolver, checks and doubts ┴─ runs ─ selection

import { Checks } from '../checks/checks.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { finish } from '../diagnostics/finish.js';
import { Report, type Finding } from '../diagnostics/report.js';
import { TooLarge } from '../diagnostics/too-large.js';
import { en } from '../language/english.js';
import { MAX_REPAIRED_LENGTH, MAX_TEXT_LENGTH, MAX_WORDS } from '../limits.js';
import type { Settings } from '../settings/options.js';
import { spanOf, type ItemSink } from '../syntax/items.js';
import { hasMoreWords } from '../syntax/notation-words.js';
import { readItems, type Skip } from '../reading/read.js';
import { SecondReadings } from '../reading/second-readings.js';
import { specWithin } from '../reading/spec-within.js';
import type { TypedItem } from '../reading/typed-item.js';
import { Resolver } from '../resolve/resolver.js';
import { marksFor, select } from '../resolve/select.js';
import type { ParseResult } from '../spec/parse-result.js';
import { Runs } from '../selection/runs.js';
import { Selection } from '../selection/selection.js';
import { proveKeeps } from './keeps.js';
import type { Scanner } from './scanner.js';
import { readWhole, scannerFor, skipNotation, takerFor } from './short-cut.js';

/** @internal Sends the items to `sink`, and their mistakes to `report`. It looks for no doubts. */
export function read(text: string, settings: Settings, report: Report, sink: ItemSink, skip?: Skip): void {
  if (settings.dialect) settings.dialect.read(text, sink, report, settings);
  else readItems(text, settings, report, (item) => sink.push(item), skip);
}

/** Resolves the items, and reports their doubts. Tells whether the text is prose. */
function findDoubts(text: string, resolver: Resolver, scanner: Scanner | undefined): boolean {
  const { settings, report, runs } = resolver;
  const checks = new Checks(text, settings, report, runs);
  const secondReadings = new SecondReadings(report, settings);
  const send = (item: TypedItem): void => {
    checks.push(item, resolver.push(item));
    secondReadings.push(item);
  };
  const skip = scanner && skipNotation(scanner, takerFor(resolver, checks));
  const style = readItems(text, settings, report, send, skip);
  checks.close(style);
  return style.isProse;
}

/** The same in any dialect, and with what can be offered in the place of the text. */
function resolve(text: string, resolver: Resolver, scanner: Scanner | undefined): boolean {
  const { settings, report } = resolver;
  if (settings.dialect) {
    read(text, settings, report, resolver);
    return false;
  }
  if (hasMoreWords(text, MAX_WORDS)) throw new TooLarge({ limit: MAX_WORDS, reason: 'words' });
  const isProse = findDoubts(text, resolver, scanner);
  proveKeeps(text, resolver, (kept) => {
    const trial = new Resolver(new Report(kept, settings.maxPages), settings, new Runs());
    findDoubts(kept, trial, scannerFor(kept, settings));
    return trial;
  });
  if (report.errors.length > 0) offerSpecWithin(text, settings, report);
  return isProse;
}

/** Where the first mistake has no other repair, one fix may leave out all that is no part of the spec. */
function offerSpecWithin(text: string, settings: Settings, report: Report): void {
  const { errors } = report;
  const first =
    errors.find(({ code }) => code === 'unexpected-text' || code === 'unknown-label') ?? errors[0]!;
  const reason = first.code === 'unexpected-text' && first.params.reason;
  if (text.length > MAX_REPAIRED_LENGTH || reason === 'label' || first.repair?.candidates().length) return;
  const spec = specWithin(text, settings);
  if (!spec || !itemErrors(spec, settings).every(({ repair }) => repair)) return;
  const params = reason === 'unreadable' ? { ...first.params, reason: 'extra-words' } : first.params;
  report.replaceAll({ ...first, params, repair: report.repair(spanOf(0, text.length), [spec]) } as Finding);
}

/** The trial of a repair: what is wrong with each item taken alone. A missing page count is no fault of the text. */
function itemErrors(text: string, settings: Settings): Finding[] {
  const resolver = new Resolver(new Report(text), { ...settings, maxPages: Infinity }, new Runs());
  const { runs, report } = resolver;
  read(text, settings, report, resolver);
  const errors = report.errors.filter(({ code }) => code !== 'needs-page-count');
  for (const { count, step, start, end } of runs) {
    if (count === 0 || (step < 0 && settings.order === 'error'))
      errors.push({ code: 'selects-nothing', params: {}, start, end });
  }
  return errors;
}

/** A doubt in prose is an error: no stored spec is prose, and its writer may not look at the pages. */
function diagnose(text: string, report: Report, settings: Settings, isProse: boolean): Diagnostic[] {
  if (report.errors.length + report.doubts.length + report.clipped.length === 0) return [];
  // A locale may lack the newer messages.
  const messages = { ...en.messages, ...settings.locale.messages };
  const doubts = settings.isStrict ? 'all' : isProse ? 'sure' : 'none';
  return finish(text, report, messages, doubts, (piece) => itemErrors(piece, settings));
}

/** The one diagnostic of a text that was given up. Any other error is thrown on. */
function refusal(error: unknown, text: string, settings: Settings): Diagnostic[] {
  if (!(error instanceof TooLarge)) throw error;
  const { params } = error;
  const report = new Report(text);
  report.add({
    code: 'too-large',
    params,
    start: params.reason === 'text' ? params.limit : 0,
    end: text.length,
  });
  return diagnose(text, report, settings, false);
}

function checkLength({ length }: string): void {
  if (length > MAX_TEXT_LENGTH) throw new TooLarge({ limit: MAX_TEXT_LENGTH, reason: 'text' });
}

/** @internal The diagnostics of the single items. */
export function check(text: string, settings: Settings): Diagnostic[] {
  try {
    checkLength(text);
    const scanner = scannerFor(text, settings);
    if (scanner && readWhole(scanner)) return [];
    const report = new Report(text, settings.maxPages);
    const isProse = resolve(text, new Resolver(report, settings, new Runs()), scanner);
    return diagnose(text, report, settings, isProse);
  } catch (error) {
    // The document may be far shorter than the pages that were visited.
    const isOfVisits = error instanceof TooLarge && error.params.reason === 'visits';
    return isOfVisits ? check(text, { ...settings, defersRemovals: true }) : refusal(error, text, settings);
  }
}

function parseWithinLimits(text: string, settings: Settings): ParseResult {
  checkLength(text);
  const scanner = scannerFor(text, settings);
  const whole = scanner && readWhole(scanner);
  const { order, repeats, maxSelected, dialect } = settings;
  // Most specs are notation from start to end, and need not even pay for setting up the other stages.
  if (whole?.isPlain && order === 'keep' && repeats === 'keep' && whole.pages <= maxSelected)
    return { ok: true, selection: new Selection(whole, false, marksFor(settings)), diagnostics: [] };

  const report = new Report(text, settings.maxPages);
  const runs = whole ?? new Runs();
  const isProse = !whole && resolve(text, new Resolver(report, settings, runs), scanner);
  let selection: Selection | undefined;
  try {
    selection = select(dialect?.rewrite?.(runs, text, report) ?? runs, settings, report, text.length);
  } catch (error) {
    // The size of a text must not hide its mistakes.
    if (!(error instanceof TooLarge) || report.errors.length === 0) throw error;
  }
  const diagnostics = diagnose(text, report, settings, isProse);
  return !selection || diagnostics.some(({ severity }) => severity === 'error')
    ? { ok: false, diagnostics }
    : { ok: true, selection, diagnostics };
}

/** @internal */
export function parse(text: string, settings: Settings): ParseResult {
  try {
    return parseWithinLimits(text, settings);
  } catch (error) {
    return { ok: false, diagnostics: refusal(error, text, settings) };
  }
}
