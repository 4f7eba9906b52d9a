import { OPTION_NAMES, type ParseOptions } from '../settings/options.js';
import type { ParseResult } from './parse-result.js';

/**
 * A spec whose syntax is right, from `parseSpec`. Give it to `resolveSpec`, once for each document, or to `formatSpec`.
 * It remembers every option but `pageCount` and `labels`.
 */
export interface Spec {
  readonly [Symbol.toStringTag]: 'Spec';
  /** The text as typed. */
  toString(): string;
  /** The same text, so that `JSON.stringify` keeps it. */
  toJSON(): string;
}

/** @internal How far a spec reaches into a document from each end. */
export interface Reach {
  /** The highest page that it counts from the start, and from the end. 0 if there is none. */
  head: number;
  tail: number;
  /** Between the two, its pages repeat every second page: it has no `first half` and no `1- step 3`. */
  isRegular: boolean;
  hasLabels: boolean;
  /** The pages that the resolver takes one by one, since they are three or more apart. */
  stepped: number;
}

/** @internal What `formatSpec` needs of the parser. A Spec brings it along, so that formatting pages does not bundle it. */
export interface SpecParser {
  readonly parsePages: (text: string, options: ParseOptions) => ParseResult;
  readonly resolveSpec: (spec: Spec, options?: ParseOptions) => ParseResult;
  readonly reachOf: (spec: ParsedSpec) => Reach;
}

/** The options that a Spec has no use for, or keeps by itself. */
const NOT_REMEMBERED = ['pageCount', 'labels', 'dialect'];

/** @internal Another installed copy reads these fields, so their names must never change. */
export class ParsedSpec implements Spec {
  declare readonly dialect: ParseOptions['dialect'];
  /** What later documents are read with, unless `resolveSpec` is given its own. */
  declare readonly options: ParseOptions;
  /** Whether a bare number, or a word outside the notation, may be a label. */
  declare readonly expects: { readonly numbers: boolean; readonly words: boolean };
  declare readonly parser: SpecParser;
  /** With `text`, all that deep comparison and `structuredClone` see. */
  readonly readAs: string;

  constructor(
    readonly text: string,
    given: ParseOptions,
    parser: SpecParser,
  ) {
    const { dialect, locale, numbering, labels } = given;
    const names = OPTION_NAMES.filter((name) => !NOT_REMEMBERED.includes(name));
    const options: ParseOptions = Object.fromEntries(names.map((name) => [name, given[name]]));
    const expects = { numbers: numbering === 'labels', words: !!labels };
    // Writable, or a Proxy would not be allowed to wrap them.
    for (const [name, value] of Object.entries({ dialect, options, expects, parser }))
      Object.defineProperty(this, name, { value, writable: true });
    const plain = Object.entries({ ...options, dialect: dialect?.name, locale: locale?.tag });
    this.readAs = plain
      .filter(([, value]) => value !== undefined)
      .sort()
      .join(' ');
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
  return spec?.[Symbol.toStringTag] === 'Spec' && typeof spec.text === 'string' && !!spec.parser;
}
