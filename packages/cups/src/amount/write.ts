import type Fraction from 'fraction.js';
import { isCode, type Unit } from './unit.js';

/** Past these, a decimal or a fraction is exact but tells a reader nothing. */
const MAX_PLACES = 9;
const MAX_DENOMINATOR = 1000n;

/** Units that are written out, and so have a plural. */
const WORD = /^(cup|pint|quart|gallon|ounce|pound|yard|\w*(spoon|lit(er|re)|met(er|re)|gram))s?$/;

/** The value cut to that many decimals, without trailing zeros. */
export function toDecimal({ n, d }: Fraction, places: number): string {
  const digits = `${(n * 10n ** BigInt(places)) / d}`.padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}

/** The nearest number. Dividing one number by another would round three times. */
export function toNumber(value: Fraction): number {
  return Number(toDecimal(value, 40));
}

/** A value of 0 or more: exact where that is legible, and otherwise rounded, after a `≈`. */
function writeNumber(value: Fraction, preferFraction = false): string {
  const isDecimal = 10n ** BigInt(MAX_PLACES) % value.d === 0n;
  if (value.d <= MAX_DENOMINATOR && (preferFraction || !isDecimal)) return value.toFraction(true);
  if (isDecimal) return toDecimal(value, MAX_PLACES);
  return `≈${value.lt(1) ? Number(toNumber(value).toPrecision(6)) : toDecimal(value.round(6), 6)}`;
}

export function withUnit(text: string, unit: Unit | undefined, value?: Fraction): string {
  if (!unit) return text;
  const word = value && WORD.exec(unit.label)?.[1];
  const label = word ? word + (value.gt(1) ? 's' : '') : unit.label;
  return /^[%‰"”″'′]$/.test(label) || isCode(unit) ? text + label : `${text} ${label}`;
}

/** One amount, or two with a dash between. Spaces keep the dash apart from a fraction or a unit. */
export function joinLines(low: string, high: string): string {
  return low === high ? low : [low, high].join(/[ /]/.test(low) ? ' - ' : '-');
}

/** An amount that was worked out, in the style of those that were written. */
export function writeAmount(
  low: Fraction,
  high: Fraction,
  unit: Unit | undefined,
  preferFraction: boolean,
): string {
  return withUnit(joinLines(writeNumber(low, preferFraction), writeNumber(high, preferFraction)), unit, high);
}
