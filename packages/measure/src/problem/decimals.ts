// Decimal amounts as whole numbers of a common unit, so that all later arithmetic is exact.
import { reject } from '../error.js';

const MAX_DECIMALS = 6;

/** Float noise near zero, as left by a subtraction such as `1000.1 - 1000`. */
const MIN_NOISE = 5e-11;
/** However large the amount, noise never accounts for a change in the sixth decimal. */
const MAX_NOISE = 4e-7;

/** The fewest decimals that write `value`, float noise aside. Throws unless it is an amount. */
export function decimalsOf(name: string, value: number): number {
  if (!Number.isFinite(value) || value < -MIN_NOISE) reject(name, 'a finite number from 0', value);
  if (Number.isInteger(value)) return 0;
  const noise = Math.min(MAX_NOISE, MIN_NOISE + value * 2 * Number.EPSILON);
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    if (Math.abs(Number(value.toFixed(decimals)) - value) <= noise) return decimals;
  }
  return reject(name, 'a number with at most six decimals', value);
}

/** `value` in units of 10^-decimals. Throws unless that is a safe integer. */
export function toUnits(name: string, value: number, decimals: number): number {
  const own = decimalsOf(name, value);
  // Through the digits, because multiplying a large fraction by a power of ten can land on the wrong integer.
  const digits = own === 0 ? Math.round(value) : Number(value.toFixed(own).replace('.', ''));
  const units = Math.abs(digits * 10 ** (decimals - own));
  if (!Number.isSafeInteger(units)) reject(name, `below 2^53 units of ${1 / 10 ** decimals}`, value);
  return units;
}

/** The number nearest to `units` times 10^-decimals. */
export function fromUnits(units: bigint, decimals: number): number {
  return Number(`${units}e-${decimals}`);
}
