import { MAX_DIAGNOSTICS } from '../limits.js';
import type { Span } from '../spec.js';
import type { Diagnostic, WarningCode } from './diagnostic.js';

/** Texts that might replace a span, best first. They are made, and tried, only for findings that get reported. */
export interface Repair extends Span {
  readonly candidates: () => readonly string[];
}

type Bare<D> = D extends Diagnostic ? Pick<D, 'code' | 'params' | 'start' | 'end'> : never;

/** A diagnostic before it has its message and its fix. */
export type Finding = Bare<Diagnostic> & { readonly repair?: Repair | undefined };

/** Collects findings. Errors and warnings are capped apart, so that warnings never crowd out an error. */
export class Report {
  readonly errors: Finding[] = [];
  readonly warnings: Finding[] = [];

  /** Nothing later in the text can be reported, so reading may stop. */
  get isFull(): boolean {
    return this.errors.length >= MAX_DIAGNOSTICS;
  }

  add(error: Finding): void {
    this.errors.push(error);
  }

  warn(warning: Finding & { code: WarningCode }): void {
    const { warnings } = this;
    // A later pass starts from the top of the text again, and may find what comes before all of these.
    if (warnings.length >= 2 * MAX_DIAGNOSTICS) keepFirst(warnings, MAX_DIAGNOSTICS);
    warnings.push(warning);
  }
}

/** Sorts into text order, and cuts to `count`. */
export function keepFirst<T extends Span>(findings: T[], count: number): T[] {
  findings.sort((a, b) => a.start - b.start).splice(count);
  return findings;
}
