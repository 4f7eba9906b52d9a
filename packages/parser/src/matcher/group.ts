// Matches a table of rules against tokens. `pattern.ts` has the language of their patterns.

import type { Link, Match, Token } from './chart.js';
import { condition, oneToken, parsePattern, Pattern } from './pattern.js';

export interface Rule<Value, Captures, Context> {
  readonly name: string;
  readonly pattern: string;
  /** Gives false or undefined to say that the rule does not apply after all. */
  readonly build: (captures: Captures, context: Context) => Value | false | undefined;
}

type AnyRule = Rule<unknown, never, never>;

interface Compiled<T extends Token> {
  readonly rule: AnyRule;
  readonly pattern: Pattern<T>;
}

function matchOf<T extends Token, Value>(
  { rule, pattern }: Compiled<T>,
  at: Link<T>,
): Match<T, Value> | undefined {
  const { captures: taken, context } = at.source;
  const { length } = taken;
  const next = pattern.take(at);
  if (!next) return undefined;
  const captures: Record<string, unknown> = {};
  while (taken.length > length) {
    const { label, read, from, to } = taken.pop()!;
    captures[label] = read(from, to);
  }
  const value = rule.build(captures as never, context as never) as Value;
  return value ? { rule, captures, value, next } : undefined;
}

/** The rules that share a name in patterns. */
export class Group<T extends Token, Value = unknown> {
  /** What the group's name stands for. */
  readonly pattern = new Pattern<T>(
    (kind) => (this.#rulesFor(kind).length > 0 ? 'depends' : 'fails'),
    (at) => this.longest(at)?.next,
    (at) => this.longest(at)!.value,
  );
  readonly #index: number;
  readonly #rules: readonly Compiled<T>[];
  /** By the id of a kind, the rules that may match at it. */
  readonly #open: Compiled<T>[][] = [];

  constructor(index: number, rules: readonly AnyRule[], named: (name: string) => Pattern<T>) {
    this.#index = index;
    this.#rules = rules.map((rule) => ({ rule, pattern: parsePattern(rule.pattern, named) }));
  }

  /** The match of each rule that has one, in the order of the table. */
  all(at: Link<T>): Match<T, Value>[] {
    const matches: Match<T, Value>[] = [];
    for (const rule of this.#rulesFor(at.token.kind)) {
      const match = matchOf<T, Value>(rule, at);
      if (match) matches.push(match);
    }
    return matches;
  }

  /** The match that takes the most tokens. It is worked out once for each link. */
  longest(at: Link<T>): Match<T, Value> | null {
    let best = at.longest[this.#index] as Match<T, Value> | null | undefined;
    if (best !== undefined) return best;
    best = null;
    for (const rule of this.#rulesFor(at.token.kind)) {
      const match = matchOf<T, Value>(rule, at);
      if (match && (!best || match.next.token.start > best.next.token.start)) best = match;
    }
    return (at.longest[this.#index] = best);
  }

  #rulesFor(kind: T['kind']): Compiled<T>[] {
    return (this.#open[kind.id] ??= this.#rules.filter(({ pattern }) => pattern.verdict(kind) !== 'fails'));
  }
}

export interface Language<T extends Token, Tables> {
  /** By the name of their group, which has a capital. A pattern can name only the groups before its own. */
  readonly tables: Tables;
  readonly shorthands: Readonly<Record<string, string>>;
  readonly conditions: Readonly<Record<string, (token: T) => boolean>>;
}

export type Grammar<T extends Token, Tables extends Record<string, readonly AnyRule[]>> = {
  readonly [Name in keyof Tables]: Group<
    T,
    Exclude<ReturnType<Tables[Name][number]['build']>, false | undefined>
  >;
};

export function compile<T extends Token, Tables extends Record<string, readonly AnyRule[]>>({
  tables,
  shorthands,
  conditions,
}: Language<T, Tables>): Grammar<T, Tables> {
  const groups: Record<string, Group<T>> = {};
  const patterns = new Map<string, Pattern<T>>([['any', oneToken(() => true)]]);

  function define(name: string): Pattern<T> {
    const holds = conditions[name];
    const shorthand = shorthands[name];
    if (holds) return condition(({ token }) => holds(token));
    if (shorthand) return parsePattern(shorthand, named);
    return groups[name]?.pattern ?? oneToken(({ roles }) => roles.includes(name));
  }

  function named(name: string): Pattern<T> {
    return patterns.get(name) ?? patterns.set(name, define(name)).get(name)!;
  }

  Object.entries(tables).forEach(([name, rules], index) => (groups[name] = new Group(index, rules, named)));
  return groups as Grammar<T, Tables>;
}
