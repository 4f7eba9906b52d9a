// What a column without a role could mean for the cups.
import Fraction from 'fraction.js';
import { readsBothWays } from '../amount/marks.js';
import { toPlainDigits } from '../amount/number.js';
import { type Quantity, readQuantity } from '../amount/quantity.js';
import { convert, SHARE, type Unit, unitNamed } from '../amount/unit.js';
import { ABSENT, type Cup, middleOf, readStock } from '../cup.js';
import { attempt } from '../error.js';
import { hasDigit, inDigits, isAmount, isSpoiled } from './cells.js';
import { type Column, soundCellsOf } from './columns.js';
import { namesQuantity, says, speaksOfTolerance } from './heading.js';
import type { Reading } from './read-cup.js';
import type { Row } from './rows.js';
import { SCALE } from './words.js';

export interface Meaning {
  /** Follows the place of the column in a message. */
  readonly problem: string;
  /** What a cup would be. Undefined, or a `CupsError`, if its cell rules this meaning out for the whole column. */
  readonly change: (cup: Cup, cell: string, row: Row) => Cup | undefined;
}

type Read = (text: string, unit?: Unit) => Quantity;

/** A tolerance is seldom more than this share of its size, and a measured size seldom further from the nominal. */
const MAX_SPREAD = new Fraction(1, 5);
const MAX_DRIFT = new Fraction(1, 20);
/** The percentages in which parts are graded. */
export const GRADE = /^(0?[.,](1|25|5)|1|2|5|10|20)$/;
const SIGN = /^(±|\+\/?-|\+|\p{Dash})\s*(?=[\p{N}.,])/u;
const BOTH_WAYS = /^(±|\+\/?-)/;
const MEASURED = /actual|measured|true|real|calibrated|\bist/i;
/** A whole number among any words, as in `2 boxes` or `qty:2`. Not that of `A12`, `12:30`, `5%` or `1 W`. */
const COUNT = /(?<=^|[\s~≈<>(×=\p{Lo}]|\bx|\D:)\d+(?=(?:[.,]00?)?(?![.,/:]?\d| ?[%°]| ?[A-WYZ]$))/u;
/** `Set 1` (unlike `Only 2`), `3 March`, `2nd shelf` or `2 mm thick`. */
const LABEL =
  /^(?!Only|About|Nur|Noch)\p{Lu}\p{L}+ \d+$|\d (Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)(?![bk])|^\d+(nd|rd|th| ?[cm][lm]) /u;
export const LEAVE_OUT = 'To leave it out, head it "notes"';

/** A role that a column of numbers may have. A dash or a word in some cells leaves the others as they look. */
export function mayBe(role: string, change: Meaning['change']): Meaning {
  return {
    problem: `may be the ${role}, which can change the answer; head it "${role}" if so, and "notes" if not`,
    change: (cup, cell, row) =>
      hasDigit(inDigits(cell)) && !isSpoiled(cell) ? change(cup, inDigits(cell), row) : cup,
  };
}

export function meaningsOf(column: Column, { layout, marks }: Reading): Meaning[] {
  const cells = soundCellsOf(column);
  const read: Read = (text, unit = column.unit) => readQuantity({ text, where: '', unit }, marks);
  if (says(column, SCALE)) {
    const problem = `seems to scale the sizes; write each size in full. ${LEAVE_OUT}`;
    return [{ problem, change: (cup, cell) => (/^[1-]$/.test(cell) ? cup : unusable(cup)) }];
  }
  // Two lines say all there is to say about a size.
  const mayMove = !layout.low;
  const mayWiden = mayMove && !layout.tolerance;
  const isSigned = cells.some((cell) => BOTH_WAYS.test(cell) && hasDigit(cell));
  if ((mayMove && speaksOfTolerance(column)) || (mayWiden && isSigned)) return asCorrections(column, read);

  const meanings = [asPresence(column, cells)];
  if (mayMove && (!namesQuantity(column) || MEASURED.test(column.title))) meanings.push(asSize(read));
  if (column.role === 'size' && namesQuantity(column)) return meanings;
  if (!layout.stock?.filled.length) meanings.push(asStock(cells, marks));
  if (mayWiden) {
    // A percentage may stand among other words, as in "5% 1/4W".
    meanings.push(asTolerance((cell) => read(/(?<![\d.,])[\d.,]+ ?%/.exec(cell)?.[0] ?? cell)));
    // Ones and twos alone are more likely counts.
    if (!column.unit && cells.every((cell) => GRADE.test(cell)) && cells.some((cell) => !/^[12]$/.test(cell)))
      meanings.push(asTolerance((cell) => read(cell, unitNamed('%'))));
  }
  return meanings;
}

/** `2 cups`, `2-3` and `two` count as 2. `200 g` or `1/2 cup` rules the column out, unless a cell is like `2 boxes`. */
function asStock(cells: readonly string[], marks: Reading['marks']): Meaning {
  const isWorded = cells.some((cell) => /^\d+ ?\p{L}/u.test(cell) && !LABEL.test(cell) && !isAmount(cell));
  return mayBe('stock', (cup, cell) => {
    if (LABEL.test(cell) || readsBothWays(cell)) return cup;
    const count = COUNT.exec(toPlainDigits(cell))?.[0];
    const text = (count && /^\d+$|cup|\p{Dash}/iu.test(cell)) || !isAmount(cell) ? count : cell;
    const counted = text ? attempt(() => ({ ...cup, stock: readStock({ text, where: '' }, marks) })) : cup;
    return counted ?? (isWorded ? cup : undefined);
  });
}

/** "Missing" says so under any heading, but "no" or "none" only under one such as "in stock", or among counts. */
function asPresence({ role }: Column, cells: readonly string[]): Meaning {
  const isOfStock = role === 'stock' || cells.some((cell) => /^\d+( \p{L}{3}|$)/u.test(cell));
  const isAbsent = (cell: string): boolean =>
    ABSENT.test(cell) && (isOfStock || /^(missing|lost|broken|damaged)$|out/i.test(cell));
  return {
    problem: `says that a cup is not there; give it a stock of 0. ${LEAVE_OUT}`,
    change: (cup, cell) => (isAbsent(cell) ? unusable(cup) : cup),
  };
}

function asSize(read: Read): Meaning {
  return mayBe('size', (cup, cell) => {
    const drift = inUnitOf(cup, read(cell))?.sub(middleOf(cup));
    return drift?.abs().lte(cup.high.mul(MAX_DRIFT)) ? moved(cup, drift, drift) : undefined;
  });
}

function asTolerance(read: Read): Meaning {
  return mayBe('tolerance', (cup, cell) => {
    const margin = inUnitOf(cup, read(cell));
    return margin?.lte(cup.low.mul(MAX_SPREAD)) ? moved(cup, margin.neg(), margin) : undefined;
  });
}

/** For a column such as `deviation` or `tol+`. A cup whose cell cannot be read could be any size, so no plan may use it. */
function asCorrections(column: Column, read: Read): Meaning[] {
  const signOf = (cell: string): string => SIGN.exec(cell)?.[1] ?? '';
  const title = column.title.replace(/±|\+\/?-|plus\W*minus/gi, '');
  const isUpper = /\+|plus|upper|over|high/i.test(title);
  const isLower = /(^|\W)-|-($|\W)|minus|lower|under|low/i.test(title);
  // Beside a column in µm, sizes without a unit may be in µm or in mm. Beside µin, they may be in inches.
  const isFine = column.unit && column.unit.kind !== SHARE && column.unit.ratio.lt(1);
  const finer = isFine && (/^([µμu]|micro) ?in/i.test(column.unit.label) ? 1_000_000 : 1000);
  const by = (move: (cup: Cup, amount: Fraction, isNegative: boolean) => Cup, scale = 1): Meaning => ({
    problem: `seems to change the sizes; head it "tolerance" if it goes both ways, or else give low and high instead. ${LEAVE_OUT}`,
    change: (cup, cell) => {
      if (isSpoiled(cell)) return unusable(cup);
      if (!hasDigit(cell)) return cup;
      const quantity = attempt(() => read(cell.replace(SIGN, '')));
      const isUnitless = !cup.unit && quantity?.unit?.kind !== SHARE;
      const amount = quantity && (isUnitless ? quantity.value.div(scale) : inUnitOf(cup, quantity));
      // No part is that far off, so the column is in the finer unit.
      if (isUnitless && scale === 1 && finer && amount?.gt(cup.high.mul(MAX_DRIFT))) return undefined;
      const other = amount && move(cup, amount, /^\p{Dash}$/u.test(signOf(cell)));
      return other?.low.gte(0) ? other : unusable(cup);
    },
  });
  const widen = (cup: Cup, amount: Fraction): Cup => moved(cup, amount.neg(), amount);
  const shift = (cup: Cup, amount: Fraction, isNegative: boolean): Cup =>
    isNegative ? moved(cup, amount.neg(), amount.neg()) : moved(cup, amount, amount);
  const stretch = (cup: Cup, amount: Fraction, isNegative: boolean): Cup =>
    isNegative || isLower ? moved(cup, amount.neg(), 0) : moved(cup, 0, amount);

  const signs = soundCellsOf(column).map(signOf).filter(Boolean);
  const isDeviation = !/tol/i.test(title) && !signs.some((sign) => BOTH_WAYS.test(sign));
  const moves =
    isUpper || isLower ? [stretch] : !isDeviation ? [widen] : signs.length > 0 ? [shift] : [widen, shift];
  const scales = finer ? [1, finer] : [1];
  return scales.flatMap((scale) => moves.map((move) => by(move, scale)));
}

/** Undefined if it does not convert. A share is one of the cup's size. */
function inUnitOf(cup: Cup, { value, unit }: Quantity): Fraction | undefined {
  if (unit?.kind === SHARE) return middleOf(cup).mul(value).mul(unit.ratio);
  return !unit || unit.kind === cup.unit?.kind ? convert(value, unit, cup.unit) : undefined;
}

function moved(cup: Cup, low: Fraction | 0, high: Fraction | 0): Cup {
  return { ...cup, low: cup.low.add(low), high: cup.high.add(high) };
}

function unusable(cup: Cup): Cup {
  return { ...cup, stock: 0 };
}
