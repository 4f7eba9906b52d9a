import Fraction from 'fraction.js';
import { badAmount, quote, Unsettled, type Where } from '../error.js';
import { decimalMarkOf, type Marks, readsBothWays } from './marks.js';

export const MILLION = 1_000_000n;

const FRACTION = /^\+?(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)/;
const DECIMAL = /^\+?((?:\d(?:[\d.,]|['\s](?=\d))*|[.,]\d+))(?:e([-+]?\d\d?))?/i;
/** Groups of three, or the lakhs and crores of India. */
const GROUPS = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/**
 * The same amount in ASCII digits and signs. Unicode's own normal forms will not do: they turn 1½ into 11⁄2, and
 * 10² into 102.
 */
export function toPlainDigits(text: string): string {
  if (/^[\d.,]*$/.test(text)) return text;
  return (
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
      .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[⁄∕]/g, '/')
      .replace(/\p{Dash}/gu, '-')
      .replace(/’/g, "'")
      // As a range, 1-1/2 would run backwards.
      .replace(
        /(?<![\d.,/])([1-9]\d*)- ?(?=(\d+)\/(\d+))/g,
        (all, whole: string, top: string, bottom: string) =>
          Number(top) < Number(bottom) ? `${whole} ` : all,
      )
      .trim()
  );
}

export function sumOf(values: readonly Fraction[]): Fraction {
  return values.reduce((sum, value) => sum.add(value), new Fraction(0));
}

/** As in `25O` or `1o5`. The letters would otherwise pass for a unit. */
export function hasLetterForDigit(text: string): boolean {
  return /^[\d.,]+[OoI]+(?!\p{L})/u.test(text);
}

/** The number that plain text starts with, and what follows it. Undefined if it starts with none. */
export function readNumber(
  text: string,
  where: Where,
  marks: Marks,
): [value: Fraction, rest: string] | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [all, whole, top, bottom] = fraction;
    if (BigInt(bottom!) === 0n) throw badAmount(where, `${quote(all)} divides by zero`);
    const part = new Fraction(BigInt(top!), BigInt(bottom!));
    if (whole !== undefined && part.gte(1)) return undefined;
    return [part.add(BigInt(whole ?? 0)), text.slice(all.length)];
  }
  const [all, digits, exponent] = DECIMAL.exec(text) ?? [];
  if (all === undefined || digits === undefined) return undefined;
  const mark = readsBothWays(digits) && !exponent ? settleMark(digits, where, marks) : decimalMarkOf(digits);
  if (mark && mark === marks.stray) {
    const advice = 'use one decimal mark throughout, and no thousands separators';
    throw badAmount(where, `${quote(all)} has another decimal mark than most of the cups; ${advice}`);
  }
  const [whole = '', decimals = ''] = mark ? digits.split(mark) : [digits];
  if (/\D/.test(decimals) || (/\D/.test(whole) && !GROUPS.test(whole))) return undefined;
  if (!marks.spacesGroup && !mark && /^\d+([ \t\r\n][1-9]\d\d)+$/.test(whole)) {
    const advice = `write ${whole.replace(/\s/g, '')} if it is one`;
    throw badAmount(where, `${quote(whole)} could be one number or several; ${advice}`);
  }
  const shift = Number(exponent ?? 0) - decimals.length;
  const [units, power] = [BigInt(whole.replace(/\D/g, '') + decimals), 10n ** BigInt(Math.abs(shift))];
  const value = shift < 0 ? new Fraction(units, power) : new Fraction(units * power);
  return [withoutNoise(value, all, where), text.slice(all.length)];
}

/** The decimal mark of a number such as `1,250`, or undefined if its mark sets off thousands. */
function settleMark(digits: string, where: Where, marks: Marks): string | undefined {
  const mark = digits.includes(',') ? ',' : '.';
  if (marks[mark]) return marks[mark] === 'decimal' ? mark : undefined;
  const advice = `write ${digits.replace(mark, '')} or ${digits}0`;
  const problem = `${quote(digits)} could have a thousands separator or a decimal mark; ${advice}`;
  throw new Unsettled('bad-amount', problem, where);
}

/** A spreadsheet's 0.30000000000000004 is float noise. Its 0.333333333333333 is neither a third nor meant as it is. */
function withoutNoise(value: Fraction, text: string, where: Where): Fraction {
  if (MILLION % value.d === 0n) return value;
  const rounded = value.round(6);
  const noise = value.sub(rounded).abs();
  if (noise.mul(10n ** 14n).lte(value)) return rounded;
  const advice = 'round it, or write a fraction such as 1/3';
  throw badAmount(where, `${quote(text)} has more than six decimals; ${advice}`);
}
