import type { Words } from './locale.js';

/** A part that a token can play, and a name in the patterns of the rules. Each key of `Words` is one. */
export type Role =
  | keyof Words
  /** A number is in `digits`, is `spelled`, or is neither, as `3.0` is. */
  | 'number'
  | 'digits'
  | 'spelled'
  | 'ordinal'
  /** The `fromEnd` that starts with "to", and so may as well be a range. */
  | 'toLast'
  /** The `fromEnd` that says so in full: `from the end`. */
  | 'fromTheEnd'
  /** A word that is among `caution` and has another part too, which the rules may doubt. */
  | 'unsure'
  | 'label'
  /** Whatever has no other role. It may be a `word`, and that may be one `withDigit`, such as `A4`. */
  | 'unknown'
  | 'word'
  | 'withDigit'
  /** A sign that lacks the other of its pair. */
  | 'lone'
  /** Outside the notation of a print dialog. */
  | 'prose'
  /** A word for "page" that may take a full stop. */
  | 'abbreviation'
  /** `r2`, `R2`, `z` and `*` */
  | 'r'
  | 'capitalR'
  | 'z'
  | 'star'
  /** Signs */
  | 'comma'
  | 'line'
  | 'dash'
  | 'doubleDash'
  | 'enDash'
  | 'colon'
  | 'ellipsis'
  | 'dot'
  | 'bang'
  | 'hash'
  | 'plus'
  | 'slash'
  | 'open'
  | 'close'
  | 'slice'
  | 'unclosed'
  /** Before the first token, and the last token. */
  | 'bof'
  | 'eof';

/** All the parts that one token can play. There is one object for each combination. */
export interface Kind {
  readonly roles: readonly Role[];
  /** A small number, by which the matcher looks up what can start with it. */
  readonly id: number;
}

const kinds = /* @__PURE__ */ new Map<string, Kind>();

export function kindOf(...roles: Role[]): Kind {
  const key = roles.join();
  return kinds.get(key) ?? kinds.set(key, { roles, id: kinds.size }).get(key)!;
}

export function is(token: { readonly kind: Kind } | undefined, role: Role): boolean {
  return token?.kind.roles.includes(role) ?? false;
}
