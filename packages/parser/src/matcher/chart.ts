// The tokens of one text as a chain, in which each link remembers what matches there. Tokens are read as they are
// needed, and a link that has been passed is garbage, so that a text of any length takes little memory.

export interface Token {
  readonly start: number;
  readonly end: number;
  /** Tokens with the same roles have the same `id`. */
  readonly kind: { readonly id: number; readonly roles: readonly string[] };
}

/** The links from which and up to which a labelled part of a pattern has matched. */
export interface Capture<T extends Token> {
  readonly label: string;
  readonly read: (from: Link<T>, to: Link<T>) => unknown;
  readonly from: Link<T>;
  readonly to: Link<T>;
}

/** Where a chain's tokens come from, and what its rules are given besides their captures. */
export interface Source<T extends Token> {
  readonly next: () => T;
  readonly context: unknown;
  /** Of the rules that are under way. */
  readonly captures: Capture<T>[];
}

export interface Match<T extends Token, Value = unknown> {
  readonly rule: object;
  readonly captures: object;
  readonly value: Value;
  /** The first link after it. */
  readonly next: Link<T>;
}

/** The tokens that a part of a pattern has taken. */
export interface Stretch<T extends Token> {
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly T[];
}

export class Link<T extends Token> {
  readonly token: T;
  /** By the index of the group. Null where none of its rules matches. */
  readonly longest: (Match<T> | null | undefined)[] = [];
  #next: Link<T> | undefined;

  constructor(
    readonly source: Source<T>,
    readonly previous: T,
  ) {
    this.token = source.next();
  }

  get next(): Link<T> {
    return (this.#next ??= new Link(this.source, this.token));
  }

  /** The tokens from this one up to `end`. */
  upTo(end: Link<T>): Stretch<T> {
    const tokens = this === end ? [] : [this.token];
    if (this !== end) for (let link = this.next; link !== end; link = link.next) tokens.push(link.token);
    const { start } = this.token;
    return { start, end: tokens.at(-1)?.end ?? start, tokens };
  }
}
