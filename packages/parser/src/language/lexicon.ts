// A locale's words, made ready for looking up: each table is a trie over the code units of folded spellings.

import { ENGLISH_WORDS } from './english-words.js';
import type { Spellings, Words } from './locale.js';

export type Role = keyof Words;

export interface Entry {
  readonly role: Role;
  readonly value: number;
  /** As the locale writes it. */
  readonly spelling: string;
  /** Outside the notation of a print dialog. */
  readonly isProse: boolean;
  /** A filler too. */
  readonly isOptional: boolean;
}

export interface Trie extends Map<number, Trie> {
  entry?: Entry;
}

/** Number words and their endings have tables of their own, since they are looked for only in their own places. */
export interface Lexicon extends Readonly<Record<'words' | 'numbers' | 'ordinalEnding' | 'fromEnd', Trie>> {
  /** The locale's first, then the English ones. */
  readonly entries: readonly Entry[];
}

/**
 * The words of the notation, and how they may be joined to numbers: `r2`, `p4`, `2to4`, `9odd`. Stored specs use them,
 * so they win over a label that is spelled the same. Every other word gives way to a label.
 */
export const NOTATION =
  /^(first|last|end|z|all|odd|even|step|except|not|pages?|pp?\.?|to|through|and|(pp?|pages?|r|first|last|step)?\d+((to|through|step)\d+){0,2}(odd|even)?)$/;

/** Without letter case, width and accents. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ß/g, 'ss')
    .replace(/’/g, "'");
}

/** `(a|b)c` is `ac` and `bc`. A backslash keeps a parenthesis. */
function expand(pattern: string): string[] {
  const group = /(?<!\\)\(([^(]*?)\)/.exec(pattern);
  if (!group) return [pattern.replace(/\\/g, '')];
  return group[1]!.split('|').flatMap((choice) => expand(pattern.replace(group[0], () => choice)));
}

function compile(own: Words): Lexicon {
  const entries: Entry[] = [];
  const lexicon = {
    words: new Map(),
    numbers: new Map(),
    ordinalEnding: new Map(),
    fromEnd: new Map(),
    entries,
  };
  for (const words of new Set([own, ENGLISH_WORDS])) {
    const earlier = new Set(entries);
    // Fillers come last, so that they meet the other part that a word has.
    const { filler, ...others } = words;
    for (const [role, list] of Object.entries({ ...others, filler }) as [Role, Words[Role]][]) {
      const table = role === 'ordinals' ? 'numbers' : role in lexicon ? (role as 'numbers') : 'words';
      for (const [value, spellings] of Object.entries<Spellings>(
        typeof list === 'string' ? [list] : (list ?? []),
      )) {
        for (const spelling of spellings.trim().split(/,\s+/).filter(Boolean).flatMap(expand)) {
          let node: Trie = lexicon[table];
          for (const unit of fold(spelling).split('')) {
            const code = unit.charCodeAt(0);
            node = node.get(code) ?? node.set(code, new Map()).get(code)!;
          }
          const { entry } = node;
          const isProse = !NOTATION.test(spelling);
          if (!entry)
            entries.push((node.entry = { role, value: +value, spelling, isProse, isOptional: false }));
          else if (role === 'filler' && !earlier.has(entry)) node.entry = { ...entry, isOptional: true };
        }
      }
    }
  }
  return lexicon;
}

const compiled = /* @__PURE__ */ new WeakMap<Words, Lexicon>();

/** Compiled once for each locale, and only when a text has a word in it. */
export function lexiconOf(words: Words): Lexicon {
  return compiled.get(words) ?? compiled.set(words, compile(words)).get(words)!;
}

/** The locale's word for a fix. */
export function spell(words: Words, role: 'last' | 'step'): string {
  return lexiconOf(words).entries.find((entry) => entry.role === role)!.spelling;
}
