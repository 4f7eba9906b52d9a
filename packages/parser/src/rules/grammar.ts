import { compile, type Grammar as Compiled } from '../matcher/group.js';
import { GAPS, type Token } from '../tokens/token.js';
import { ASIDES } from './asides.js';
import { DOUBTS } from './doubts.js';
import { MISTAKES } from './mistakes.js';
import { PAGES, STARTS } from './pages.js';
import { PARTS } from './parts.js';
import { COUNTS, FILTERS, ITEMS, PHRASES, RANGES, WHOLES } from './phrases.js';
import { SHORTHANDS } from './shorthands.js';
import { TRAPS } from './traps.js';

/** Each list of rules, under its name in patterns. A pattern can name only the lists before its own. */
export const TABLES = {
  Page: PAGES,
  Start: STARTS,
  Filter: FILTERS,
  Count: COUNTS,
  Range: RANGES,
  Whole: WHOLES,
  Phrase: PHRASES,
  Item: ITEMS,
  Part: PARTS,
  Trap: TRAPS,
  Doubt: DOUBTS,
  Mistake: MISTAKES,
  Aside: ASIDES,
};

type Grammar = Compiled<Token, typeof TABLES>;

let compiled: Grammar | undefined;

/** Compiled when a text first goes beyond the notation. */
export function grammar(): Grammar {
  return (compiled ??= compile({ tables: TABLES, shorthands: SHORTHANDS, conditions: GAPS }));
}
