// One number with its unit, which is the part that ranges and tolerances are made of.
import Fraction from 'fraction.js';
import { attempt, badAmount, quote, type Where } from '../error.js';
import type { Marks } from './marks.js';
import { hasLetterForDigit, readNumber, toPlainDigits } from './number.js';
import { codeUnit, convert, isMetric, looksLikeUnit, type Unit, unitNamed } from './unit.js';
import { withUnit } from './write.js';

/** A flag, a field or a cell. */
export interface Field {
  readonly text: string;
  readonly where: Where;
  /** The unit of a number that names none. */
  readonly unit?: Unit | undefined;
}

export interface Quantity {
  readonly value: Fraction;
  readonly unit: Unit | undefined;
  readonly text: string;
}

const MAX_LENGTH = 150;
const PLAIN = /^(\d{1,15})(?:\.(\d{1,6}))?$/;
const RESISTOR = /^(?:(\d+(?=.\d\d?$)|(?=R))([RkKM])(\d{1,4})|([\d.,]+)([RkKM]| k))$/;
/** The apostrophe of `1'250` sets off thousands. */
const TWO_PARTS = /^([\d ./]+(?:\p{L}+\.?|′|'(?!\d{3}))) ?(\+|plus|and)? *(\d.*)$/u;

export function plainText({ text, where }: Field): string {
  if (text.length > MAX_LENGTH) throw badAmount(where, `${quote(text)} is too long to be an amount`);
  if (text.trim() === '') throw badAmount(where, 'the amount is missing');
  return toPlainDigits(text);
}

export function readQuantity(field: Field, marks: Marks): Quantity {
  const { text, where } = field;
  // A short cut for most cells. A property test holds it equal to the rest.
  const [, whole, decimals = ''] = PLAIN.exec(text) ?? [];
  if (whole && (decimals === '' || marks['.'] === 'decimal')) {
    const value = new Fraction(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
    return { value, unit: field.unit, text: withUnit(text, field.unit, value) };
  }
  const plain = plainText(field).replace(/^(\p{Sc})\s*(.+)/u, '$2 $1');
  if (/\d.* \?$/.test(plain)) throw badAmount(where, `${quote(text)} is in doubt; delete its row, or its ?`);
  if (hasLetterForDigit(plain))
    throw badAmount(where, `${quote(text.trim())} has a letter in place of a digit`);
  const special = readResistor(plain, where, marks) ?? readSum(plain, where, marks);
  if (special) return { value: special.value, unit: special.unit, text: text.trim() };
  const [value, rest = ''] = readNumber(plain, where, marks) ?? [];
  const label = rest.trim();
  if (!value || (label !== '' && !looksLikeUnit(label))) {
    const problem = /^-[\d.,]/.test(plain) ? 'negative' : 'not a number such as 200, 0.15, 1 1/2 or 250 ml';
    throw badAmount(where, `${quote(text.trim())} is ${problem}`);
  }
  if (label === '') return { value, unit: field.unit, text: withUnit(text.trim(), field.unit, value) };
  return { value, unit: unitNamed(label), text: text.trim() };
}

/** `220R`, `4.7k`, `4k7` or `R47`. Only an R may come first, since `M8` is a screw. */
function readResistor(text: string, where: Where, marks: Marks): Quantity | undefined {
  const [, whole, inner, decimals, number = `${whole}.${decimals}`, letter = inner] =
    RESISTOR.exec(text) ?? [];
  if (!letter) return undefined;
  const [value, rest] = readNumber(number, where, marks) ?? [];
  return value && rest === '' ? { value, unit: codeUnit(letter.trim()), text } : undefined;
}

/** `1 lb 4 oz`, `2' 6"` or `1/2 cup + 1 tbsp`, in the first unit. */
function readSum(text: string, where: Where, marks: Marks): Quantity | undefined {
  const [, left, plus, right] = TWO_PARTS.exec(text) ?? [];
  if (!left || !right) return undefined;
  const [first, second] = [left, right].map((part) =>
    attempt(() => readQuantity({ text: part, where }, marks)),
  );
  if (!first?.unit || first.unit.kind !== second?.unit?.kind) return undefined;
  const rest = convert(second.value, second.unit, first.unit);
  // "1 cup 236 ml" and "1/4 cup 4 tbsp" say one amount twice.
  const isRemainder =
    first.value.d === 1n &&
    rest.lt(1) &&
    second.unit.ratio.lt(first.unit.ratio) &&
    !isMetric(first.unit) &&
    !isMetric(second.unit);
  return plus || isRemainder ? { value: first.value.add(rest), unit: first.unit, text } : undefined;
}
