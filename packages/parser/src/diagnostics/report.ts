import { MAX_DIAGNOSTICS, MAX_REPAIRED_LENGTH } from '../limits.js';
import type { Span } from '../parts.js';
import type { Diagnostic, DoubtParams, WarningCode } from './diagnostic.js';
import { excerpt } from './excerpt.js';

/** Texts that might replace a span, best first. They are made, and tried, only for findings that get reported. */
export interface Repair extends Span {
  readonly candidates: () => readonly string[];
}

/** New text, in which a span stands for what was typed there. So a stage can write a fix without reading the text. */
export type Pieces = readonly (string | number | Span)[];

type Bare<D> = D extends Diagnostic ? Pick<D, 'code' | 'params' | 'start' | 'end'> : never;

/** A diagnostic before it has its message and its fix. */
export type Finding = Bare<Diagnostic> & { readonly repair?: Repair | undefined };

/** Collects findings. Errors and warnings are capped apart, so that warnings never crowd out an error. */
export class Report {
  readonly errors: Finding[] = [];
  readonly warnings: Finding[] = [];
  /** The text goes beyond the notation of a print dialog. No stored spec does, so a doubt in it may be an error. */
  isProse = false;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Nothing later in the text can be reported, so reading may stop. */
  get isFull(): boolean {
    return this.errors.length >= MAX_DIAGNOSTICS;
  }

  add(error: Finding): void {
    this.errors.push(error);
  }

  warn(warning: Finding & { code: WarningCode }): void {
    const { warnings } = this;
    // Warnings come nearly in text order, but not quite.
    if (warnings.length >= 2 * MAX_DIAGNOSTICS) keepFirst(warnings, MAX_DIAGNOSTICS);
    warnings.push(warning);
  }

  /** Warns that `span` has a second meaning. `keep` spells the one that was taken, and `fix` the other. */
  doubt(code: keyof DoubtParams, span: Span, keep: Pieces, fix?: Pieces | false, more?: object): void {
    const { start, end } = span;
    const last = this.warnings.at(-1);
    // One stretch of text gets one doubt. Past the cap, none is worth spelling out.
    if (last?.start === start && last.end === end && last.code !== 'clipped') return;
    if (start > (this.warnings[MAX_DIAGNOSTICS]?.start ?? start)) return;
    const params = { text: this.quote(span), keep: excerpt(this.#join(keep)), ...more };
    this.warn({ code, params, start, end, repair: fix ? this.repair(span, fix) : undefined } as Finding & {
      code: WarningCode;
    });
  }

  /** For a message. */
  quote({ start, end }: Span): string {
    return excerpt(this.#text, start, end);
  }

  repair({ start, end }: Span, ...candidates: Pieces[]): Repair | undefined {
    if (end - start > MAX_REPAIRED_LENGTH) return undefined;
    return { start, end, candidates: () => candidates.map((pieces) => this.#join(pieces)) };
  }

  #join(pieces: Pieces): string {
    return pieces
      .map((piece) => (typeof piece === 'object' ? this.#text.slice(piece.start, piece.end) : piece))
      .join('');
  }
}

/** Sorts into text order, and cuts to `count`. */
export function keepFirst<T extends Span>(findings: T[], count: number): T[] {
  findings.sort((a, b) => a.start - b.start).splice(count);
  return findings;
}
