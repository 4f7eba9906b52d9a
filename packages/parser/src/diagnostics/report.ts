import { MAX_DIAGNOSTICS, MAX_REPAIRED_LENGTH } from '../limits.js';
import type { Span } from '../syntax/items.js';
import type { Diagnostic, DoubtParams } from './diagnostic.js';
import { excerpt } from './excerpt.js';
import { visitsFor, type Visits } from './too-large.js';

/** Texts that might replace a span, best first. They are made, and tried, only for findings that get reported. */
export interface Repair extends Span {
  readonly candidates: () => readonly string[];
}

/** New text, in which a span stands for what was typed there. So a stage can write a fix without reading the text. */
export type Pieces = readonly (string | number | Span)[];

/** A stretch of text that has a second likely meaning. */
export interface Doubt {
  readonly code: keyof DoubtParams;
  readonly at: Span;
  /** Spells the reading that was taken so that it raises no doubt. */
  readonly keep?: Pieces;
  /** The other reading, where it is evident, and what it replaces if not `at`. */
  readonly fix?: Pieces | false;
  readonly replaces?: Span;
  /** The param of `looks-like-removal`. */
  readonly page?: number;
}

type Bare<D> = D extends Diagnostic ? Pick<D, 'code' | 'params' | 'start' | 'end'> : never;

/** A diagnostic before it has its message and its fix. */
export type Finding = Bare<Diagnostic> & { readonly repair?: Repair | undefined };

/** Collects findings. Each kind is capped apart, so that a warning never crowds out a doubt or an error. */
export class Report {
  readonly errors: Finding[] = [];
  readonly doubts: Finding[] = [];
  /** In text order. */
  readonly clipped: Finding[] = [];
  readonly visits: Visits;
  readonly #text: string;

  constructor(text: string, maxPages?: number) {
    this.visits = visitsFor(text, maxPages);
    this.#text = text;
  }

  /** Nothing later in the text can be reported, so reading may stop. */
  get isFull(): boolean {
    return this.errors.length >= MAX_DIAGNOSTICS;
  }

  add(error: Finding): void {
    this.errors.push(error);
  }

  /** Puts one error in the place of all that has been found. */
  replaceAll(error: Finding): void {
    this.doubts.length = this.clipped.length = 0;
    this.errors.splice(0, Infinity, error);
  }

  get isFullOfClipped(): boolean {
    return this.clipped.length >= MAX_DIAGNOSTICS;
  }

  warn(warning: Finding & { code: 'clipped' }): void {
    if (!this.isFullOfClipped) this.clipped.push(warning);
  }

  /** Whether a doubt that starts at this offset would come too late to be reported. */
  isFullOfDoubts(start: number): boolean {
    return start > (this.doubts[MAX_DIAGNOSTICS]?.start ?? start);
  }

  /** Adds a doubt, unless the same stretch of text has one already. */
  doubt({ code, at, keep, fix, replaces = at, page }: Doubt): void {
    const { start, end } = at;
    if (this.isFullOfDoubts(start)) return;
    if (this.doubts.some((other) => other.start === start && other.end === end && 'keep' in other.params))
      return;
    const params = {
      text: this.quote(at),
      ...(keep && { keep: this.#join(keep) }),
      ...(page && { page }),
    };
    const repair = fix ? this.repair(replaces, fix) : undefined;
    // Doubts come nearly in text order, but not quite.
    if (this.doubts.length >= 2 * MAX_DIAGNOSTICS) keepFirst(this.doubts, MAX_DIAGNOSTICS + 1);
    this.doubts.push({ code, params, start, end, repair } as Finding);
  }

  /** For a message. */
  quote({ start, end }: Span): string {
    return excerpt(this.#text, start, end);
  }

  repair({ start, end }: Span, ...candidates: Pieces[]): Repair | undefined {
    if (end - start > MAX_REPAIRED_LENGTH) return undefined;
    return { start, end, candidates: () => candidates.map((pieces) => this.#join(pieces)) };
  }

  /** A repair whose candidates are made from the text that they would replace, if there are any. */
  respell({ start, end }: Span, respell: (typed: string) => string[]): Repair | undefined {
    const candidates = end - start > MAX_REPAIRED_LENGTH ? [] : respell(this.#text.slice(start, end));
    return candidates.length > 0 ? { start, end, candidates: () => candidates } : undefined;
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
