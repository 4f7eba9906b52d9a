import type { ParseOptions } from './options.js';

/**
 * A spec whose syntax is right, from `parseSpec`. Give it to `resolveSpec`, once for each document, or to `formatSpec`.
 * It remembers its `dialect`, `locale`, `offset`, `ambiguous` and `maxSelected`.
 */
export interface Spec {
  readonly [Symbol.toStringTag]: 'Spec';
  /** The text as typed. */
  toString(): string;
  /** The same text, so that `JSON.stringify` keeps it. */
  toJSON(): string;
}

/** @internal Another installed copy reads `text`, `dialect` and `options`, so those names must never change. */
export class ParsedSpec implements Spec {
  declare readonly dialect: ParseOptions['dialect'];
  /** What later documents are read with, unless `resolveSpec` is given its own. */
  declare readonly options: ParseOptions | undefined;
  /** Whether a bare number, or a word outside the notation, may be a label. */
  declare readonly expects: { readonly numbers: boolean; readonly words: boolean } | undefined;
  /** With `text`, all that deep comparison and `structuredClone` see. */
  readonly readAs: string;

  constructor(
    readonly text: string,
    { dialect, locale, offset, ambiguous, maxSelected, numbering, labels }: ParseOptions,
  ) {
    const expects = { numbers: numbering === 'labels', words: !!labels };
    const hidden = { dialect, options: { locale, offset, ambiguous, maxSelected }, expects };
    // Writable, or a Proxy would not be allowed to wrap them.
    for (const [name, value] of Object.entries(hidden))
      Object.defineProperty(this, name, { value, writable: true });
    this.readAs = [dialect?.name, locale?.tag, offset, ambiguous, maxSelected, numbering].join();
  }

  get [Symbol.toStringTag](): 'Spec' {
    return 'Spec';
  }

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

/** @internal True for a Spec from any installed copy. */
export function isSpec(value: unknown): value is ParsedSpec {
  const spec = value as Partial<ParsedSpec> | null | undefined;
  return spec?.[Symbol.toStringTag] === 'Spec' && typeof spec.text === 'string';
}
