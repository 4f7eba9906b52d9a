import { MAX_DIAGNOSTICS } from '../limits.js';
import type { Span } from '../syntax/items.js';
import type { Diagnostic, Fix } from './diagnostic.js';
import { messageFor, type Messages } from './messages.js';
import { keepFirst, type Finding, type Repair, type Report } from './report.js';

/** Reads a piece of text as the whole was read, and gives its errors. */
export type Trial = (text: string) => readonly Finding[];

/**
 * Which doubts are errors. In prose those are the `sure` ones: a removal that finds nothing and has no fix is idle, but
 * has no second meaning.
 */
export type Strictness = 'none' | 'sure' | 'all';

/** Enough of the neighbours to tell whether a replacement fits between them. */
const CONTEXT = 80;
/** In a long list, so many items on each side are enough. */
const NEIGHBOURS = 5;
const SEPARATOR = /(?<=[,;\n])/;
/** An item may have more than one mistake, as `0-15` has. */
const MAX_ROUNDS = 3;

/**
 * The findings worth reporting, in text order, each with its message and, if a candidate passes its trial, its fix.
 * `doubts` says which of them are errors.
 */
export function finish(
  text: string,
  report: Report,
  messages: Messages,
  doubts: Strictness,
  trial: Trial,
): Diagnostic[] {
  const causes = new Set<Finding>();
  // In `R795-804` the 804 is past the end only if it is no label: the doubt's fix mends the cause.
  const errors = keepFirst(report.errors, MAX_DIAGNOSTICS).map((error) => {
    const cause = report.doubts.find(({ repair }) => repair && contains(repair, error));
    if (error.code === 'needs-page-count') return error;
    // Nor is `113-45` a repair of `123-45`, which may be short for 123-145.
    const isDoubted = report.doubts.some((warning) => 'keep' in warning.params && contains(warning, error));
    if (!cause) return isDoubted ? { ...error, repair: undefined } : error;
    causes.add(cause);
    const isGrouped = error.code === 'page-zero' && cause.code === 'looks-like-thousands';
    const params = isGrouped ? { text: cause.params.text, reason: 'thousands' } : error.params;
    return { ...error, params, repair: cause.repair } as Finding;
  });
  const warnings = [...report.clipped];
  for (const warning of report.doubts) {
    const { code, repair } = warning;
    const isSure = code !== 'removes-nothing' || !!repair;
    const fails = doubts === 'all' || (doubts === 'sure' && isSure);
    if (!causes.has(warning)) (fails ? errors : warnings).push(warning);
  }

  const describe = (finding: Finding, severity: Diagnostic['severity']): Diagnostic => {
    const { code, params, start, end, repair } = finding;
    const fix = repair && provenFix(text, repair, trial);
    const message = messageFor(finding, fix?.replacement, messages);
    return { code, severity, message, params, start, end, ...(fix && { fix }) } as Diagnostic;
  };
  const diagnostics = keepFirst(errors, MAX_DIAGNOSTICS).map((error) => describe(error, 'error'));
  for (const warning of keepFirst(warnings, MAX_DIAGNOSTICS - errors.length))
    diagnostics.push(describe(warning, 'warning'));
  return keepFirst(diagnostics, MAX_DIAGNOSTICS);
}

function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function provenFix(text: string, { start, end, candidates }: Repair, trial: Trial): Fix | undefined {
  const before = text
    .slice(Math.max(start - CONTEXT, 0), start)
    .split(SEPARATOR)
    .slice(-NEIGHBOURS)
    .join('');
  const after = text
    .slice(end, end + CONTEXT)
    .split(SEPARATOR, NEIGHBOURS)
    .join('');
  const all = candidates();
  // A candidate that is right as it stands beats one that needs more work.
  for (const rounds of [1, MAX_ROUNDS]) {
    for (const candidate of all) {
      const replacement = mend(before, candidate, after, trial, rounds);
      if (replacement !== undefined) return { start, end, replacement };
    }
  }
  return undefined;
}

/** Repairs `item` further until it is valid between its neighbours. Undefined if that fails or would change them. */
function mend(before: string, item: string, after: string, trial: Trial, rounds: number): string | undefined {
  const start = before.length;
  const end = start + item.length;
  const text = before + item + after;
  const touches = (span: Span): boolean => span.start < end && span.end > start;
  // In `1,000-1,200`, each end has a fix of its own.
  const error = trial(text).find(
    (found) => touches(found) || (found.code !== 'page-zero' && touches(found.repair ?? found)),
  );
  if (!error) return item;
  const { repair } = error;
  if (rounds === 1 || !repair || repair.start < start || repair.end > end) return undefined;
  const [next] = repair.candidates();
  if (next === undefined) return undefined;
  return mend(
    before,
    text.slice(start, repair.start) + next + text.slice(repair.end, end),
    after,
    trial,
    rounds - 1,
  );
}
