// A locale's words, made ready for looking up: each table is a trie over the code units of folded spellings.

import { NOTATION_WORDS } from '../syntax/notation-words.js';
import { ENGLISH_WORDS } from './english-words.js';
import type { Spellings, Words } from './locale.js';
import { is, kindOf, type Kind, type Role } from './roles.js';
import { NOTATION, spellingsIn } from './spellings.js';

export interface Entry {
  readonly kind: Kind;
  /** Of a number, or of a place from the end. */
  readonly value: number;
  /** As the locale writes it. */
  readonly spelling: string;
  /** The words that it is among. English gives way to the locale's own. */
  readonly owner: Words;
}

export interface Trie extends Map<number, Trie> {
  entry?: Entry;
}

/** Number words and their endings have tables of their own, since they are looked for only in their own places. */
export interface Lexicon extends Readonly<Record<'words' | 'numbers' | 'ordinalEnding' | 'fromEnd', Trie>> {
  /** The locale's first, then the English ones. */
  readonly entries: readonly Entry[];
  /** Whether the notation's words mean what they do in English, so that the notation reader may read them. */
  readonly keepsNotation: boolean;
}

/** Without letter case, width and accents. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ß/g, 'ss')
    .replace(/’/g, "'");
}

/** The node for a spelling, which is made if it is missing. */
function nodeFor(trie: Trie, spelling: string): Trie {
  let node = trie;
  for (const unit of fold(spelling).split('')) {
    const code = unit.charCodeAt(0);
    node = node.get(code) ?? node.set(code, new Map()).get(code)!;
  }
  return node;
}

/** The roles that follow from how a word is spelled. `others` are in the same list. */
function rolesBySpelling(spelling: string, role: Role, others: readonly string[]): Role[] {
  const takesStop = spelling.includes('.') || others.includes(`${spelling}.`);
  const roles = [
    !NOTATION.test(spelling) && 'prose',
    (role === 'page' || role === 'pages') && takesStop && 'abbreviation',
    spelling === 'z' && 'z',
    spelling === '*' && 'star',
  ] as const;
  return roles.filter((found) => found !== false);
}

function compile(own: Words): Lexicon {
  const tries = { words: new Map(), numbers: new Map(), ordinalEnding: new Map(), fromEnd: new Map() };
  const nodes = new Set<Trie>();
  for (const owner of new Set([own, ENGLISH_WORDS])) {
    for (const [role, lists] of Object.entries(owner) as [keyof Words, Words[keyof Words]][]) {
      const table = role === 'ordinals' ? 'numbers' : role in tries ? (role as 'numbers') : 'words';
      for (const [value, list] of Object.entries<Spellings>(
        typeof lists === 'string' ? [lists] : (lists ?? []),
      )) {
        const spellings = spellingsIn(list);
        for (const spelling of spellings) {
          const node = nodeFor(tries[table], spelling);
          const entry = node.entry ?? { kind: kindOf(), value: +value, spelling, owner };
          // The `um` of Portuguese is 1, and not the English filler.
          const isNumber = owner !== own && nodeFor(tries.numbers, spelling).entry?.owner === own;
          if (entry.owner !== owner || isNumber) continue;
          const roles = new Set([...entry.kind.roles, role, ...rolesBySpelling(spelling, role, spellings)]);
          const parts = [...roles].filter((found) => found in owner);
          if (parts.length > 1 && roles.delete('caution')) roles.add('unsure');
          node.entry = { ...entry, kind: kindOf(...roles) };
          nodes.add(node);
        }
      }
    }
  }
  const keepsNotation = NOTATION_WORDS.every((word) =>
    [tries.words, tries.numbers].every((trie) => {
      const { entry } = nodeFor(trie, word);
      return !entry || entry.owner === ENGLISH_WORDS || entry.kind.roles.join() === word;
    }),
  );
  return { ...tries, entries: Array.from(nodes, ({ entry }) => entry!), keepsNotation };
}

const compiled = /* @__PURE__ */ new WeakMap<Words, Lexicon>();

/** Compiled once for each locale, when it is first needed. */
export function lexiconOf(words: Words): Lexicon {
  return compiled.get(words) ?? compiled.set(words, compile(words)).get(words)!;
}

/** The word for a fix: the locale's first that has no second meaning, or else the English one. */
export function spell(words: Words, role: keyof Words): string {
  return lexiconOf(words).entries.find((entry) => is(entry, role) && !is(entry, 'unsure'))!.spelling;
}
