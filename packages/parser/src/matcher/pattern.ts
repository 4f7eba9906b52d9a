// Patterns over tokens. Nothing here knows of pages.
//
//   dash      a token with this role, or a shorthand     a b        one after the other
//   Range     the longest match of this group's rules    a | b      the first that fits
//   tight     a condition on the next token              a? a* a+   as many as there are, never given back
//   any       any token
//   n:a       gives `build` what the group `a` built,    &a  !a     `a` comes next, or does not; it is not taken
//             or else the first token of `a`             <a         the token before has a role that `a` can start with
//   at=a      gives `build` all tokens of `a`
//   isX@a     gives `build` true if `a` is there
//
// No rule refers to its own group and repeats have a limit, so matching takes linear time.

import type { Capture, Link, Token } from './chart.js';

/** More than any phrase needs. */
const MAX_REPEATS = 60;

type Kind = Token['kind'];

/**
 * What a pattern does at a token, as far as the token's kind tells. One that `passes` matches and takes nothing, and
 * one that `looks` does so or fails. Most tries are settled by this alone.
 */
type Verdict = 'fails' | 'passes' | 'takes it' | 'looks' | 'depends';

/** Gives the link after what it has taken, and adds its captures to those under way. */
type Take<T extends Token> = (at: Link<T>) => Link<T> | undefined;

export class Pattern<T extends Token> {
  readonly #verdicts: Verdict[] = [];

  constructor(
    readonly judge: (kind: Kind) => Verdict,
    readonly tryAt: Take<T>,
    /** What `n:` gives for it. */
    readonly valueAt: (at: Link<T>) => unknown = ({ token }) => token,
  ) {}

  verdict(kind: Kind): Verdict {
    return (this.#verdicts[kind.id] ??= this.judge(kind));
  }

  take(at: Link<T>): Link<T> | undefined {
    const verdict = this.verdict(at.token.kind);
    if (verdict === 'fails') return undefined;
    return verdict === 'passes' ? at : verdict === 'takes it' ? at.next : this.tryAt(at);
  }
}

export function oneToken<T extends Token>(fits: (kind: Kind) => boolean): Pattern<T> {
  return new Pattern(
    (kind) => (fits(kind) ? 'takes it' : 'fails'),
    (at) => at.next,
  );
}

export function condition<T extends Token>(
  holds: (at: Link<T>) => unknown,
  judge: (kind: Kind) => Verdict = () => 'looks',
): Pattern<T> {
  return new Pattern(judge, (at) => (holds(at) ? at : undefined));
}

function takesNothing(verdict: Verdict): boolean {
  return verdict === 'passes' || verdict === 'looks';
}

function sequence<T extends Token>(patterns: readonly Pattern<T>[]): Pattern<T> {
  const judge = (kind: Kind): Verdict => {
    const verdicts = patterns.map((pattern) => pattern.verdict(kind));
    const first = verdicts.find((verdict) => !takesNothing(verdict));
    if (first) return first === 'fails' ? first : 'depends';
    return verdicts.includes('looks') ? 'looks' : 'passes';
  };
  return new Pattern(judge, (first) => {
    const { captures } = first.source;
    const { length } = captures;
    let at: Link<T> | undefined = first;
    for (let i = 0; at && i < patterns.length; i++) at = patterns[i]!.take(at);
    while (!at && captures.length > length) captures.pop();
    return at;
  });
}

function choice<T extends Token>(patterns: readonly Pattern<T>[]): Pattern<T> {
  const judge = (kind: Kind): Verdict => {
    const open = patterns.map((pattern) => pattern.verdict(kind)).filter((verdict) => verdict !== 'fails');
    if (open[0] !== 'looks') return open[0] ?? 'fails';
    return open.every(takesNothing) ? 'looks' : 'depends';
  };
  return new Pattern(judge, (at) => {
    let end: Link<T> | undefined;
    for (let i = 0; !end && i < patterns.length; i++) end = patterns[i]!.take(at);
    return end;
  });
}

function repeated<T extends Token>(pattern: Pattern<T>, most: number): Pattern<T> {
  const judge = (kind: Kind): Verdict => {
    const verdict = pattern.verdict(kind);
    return verdict === 'fails' ? 'passes' : verdict === 'takes it' && most > 1 ? 'depends' : verdict;
  };
  return new Pattern(judge, (at) => {
    for (let left = most, end; left > 0 && (end = pattern.take(at)); left--) at = end;
    return at;
  });
}

function lookahead<T extends Token>(pattern: Pattern<T>, isWanted: boolean): Pattern<T> {
  return condition(
    (at) => !!pattern.take(at) === isWanted,
    (kind) => {
      const verdict = pattern.verdict(kind);
      if (verdict === 'looks' || verdict === 'depends') return 'looks';
      return (verdict !== 'fails') === isWanted ? 'passes' : 'fails';
    },
  );
}

function captured<T extends Token>(label: string, pattern: Pattern<T>, read: Capture<T>['read']): Pattern<T> {
  const judge = (kind: Kind): Verdict => {
    const verdict = pattern.verdict(kind);
    return verdict === 'fails' ? verdict : takesNothing(verdict) ? 'looks' : 'depends';
  };
  return new Pattern(judge, (from) => {
    const to = pattern.take(from);
    if (to) from.source.captures.push({ label, read, from, to });
    return to;
  });
}

/** `prefix` is an operator, or a label with its sign. */
function prefixed<T extends Token>(prefix: string, pattern: Pattern<T>): Pattern<T> {
  if (prefix === '&' || prefix === '!') return lookahead(pattern, prefix === '&');
  if (prefix === '<') return condition(({ previous }) => pattern.verdict(previous.kind) !== 'fails');
  if (prefix.endsWith('@')) return captured(prefix.slice(0, -1), pattern, () => true);
  return captured(
    prefix.slice(0, -1),
    pattern,
    prefix.endsWith(':') ? pattern.valueAt : (from, to) => from.upTo(to),
  );
}

export function parsePattern<T extends Token>(
  source: string,
  named: (name: string) => Pattern<T>,
): Pattern<T> {
  const words = source.match(/\w+[:=@]?|\S/g) as string[];

  function term(): Pattern<T> {
    const word = words.shift()!;
    if (/^[&!<]|[:=@]$/.test(word)) return prefixed(word, term());
    return word === '(' ? alternatives() : named(word);
  }

  function repeatedTerm(): Pattern<T> {
    const pattern = term();
    if (!/^[?*+]$/.test(words[0] ?? '')) return pattern;
    const sign = words.shift();
    const more = repeated(pattern, sign === '?' ? 1 : MAX_REPEATS);
    return sign === '+' ? sequence([pattern, more]) : more;
  }

  function alternatives(): Pattern<T> {
    const patterns: Pattern<T>[] = [];
    do {
      const terms: Pattern<T>[] = [];
      while (words[0] && words[0] !== '|' && words[0] !== ')') terms.push(repeatedTerm());
      patterns.push(terms.length === 1 ? terms[0]! : sequence(terms));
    } while (words.shift() === '|');
    return patterns.length === 1 ? patterns[0]! : choice(patterns);
  }

  return alternatives();
}
