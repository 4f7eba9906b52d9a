// Rows at the foot of a table that sum up the cups. One that was taken for a cup would make a yes false.
import Fraction from 'fraction.js';
import { convert } from '../amount/unit.js';
import { type Cup, type Doubt, middleOf } from '../cup.js';
import { attempt, badTable, type CupsError } from '../error.js';
import { cellOf } from './columns.js';
import { readCup, type Reading } from './read-cup.js';
import type { Row } from './rows.js';

/** A subtotal, a total and a grand total, or a total and an average. */
const MAX_TOTALS = 3;
/** A total, an average, a minimum, a maximum and a count, and a target. */
const MAX_SUMMARIES = 6;
/** A cup may have such a name too, so its numbers must bear it out. */
const LIKE_TOTAL =
  /^((grand |sub-?)?tota+l[es]?|all|overall|sum|summ[ae]|suma|somm?[ae]|(ins)?gesamt\p{L}*|итого|всего|合[計计]|[σ∑])(?!\p{L})/iu;
const LIKE_AVERAGE = /^(average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|m[eé]dia)(?!\p{L})/iu;
const LIKE_EXTREME = /^(min|max)(imum)?\.?:?$/i;
const LIKE_COUNT = /^count:?$/i;
const LIKE_TARGET = /^(target|goal|needed|required|ziel):?$/i;

export function notACup(row: Row, file: string): CupsError {
  return badTable(
    `${file}, row ${row.number} looks like a total, not a cup; delete it, or give the cup another name`,
  );
}

/** Rows that are plainly called a total must have no size, or the sum of the cups. These have another. */
export function wrongTotals(rows: readonly Row[], cups: readonly Cup[], reading: Reading): Row[] {
  const { size, low, unit } = reading.layout;
  const column = low ?? size!;
  const isRight = (row: Row): boolean => {
    if (!/\d/.test(cellOf(row, column))) return true;
    const total = attempt(() => readCup(row, { ...reading, layout: { size: column, unit } }));
    return total !== undefined && isSum(total, cups, reading);
  };
  return rows.slice(0, MAX_TOTALS + 1).filter((row, i) => i >= MAX_TOTALS || !isRight(row));
}

/** Of the last rows that were read as cups, those that are sure to be a total or an average, and those that may be. */
export function findSummaries(
  cups: ReadonlyMap<Row, Cup>,
  reading: Reading,
): { sure: Row[]; doubts: Doubt[] } {
  const rows = [...cups.keys()];
  const isCalled = (row: Row, like: RegExp): boolean => like.test(cups.get(row)!.name ?? row.cells[0]!);
  const isNamed = (row: Row): boolean =>
    [LIKE_TOTAL, LIKE_AVERAGE, LIKE_EXTREME, LIKE_COUNT, LIKE_TARGET].some((like) => isCalled(row, like));
  // Fewer than two cups need no summing up.
  const least = Math.max(2, rows.length - MAX_SUMMARIES);
  let end = rows.length;
  while (end > least && isNamed(rows[end - 1]!)) end--;
  if (end > least && cups.get(rows[end - 1]!)!.name === undefined) end--;
  const above = rows.slice(0, end).map((row) => cups.get(row)!);

  const sure: Row[] = [];
  const doubts: Doubt[] = [];
  for (const row of rows.slice(end)) {
    const cup = cups.get(row)!;
    const isTotal = isCalled(row, LIKE_TOTAL);
    const standsApart = cup.name === undefined && (row.followsBlank || above.every(({ name }) => name));
    const size = sizeOf(cup, reading);
    const mayBeSummary =
      isTotal ||
      isCalled(row, LIKE_TARGET) ||
      (isCalled(row, LIKE_COUNT) && size.equals(above.length)) ||
      (isCalled(row, LIKE_EXTREME) && above.some((other) => size.equals(sizeOf(other, reading))));
    if (isTotal && isSum(cup, above, reading)) sure.push(row);
    else if (isCalled(row, LIKE_AVERAGE) && isAverage(cup, above, reading)) sure.push(row);
    else if (mayBeSummary || (standsApart && isSum(cup, above, reading))) {
      doubts.push({
        message: notACup(row, reading.file).message,
        change: (other) => (other.where === cup.where ? { ...other, stock: 0 } : other),
      });
    }
  }
  return { sure, doubts };
}

/** What stands in the first column of amounts. */
function sizeOf(cup: Cup, { layout }: Reading): Fraction {
  return layout.low ? cup.low : middleOf(cup);
}

function sumOf(
  cups: readonly Cup[],
  { unit }: Cup,
  reading: Reading,
  weight: (cup: Cup) => number,
): Fraction {
  return cups.reduce(
    (sum, cup) => sum.add(convert(sizeOf(cup, reading), cup.unit, unit).mul(weight(cup))),
    new Fraction(0),
  );
}

/** Of each cup once, or of all in stock. */
function isSum(total: Cup, cups: readonly Cup[], reading: Reading): boolean {
  return [() => 1, ({ stock }: Cup) => stock ?? 1].some((weight) =>
    sumOf(cups, total, reading, weight).equals(sizeOf(total, reading)),
  );
}

/** To a twentieth, since it is shown rounded. */
function isAverage(average: Cup, cups: readonly Cup[], reading: Reading): boolean {
  const mean = sumOf(cups, average, reading, () => 1).div(cups.length);
  return mean.sub(sizeOf(average, reading)).abs().lte(mean.div(20));
}
