import type Fraction from 'fraction.js';
import { badAmount, quote, type Where } from '../error.js';
import type { Marks } from './marks.js';
import { MILLION } from './number.js';
import { type Field, plainText, type Quantity, readQuantity } from './quantity.js';
import { convert, hintFor, isUnknown, sameUnit, SHARE, type Unit } from './unit.js';
import { joinLines, toDecimal, withUnit } from './write.js';

/** From a low line to a high line, both in `unit`. */
export interface Amount {
  readonly low: Fraction;
  readonly high: Fraction;
  readonly unit: Unit | undefined;
  /** Whether the high was written in another unit. */
  readonly hasTwoUnits: boolean;
  /** As it was written, with the unit that its column gave it. */
  readonly text: string;
  /** The low and the high, if they were written apart. */
  readonly lines?: readonly [low: string, high: string] | undefined;
  /** The flag, field or cell that it came from. */
  readonly where: Where;
}

const PLUS_MINUS = /±|\+ ?\/? ?\p{Dash}/u;
const LEADING_SIGN = new RegExp(`^(?:${PLUS_MINUS.source})`, 'u');
const UP_AND_DOWN = /^\+ ?([\d.,][^/]*?) ?\/? ?\p{Dash} ?([\d.,].*)$/u;
/** Not the dash of `5E-05` or `fl-oz`. */
const TO = /(?<=.)(?<![\d.,]e)-(?!\p{L})|-(?=R\d)|\sto\s|(?<=[^.])(?:\.\.(?!\.)|[…~〜])/iu;

/** Whether the unit may be a slip, as in `2S`: it is of another kind than its column's, or else is not known. */
function hasOddUnit({ unit }: Quantity, field: Field): boolean {
  return unit !== undefined && (field.unit ? unit.kind !== field.unit.kind : isUnknown(unit));
}

function checkUnits(size: Quantity, other: Quantity, where: Where): void {
  if (size.unit?.kind === SHARE)
    throw badAmount(where, `only a tolerance can be a share, not ${quote(size.text)}`);
  if (other.unit && other.unit.kind !== size.unit?.kind) {
    const problem = size.unit
      ? `their units do not convert${hintFor(size.unit, other.unit)}`
      : 'the first has no unit; give it one';
    throw badAmount(where, `${quote(size.text)} does not go with ${quote(other.text)}: ${problem}`);
  }
}

/** JSON gives amounts as numbers, which must not differ from what was written. */
function checkDigits(amount: Amount): Amount {
  for (const value of [amount.low, amount.high]) {
    if (value.n < MILLION * 1000n || MILLION % value.d !== 0n) continue;
    const text = toDecimal(value, 6);
    if (`${Number(text)}` !== text) throw badAmount(amount.where, `${text} has too many digits to be exact`);
  }
  return amount;
}

/** A low and a high. If only one names a unit, it is that of both. */
export function readBetween(lowField: Field, highField: Field, marks: Marks): Amount {
  const [first, second] = [readQuantity(lowField, marks), readQuantity(highField, marks)];
  const { where } = hasOddUnit(second, highField) && !hasOddUnit(first, lowField) ? highField : lowField;
  const sharing = (own: Quantity, { unit }: Quantity): Quantity =>
    own.unit ? own : { ...own, unit, text: withUnit(own.text, unit) };
  const [low, high] = [sharing(first, second), sharing(second, first)];
  checkUnits(low, high, where);
  const top = convert(high.value, high.unit, low.unit);
  if (low.value.gt(top)) throw badAmount(where, `the low, ${low.text}, is above the high, ${high.text}`);
  const hasTwoUnits = !sameUnit(low.unit, high.unit);
  const bare = low.unit && !hasTwoUnits && low.text !== high.text ? lowField.text.trim() : low.text;
  return checkDigits({
    low: low.value,
    high: top,
    unit: low.unit,
    hasTwoUnits,
    text: joinLines(bare, high.text),
    lines: [first.text, second.text],
    where,
  });
}

/** A size and its tolerance: a share of it, an amount with a unit of its own, or a number in the size's unit. */
export function readAround(sizeField: Field, toleranceField: Field, marks: Marks): Amount {
  const [, up, down] = UP_AND_DOWN.exec(plainText(toleranceField)) ?? [];
  if (!up || !down) return readBothWays(sizeField, toleranceField, marks);
  // A unit at the end is that of both, as in +80/-20%.
  const below = { ...toleranceField, text: down };
  const above = { ...toleranceField, text: up, unit: readQuantity(below, marks).unit };
  return {
    ...readBothWays(sizeField, below, marks),
    high: readBothWays(sizeField, above, marks).high,
    text: `${readQuantity(sizeField, marks).text} ${withUnit(toleranceField.text.trim(), /\d$/.test(down) ? toleranceField.unit : undefined)}`,
  };
}

function readBothWays(sizeField: Field, toleranceField: Field, marks: Marks): Amount {
  const size = readQuantity(sizeField, marks);
  const { where } = hasOddUnit(size, sizeField) ? sizeField : toleranceField;
  const unsigned = toleranceField.text.trim().replace(LEADING_SIGN, '');
  const tolerance = readQuantity({ ...toleranceField, text: unsigned }, marks);
  const share = tolerance.unit?.kind === SHARE ? tolerance.unit.ratio : undefined;
  checkUnits(size, share ? size : tolerance, where);
  const isConverted = sizeField.unit?.kind === size.unit?.kind && !sameUnit(sizeField.unit, size.unit);
  if (isConverted && !tolerance.unit && !tolerance.value.equals(0)) {
    const problem = 'could be in the unit of its size or of the column; add one';
    throw badAmount(where, `${quote(tolerance.text)} ${problem}`);
  }
  const margin = share
    ? size.value.mul(tolerance.value).mul(share)
    : convert(tolerance.value, tolerance.unit, size.unit);
  if (margin.gt(size.value)) {
    throw badAmount(where, `the tolerance, ${tolerance.text}, is above the size, ${size.text}`);
  }
  const sign = /[ /]/.test(size.text) ? ' ± ' : '±';
  return checkDigits({
    low: size.value.sub(margin),
    high: size.value.add(margin),
    unit: size.unit,
    hasTwoUnits: false,
    text: margin.equals(0) ? size.text : size.text + sign + tolerance.text,
    where: sizeField.where,
  });
}

/** A whole amount: `0.15`, `1 1/2 cups`, `200-210 ml`, `9±0.016`, `100±5%` or `10 +0.1/-0.2`. */
export function readAmount(field: Field, marks: Marks): Amount {
  const plain = plainText(field);
  const margin = PLUS_MINUS.exec(plain) ?? /(?=\+ ?[\d.,][^/]*\/ ?-)/.exec(plain);
  const mark = margin ?? TO.exec(plain);
  if (!mark) {
    const quantity = readQuantity(field, marks);
    checkUnits(quantity, quantity, field.where);
    const { value, unit, text } = quantity;
    return checkDigits({ low: value, high: value, unit, hasTwoUnits: false, text, where: field.where });
  }
  const [left, right] = [plain.slice(0, mark.index), plain.slice(mark.index + mark[0].length)];
  if (left.trim() === '' || right.trim() === '') {
    throw badAmount(field.where, `${quote(field.text)} is not an amount such as 200-210, 9±0.016 or 0.15`);
  }
  const part = (text: string, unit?: Unit): Field => ({ text, where: field.where, unit });
  const end = UP_AND_DOWN.exec(right)?.[2] ?? right;
  const [own, last] = [readQuantity(part(left), marks).unit, readQuantity(part(end), marks).unit];
  // A unit at the end is that of both numbers, as in 9±0.5 mm.
  const shared = margin && last?.kind === SHARE ? undefined : last;
  if (margin && !own && shared && field.unit && !sameUnit(shared, field.unit)) {
    const problem = 'is in a column of another unit; give the size its own';
    throw badAmount(field.where, `${quote(field.text)} ${problem}`);
  }
  const unit = own ?? shared ?? field.unit;
  const amount = (margin ? readAround : readBetween)(part(left, unit), part(right), marks);
  return { ...amount, text: withUnit(field.text.trim(), (own ?? shared) ? undefined : unit) };
}
