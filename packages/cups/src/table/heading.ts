// What one heading says about its column.
import { isMetric, knownUnit, SHARE, type Unit, unitNamed } from '../amount/unit.js';
import {
  CORRECTION,
  COUNTED,
  FILLER,
  FROM,
  HARMLESS,
  HIGH,
  LOW,
  NAME,
  NUMBER,
  setOf,
  SIZE,
  STOCK,
  SYSTEM,
  TO,
  TOLERANCE,
  toWord,
  UNIT,
  VAGUE,
} from './words.js';

const ROLES = ['name', 'low', 'high', 'size', 'tolerance', 'stock', 'unit'] as const;
export type Role = (typeof ROLES)[number];

/** Of two columns with one role, the surer is used. */
export const SURE = 3;
const LIKELY = 2;
/** The heading has a word that is not known, which may be a unit or may make it something else. */
export const POSSIBLE = 1;
/** Only its unit speaks for it, as in "Plate (kg)". */
const GUESSED = 0.5;

export interface Heading {
  readonly role: Role | undefined;
  readonly sureness: number;
  readonly unit?: Unit | undefined;
  /** In lower case, without accents. */
  readonly words: readonly string[];
}

const SURE_HEADINGS: Readonly<Record<Role, ReadonlySet<string>>> = {
  name: setOf('name cup label'),
  low: setOf('low min minimum'),
  high: setOf('high max maximum'),
  size: setOf('size nominal'),
  tolerance: setOf('tolerance tol ± +- +/-'),
  stock: setOf('stock quantity qty count'),
  unit: setOf('unit units uom'),
};
const WORDS_OF = { tolerance: TOLERANCE, low: LOW, high: HIGH };

const MAX_LENGTH = 200;
/** The split into words would lose the sign of `-tol`. */
const ONE_WAY = /^- ?tol|^tol\w*\.? ?-$/i;
const NOT_A_UNIT = /^(optional|required|abs|absolute|approx\.?|nominal|)$/i;

export function readHeading(cell: string): Heading {
  const text = cell
    .slice(0, MAX_LENGTH)
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^(#|\/\/)\s*(?=\p{L})/u, '');
  const [, head = '', bracketed = ''] = /^([^([]*)(?:[([]([^)\]]*))?/.exec(text) ?? [];
  const label = bracketed
    .replace(/±|\+\/?-/g, '')
    .trim()
    .replace(/^in\s+/i, '');
  const unit = NOT_A_UNIT.test(label) ? undefined : unitNamed(label);

  const tokens = head
    .replace(/\+\/?-|±|plus\W?minus/gi, ' ± ')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})|(?=%)|(?<=%)/gu, ' ')
    .replace(/fl\W*oz/i, 'floz')
    .split(/[\s_.,:/*?]+|-(?=\p{L})/u)
    .filter(Boolean);
  const words = tokens.map(toWord);
  const sure = ROLES.find((role) => SURE_HEADINGS[role].has(head.trim().toLowerCase()));
  // A quantity in millilitres is no count.
  if (sure === 'stock' && unit && knownUnit(unit.label))
    return { role: 'size', sureness: POSSIBLE, unit, words };
  if (sure) return { role: sure, sureness: SURE, unit, words };
  if (ONE_WAY.test(head.trim())) return { role: undefined, sureness: 0, unit, words };
  const heading = { unit, ...readWords(tokens, words, unit), words };
  return { ...heading, unit: heading.unit && inSystem(heading.unit, tokens) };
}

/** The pint of "UK pints" is not the one that is known, so it must not convert. */
function inSystem(unit: Unit, tokens: readonly string[]): Unit {
  const system = tokens.find((token) => SYSTEM.has(toWord(token)));
  const differs = system && (unit.kind === 'volume' ? !isMetric(unit) : /^troy$/i.test(system));
  return differs ? unitNamed(`${system} ${unit.label}`) : unit;
}

/** The role of a heading that is not one of the sure ones. `tokens` are its `words` as they were written. */
function readWords(
  tokens: readonly string[],
  words: readonly string[],
  bracketed: Unit | undefined,
): Omit<Heading, 'words'> {
  const none = { role: undefined, sureness: 0, unit: bracketed };
  if (isHarmless(words)) return none;
  const last = words.length - 1;
  // "In" is an inch only at the end, as in "size in", and "cup" is a unit only after another word.
  const isFiller = (word: string, i: number): boolean =>
    word === 'in' ? i < last : word === 'cup' ? i === 0 || words[i - 1] === 'per' : FILLER.has(word);
  const kept = tokens
    .map((token, i) => ({ token, word: words[i]! }))
    .filter(({ word }, i) => !isFiller(word, i));
  const has = (set: ReadonlySet<string>): boolean => kept.some(({ word }) => set.has(word));
  const others = (...sets: ReadonlySet<string>[]): typeof kept =>
    kept.filter(({ word }) => !sets.some((set) => set.has(word)));

  if (last === 0 && FROM.has(words[0]!)) return { role: 'low', sureness: POSSIBLE };
  if (last === 0 && TO.has(words[0]!)) return { role: 'high', sureness: POSSIBLE };
  if (NAME.has(words[last]!)) return { role: 'name', sureness: LIKELY };
  if (has(STOCK) && others(STOCK, NUMBER, HIGH, UNIT, COUNTED).length === 0)
    return { role: 'stock', sureness: LIKELY };
  if (has(UNIT) && others(UNIT, SIZE, VAGUE).length === 0 && (UNIT.has(words[last]!) || words[1] === 'of')) {
    return { role: 'unit', sureness: LIKELY };
  }

  const roles = (['tolerance', 'low', 'high'] as const).filter((role) => has(WORDS_OF[role]));
  const rest = others(TOLERANCE, LOW, HIGH, SIZE, VAGUE);
  const named = rest.findLast(({ token }) => knownUnit(token));
  const unit = named ? knownUnit(named.token) : bracketed;
  const unknown = rest.filter((item) => item !== named);
  if (roles.length > 1 || unknown.length > 1 || unknown.some(({ word }) => !/^\p{L}+$/u.test(word)))
    return none;
  const role = roles[0] ?? 'size';
  const isNamed = roles.length > 0 || has(SIZE);
  const [extra] = unknown;
  if (!isNamed) {
    const measures = unit && unit.kind !== SHARE && knownUnit(unit.label);
    const isSize = extra ? measures && !CORRECTION.has(extra.word) : has(VAGUE) || measures;
    return isSize ? { role, sureness: extra ? GUESSED : POSSIBLE, unit } : { ...none, unit };
  }
  if (!extra) return { role, sureness: LIKELY, unit };
  if (role === 'tolerance' && (unit ?? CORRECTION.has(extra.word))) return none;
  // A word before it says whose size it is, and one after it is its unit.
  const isUnit = !unit && (extra === kept.at(-1) || role === 'tolerance');
  return { role, sureness: POSSIBLE, unit: isUnit ? unitNamed(extra.token) : unit };
}

/** The last word decides: a "stock no." is harmless, but not a "part count", nor "left in box". */
export function isHarmless(words: readonly string[]): boolean {
  if (words.some((word) => /^(price|cost)$/.test(word))) return true;
  const [last = '', before = ''] = words.toReversed();
  if (before !== '' && NUMBER.has(last)) return true;
  if (/^(in|on|per)$/.test(before)) return false;
  return says({ words }, STOCK, TOLERANCE, SIZE) ? HARMLESS.has(last) : says({ words }, HARMLESS);
}

export function says({ words }: Pick<Heading, 'words'>, ...sets: ReadonlySet<string>[]): boolean {
  return words.some((word) => sets.some((set) => set.has(word)));
}

/** Whether a column of numbers with this heading would change the sizes. */
export function speaksOfTolerance(heading: Heading): boolean {
  const isOneWay = (word: string): boolean => /^tol(erance)?[-+]$|^[-+]tol/.test(word);
  return says(heading, TOLERANCE, CORRECTION) || heading.words.some(isOneWay);
}

/** A weight, a length or the like, where an "amount" may as well be a count. */
export function namesQuantity({ words }: Heading): boolean {
  return says({ words }, SIZE) || words.every((word) => word !== 'cups' && knownUnit(word));
}
