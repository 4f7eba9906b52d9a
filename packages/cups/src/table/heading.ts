// What one heading says about its column.
import { knownUnit, SHARE, type Unit, unitNamed } from '../amount/unit.js';

export type Role = 'name' | 'low' | 'high' | 'size' | 'tolerance' | 'stock' | 'unit';

/** Of two columns with one role, the surer is used. */
export const SURE = 3;
const LIKELY = 2;
/** The heading has a word that is not known, which may be a unit or may make it something else. */
export const POSSIBLE = 1;

export interface Heading {
  readonly role: Role | undefined;
  readonly sureness: number;
  readonly unit?: Unit | undefined;
  /** In lower case, without accents. */
  readonly words: readonly string[];
}

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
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

const NAME = setOf('name names item description bezeichnung nom nombre nome');
const LOW = setOf('low lower lowest min minimum lo');
const HIGH = setOf('high higher upper highest max maximum hi');
const SIZE = setOf(
  'size sizes nominal volume vol capacity weight mass length thickness height width diameter resistance dose ' +
    'grosse groesse volumen gewicht lange dicke taille tamano',
);
/** These name the size only if nothing else does: an amount may as well be a count. */
const VAGUE = setOf('amount value measure measurement menge wert');
const TOLERANCE = setOf('tolerance tolerances tol ± uncertainty accuracy toleranz tolerancia tolleranza');
const STOCK = setOf(
  'stock instock quantity quantities qty count pcs pieces available avail inventory hand onhand have owned copies ' +
    'uses anzahl bestand stuck quantite cantidad quantita',
);
const UNIT = setOf('unit units uom einheit unite unidad');
const FILLER = setOf('of the per each on line limit bound cup');
const COUNTED = setOf('cups item items total');
const NUMBER = setOf('no nr num number #');
/** Words of columns that cannot bear on the answer, whatever their cells look like. */
const HARMLESS = setOf(
  'price cost id sku code serial ref reference part index row note notes comment comments remark remarks colour color ' +
    'material brand maker supplier location shelf drawer bin box slot room year date class grade rating order temp ' +
    'temperature category type group lot batch',
);
/** Words of columns that change the sizes in a way that no role covers. */
const CORRECTION = setOf(
  'deviation dev error offset correction variance variation spread precision margin plus minus abweichung',
);

const MAX_LENGTH = 200;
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
  const words = tokens.map((token) =>
    token.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace('ß', 'ss'),
  );
  const sure = (Object.keys(SURE_HEADINGS) as Role[]).find((role) =>
    SURE_HEADINGS[role].has(head.trim().toLowerCase()),
  );
  // A quantity in millilitres is no count.
  if (sure === 'stock' && unit && knownUnit(unit.label))
    return { role: 'size', sureness: POSSIBLE, unit, words };
  if (sure) return { role: sure, sureness: SURE, unit, words };
  return { unit, ...readWords(tokens, words, unit), words };
}

function readWords(
  tokens: readonly string[],
  words: readonly string[],
  bracketed: Unit | undefined,
): Omit<Heading, 'words'> {
  const none = { role: undefined, sureness: 0 };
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

  if (NAME.has(words[last]!)) return { role: 'name', sureness: LIKELY };
  if (has(STOCK) && others(STOCK, NUMBER, HIGH, UNIT, COUNTED).length === 0)
    return { role: 'stock', sureness: LIKELY };
  if (has(UNIT) && others(UNIT, SIZE, VAGUE).length === 0 && (UNIT.has(words[last]!) || words[1] === 'of')) {
    return { role: 'unit', sureness: LIKELY };
  }

  const roles = (
    [
      ['tolerance', TOLERANCE],
      ['low', LOW],
      ['high', HIGH],
    ] as const
  ).filter(([, set]) => has(set));
  const rest = others(TOLERANCE, LOW, HIGH, SIZE, VAGUE);
  const named = rest.findLast(({ token }) => knownUnit(token));
  const unit = named ? knownUnit(named.token) : bracketed;
  const unknown = rest.filter((item) => item !== named);
  if (roles.length > 1 || unknown.length > 1 || unknown.some(({ word }) => !/^\p{L}+$/u.test(word)))
    return none;
  const role = roles[0]?.[0] ?? 'size';
  const isNamed = roles.length > 0 || has(SIZE);
  const [extra] = unknown;
  if (!extra) {
    if (isNamed) return { role, sureness: LIKELY, unit };
    return has(VAGUE) || (unit && unit.kind !== SHARE && knownUnit(unit.label))
      ? { role, sureness: POSSIBLE, unit }
      : { ...none, unit };
  }
  if (!isNamed || (role === 'tolerance' && (unit ?? CORRECTION.has(extra.word)))) return none;
  // A word before it says whose size it is, and one after it is its unit.
  const isUnit = !unit && (extra === kept.at(-1) || role === 'tolerance');
  return { role, sureness: POSSIBLE, unit: isUnit ? unitNamed(extra.token) : unit };
}

/** The last word decides: a "stock no." is harmless, but not a "part count", nor a "count per box". */
export function isHarmless(words: readonly string[]): boolean {
  if (words.some((word) => /^(price|cost)$/.test(word))) return true;
  const [last = '', before = ''] = words.toReversed();
  if (before !== '' && NUMBER.has(last)) return true;
  if (!words.some((word) => STOCK.has(word) || TOLERANCE.has(word) || SIZE.has(word)))
    return words.some((word) => HARMLESS.has(word));
  return HARMLESS.has(last) && !/^(in|on|per)$/.test(before);
}

/** Whether a column of numbers with this heading would change the sizes. */
export function speaksOfTolerance({ words }: Heading): boolean {
  return words.some(
    (word) => TOLERANCE.has(word) || CORRECTION.has(word) || /^tol(erance)?[-+]$|^[-+]tol/.test(word),
  );
}

export function speaksOfUnits({ words }: Heading): boolean {
  return words.some((word) => UNIT.has(word));
}
