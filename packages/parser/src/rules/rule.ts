import type { Stretch as TokenStretch } from '../matcher/chart.js';
import type { Rule as AnyRule } from '../matcher/group.js';
import type { Settings } from '../settings/options.js';
import type { PageRef, Span } from '../syntax/items.js';
import type { Token } from '../tokens/token.js';
import type { Filter, Range } from './range.js';

export type Stretch = TokenStretch<Token>;

/** `isFirst@<bof?` */
type Flag =
  | 'isFirst'
  | 'isOnNewLine'
  | 'isNegative'
  | 'isReversed'
  | 'isAsked'
  | 'isJoined'
  | 'mayBeListed'
  | 'hasOpener'
  | 'hasComma'
  | 'hasMore';

/** What a pattern gives to `build`. A label always stands for the same type. */
export interface Captures extends Readonly<Partial<Record<Flag, true>>> {
  /** `a:Page` */
  readonly a: PageRef;
  readonly b: PageRef;
  /** `r:Range`, and the other groups that build ranges */
  readonly r: Range;
  readonly s: Range;
  /** `f:Filter` */
  readonly f: Filter;
  /** `n:number`, or any other single token */
  readonly n: Token;
  readonly m: Token;
  /** `at=(…)` */
  readonly at: Stretch;
  readonly before: Stretch;
  readonly next: Stretch;
  // These may be left out of a match.
  readonly page?: PageRef;
  readonly other?: Range;
  readonly filter?: Filter;
  readonly word?: Token;
}

export interface Context {
  readonly text: string;
  readonly settings: Settings;
}

export interface Rule<Value> extends AnyRule<Value, Captures, Context> {
  /**
   * Texts that need the rule, each with what comes of it in a document of 20 pages. A prefix such as `de:` names a
   * locale, or another of the documents in `test/rules.test.ts`. Each is a test.
   */
  readonly examples: Readonly<Record<string, string>>;
}

export function typed({ text }: Context, { start, end }: Span): string {
  return text.slice(start, end);
}
