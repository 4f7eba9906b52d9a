// Spells a Spec for a document of unknown length.
//
// A spec counts at most `head` pages from the start and `tail` from the end. Once a document is longer than both
// together, two more pages only lengthen its middle. So the text is drafted from one such document, and then read back
// in every shorter one and a few longer. If it agrees with the spec in those, it does in all.

import type { Diagnostic, ErrorCode } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Visits } from '../diagnostics/too-large.js';
import type { Dialect } from '../settings/dialect.js';
import { SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import type { ParseResult } from '../spec/parse-result.js';
import type { PageSelection } from '../selection/page-selection.js';
import type { Run } from '../selection/run.js';
import { runsOf } from '../selection/runs-of.js';
import type { ParsedSpec, Reach } from '../spec/spec.js';
import { anchor, draft } from './draft.js';
import { writePages } from './write-pages.js';

/** The pages between head and tail in the draft's document: enough for every other page to show as a run. */
const MIDDLE = 12;
/** How many characters may be read, over all page counts. Setting out to read costs as much as `OVERHEAD` of them. */
const MAX_WORK = 2_000_000;
const OVERHEAD = 100;

export function writeSpec(spec: ParsedSpec, dialect: Dialect, visits: Visits): string {
  const refusal = (why: string): SpecError =>
    new SpecError('needs-page-count', `"${excerpt(spec.text)}" ${why}. Resolve it for the document first.`);
  const { reachOf, resolveSpec } = spec.parser;
  const reach = reachOf(spec);
  if (reach.hasLabels) throw refusal('names pages by their labels');

  const closed = pagesIn(resolveSpec(spec));
  // In the spelling of a tool that drops or moves pages past the end, even `1-9` depends on the page count.
  const isLenient = (spec.dialect?.defaults.pastEnd ?? 'error') !== 'error';
  if (closed && !isLenient) return writePages(closed, dialect, visits);
  if (!closed && spec.options.maxSelected !== undefined)
    throw refusal('cannot be held to maxSelected without the page count');

  const long = Math.min(reach.head + reach.tail + MIDDLE + 1, MAX_PAGE);
  // The far end of `first 3 odd pages` is page 6, which need not exist.
  const first = isLenient ? 1 : Math.max(reach.head - 1, reach.tail - 1, 1);
  const last = Math.min(long + 2, MAX_PAGE);
  // A lenient tool sorts, too, which may go page by page.
  const cost = OVERHEAD + spec.text.length + reach.stepped + (isLenient ? long / 100 : 0);
  const checkWork = (written: number): void => {
    if ((last - first + 1) * (cost + written) > MAX_WORK)
      throw refusal('would take too long to check for every page count');
  };

  checkWork(0);
  const text = closed ? writePages(closed, dialect, visits) : openText(spec, reach, long, dialect, visits);
  if (text !== undefined) {
    checkWork(text.length);
    let count = first;
    while (count <= last && agrees(spec, text, dialect, count)) count++;
    if (count > last) return text;
  }
  throw refusal(`has no spelling in ${dialect.name} that is right for every page count`);
}

/** Nothing if only the page count is missing. Any other error is thrown. */
function pagesIn(result: ParseResult): PageSelection | undefined {
  if (result.ok) return result.selection;
  const error = result.diagnostics.find(
    (found): found is Diagnostic & { code: ErrorCode } =>
      found.severity === 'error' && found.code !== 'needs-page-count',
  );
  if (error) throw new SpecError(error.code, error.message, result.diagnostics);
  return undefined;
}

function has({ diagnostics }: ParseResult, code: Diagnostic['code']): boolean {
  return diagnostics.some((found) => found.code === code);
}

function openText(
  spec: ParsedSpec,
  reach: Reach,
  long: number,
  dialect: Dialect,
  visits: Visits,
): string | undefined {
  if (!reach.isRegular) return undefined;
  const [one, other] = [long, long - 1].map((pageCount) => {
    const result = spec.parser.resolveSpec(spec, { pageCount });
    // These errors would speak of a document that the caller does not have.
    const isOfDraft = has(result, 'selects-nothing') || (has(result, 'past-end') && pageCount < MAX_PAGE);
    const pages = isOfDraft ? undefined : pagesIn(result);
    return pages ? anchor(pages, reach.head + MIDDLE / 2, pageCount) : [];
  });
  return draft(one!, other!, dialect, visits);
}

/** Whether the tool takes the spec's pages. It may refuse where the spec has none, or names one that is missing. */
function agrees(spec: ParsedSpec, text: string, dialect: Dialect, pageCount: number): boolean {
  const { parsePages, resolveSpec } = spec.parser;
  const meant = resolveSpec(spec, { pageCount, ambiguous: 'warn', allowEmpty: false });
  if (!meant.ok && !has(meant, 'selects-nothing')) return true;
  // A tool that sorts must not need to: `pdfcpu collect` would not.
  const policy = dialect.keepsOrder ? 'keep' : 'error';
  const taken = parsePages(text, { dialect, pageCount, order: policy, repeats: policy });
  if (taken.ok) return meant.ok && haveSamePages(meant.selection, taken.selection);
  const refuses = has(taken, 'past-end') && !dialect.goesOnPastEnd;
  return meant.ok ? refuses && has(meant, 'clipped') : refuses || has(taken, 'selects-nothing');
}

/** Compares a stretch at a time, however each is cut into runs. */
function haveSamePages(a: PageSelection, b: PageSelection): boolean {
  if (a.length !== b.length) return false;
  const others = runsOf(b)[Symbol.iterator]();
  let other: Run = { first: 0, count: 0, step: 0 };
  for (let run of runsOf(a)) {
    while (run.count > 0) {
      while (other.count === 0) other = others.next().value as Run;
      const count = Math.min(run.count, other.count);
      if (run.first !== other.first || (count > 1 && run.step !== other.step)) return false;
      [run, other] = [after(run, count), after(other, count)];
    }
  }
  return true;
}

function after({ first, count, step }: Run, skipped: number): Run {
  return { first: first + skipped * step, count: count - skipped, step };
}
