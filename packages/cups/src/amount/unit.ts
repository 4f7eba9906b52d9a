import Fraction from 'fraction.js';

export interface Unit {
  /** As it was written. */
  readonly label: string;
  /** Units convert if their kinds are equal. An unknown unit is a kind of its own, in quotation marks. */
  readonly kind: string;
  /** Its exact size in millilitres, grams, millimetres, ohms, farads or henries. */
  readonly ratio: Fraction;
}

/** The kind of `%`, which only a tolerance can be in. */
export const SHARE = 'share';

const ONE = new Fraction(1);
// The US gallon is 231 cubic inches, and the inch and the pound are defined in metric units.
const INCH = new Fraction('25.4');
const GALLON = INCH.div(10).pow(3).mul(231);
const POUND = new Fraction('453.59237');

/** The names are in lower case and singular, without spaces or points. */
const KNOWN: readonly (readonly [kind: string, ratio: Fraction | string, names: string])[] = [
  ['volume', '0.001', 'μl ul microliter mm3'],
  ['volume', '1', 'ml milliliter cc ccm cm3'],
  ['volume', '10', 'cl centiliter'],
  ['volume', '100', 'dl deciliter'],
  ['volume', '1000', 'l ltr liter dm3'],
  ['volume', '100000', 'hl hectoliter'],
  ['volume', '1000000', 'm3'],
  ['volume', GALLON.div(768), 'tsp teaspoon'],
  ['volume', GALLON.div(256), 'tbsp tbs tbl tablespoon'],
  ['volume', GALLON.div(128), 'floz fluidounce'],
  ['volume', GALLON.div(16), 'cup'],
  ['volume', GALLON.div(8), 'pt pint'],
  ['volume', GALLON.div(4), 'qt quart'],
  ['volume', GALLON, 'gal gallon'],
  ['mass', '0.000001', 'μg ug mcg microgram'],
  ['mass', '0.001', 'mg milligram'],
  ['mass', '1', 'g gram'],
  ['mass', '1000', 'kg kilo kilogram'],
  ['mass', '1000000', 'tonne'],
  ['mass', POUND.div(16), 'oz ounce'],
  ['mass', POUND, 'lb pound'],
  ['length', '0.000001', 'nm nanometer'],
  ['length', '0.001', 'μm um micron micrometer'],
  ['length', '1', 'mm millimeter'],
  ['length', '10', 'cm centimeter'],
  ['length', '100', 'dm decimeter'],
  ['length', '1000', 'm meter'],
  ['length', '1000000', 'km kilometer'],
  ['length', INCH.div(1_000_000), 'μin uin microinch'],
  ['length', INCH.div(1000), 'thou'],
  ['length', INCH, 'in inch inches " ” ′′'],
  ['length', INCH.mul(12), "ft foot feet ' ′"],
  ['length', INCH.mul(36), 'yd yard'],
  [SHARE, '0.01', '% pct percent'],
  [SHARE, '0.001', '‰'],
  [SHARE, '0.000001', 'ppm'],
];

const BY_NAME = new Map(
  KNOWN.flatMap(([kind, ratio, names]) =>
    names.split(' ').map((name) => [name, { kind, ratio: new Fraction(ratio) }] as const),
  ),
);

/** The prefixes of ohms, farads and henries, in which case matters: mΩ is not MΩ. */
const POWERS: Record<string, number> = { p: -12, n: -9, u: -6, μ: -6, m: -3, k: 3, K: 3, M: 6, G: 9 };
const ELECTRIC = /^([pnuμmkKMG]?) ?(Ω|[Oo]hms?|(?<=[pnuμm])[FH])$/;

function electricUnit(label: string): Unit | undefined {
  const [, prefix = '', base] = ELECTRIC.exec(label.normalize('NFKC')) ?? [];
  if (!base) return undefined;
  const kind = { F: 'capacitance', H: 'inductance' }[base] ?? 'resistance';
  return { label, kind, ratio: new Fraction(10).pow(POWERS[prefix] ?? 0) };
}

/** The letter of a resistor's `220R`, `4k7` or `1M`. Plain numbers beside it are ohms. */
export function codeUnit(letter: string): Unit {
  return { label: letter, kind: 'resistance', ratio: new Fraction(10).pow(POWERS[letter] ?? 0) };
}

export function isCode(unit: Unit | undefined): boolean {
  return unit?.kind === 'resistance' && /^[RkKM]$/.test(unit.label);
}

export function isUnknown({ kind }: Unit): boolean {
  return kind.startsWith('"');
}

export function isMetric({ ratio }: Unit): boolean {
  return /^10*$/.test(`${ratio.n * ratio.d}`);
}

/** Each is a small unit with a careless capital, or else just what it says. So it converts to nothing. */
const TWO_WAYS = /^(M[glm]|Nm)(?=(s|\^?3)?\.?$)/;
const AS_WRITTEN: Readonly<Record<string, string>> = {
  Mg: 'megagrams',
  Ml: 'megalitres',
  Mm: 'megametres',
  Nm: 'newton metres',
};

/** What to add to a message that two units do not convert. */
export function hintFor(...units: Unit[]): string {
  const symbol = units.map(({ label }) => TWO_WAYS.exec(label.normalize('NFKC'))?.[0]).find(Boolean);
  if (symbol)
    return `; ${symbol} could be ${AS_WRITTEN[symbol]!}, so write ${symbol.toLowerCase()} if that is meant`;
  return units.some(({ label }) => /^(oz|ounce)/i.test(label)) ? '; a fluid ounce is fl oz' : '';
}

export function knownUnit(label: string): Unit | undefined {
  const written = label.normalize('NFKC');
  if (TWO_WAYS.test(written)) return { label, kind: written.replace(/s?\.?$/, ''), ratio: ONE };
  const name = written
    .toLowerCase()
    .replace(/^u\.?s\.?\s|[\s.^-]/g, '')
    .replace(/(lit|met)re/, '$1er')
    .replace('gramme', 'gram');
  // Not after one letter: ms is no length.
  const known = BY_NAME.get(name) ?? BY_NAME.get(name.replace(/(?<=..)s$/, ''));
  return known ? { label, ...known } : electricUnit(label);
}

/** Unknown words are the same in any case and number, but mW is not MW, nor a t a T. */
export function unitNamed(label: string): Unit {
  // Too short to be known in a heading or a cell of its own.
  if (/^c\.?$/.test(label)) return { ...knownUnit('cup')!, label };
  const name = label.normalize('NFKC').replace(/\s|\.$/g, '');
  const word = name.length < 3 ? name : name.replace(/(?!^M)[^]/g, (letter) => letter.toLowerCase());
  return (
    knownUnit(label) ?? { label, kind: `"${word.replace(/(?<=.[cs]h|.x)es$|(?<=...)s$/, '')}"`, ratio: ONE }
  );
}

const MORE_AMOUNT = /\b(dozen|hundred|thousand|million|max|maximum|minimum|approx|ish|or|and|plus)s?\b/i;

/** Whether the text after a number can be a unit, rather than more of the amount or a slip. */
export function looksLikeUnit(text: string): boolean {
  if (MORE_AMOUNT.test(text)) return false;
  return /^[\p{L}\p{Sc}°][\p{L}\p{M}\p{Sc}°²³/. ]{0,23}$/u.test(text) || knownUnit(text) !== undefined;
}

export function sameUnit(a: Unit | undefined, b: Unit | undefined): boolean {
  return a && b ? a.kind === b.kind && a.ratio.equals(b.ratio) : a === b;
}

/** For units of one kind, or none. */
export function convert(value: Fraction, from: Unit | undefined, to: Unit | undefined): Fraction {
  return from && to && !sameUnit(from, to) ? value.mul(from.ratio).div(to.ratio) : value;
}
