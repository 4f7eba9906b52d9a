// Rows at the foot of a table that sum up the cups. One that was taken for a cup would make a yes false.
import type Fraction from 'fraction.js';
import { sumOf } from '../amount/number.js';
import { convert } from '../amount/unit.js';
import { type Cup, middleOf } from '../cup.js';
import { attempt, type CupsError, Unsettled } from '../error.js';
import { pose } from '../question.js';
import { cellOf } from './columns.js';
import { readCup, type Reading } from './read-cup.js';
import type { Row } from './rows.js';

/** A total, an average, a minimum, a maximum and a count, and a target. */
const MAX_SUMMARIES = 6;
/** A cup may have such a name too, so its numbers must bear it out. */
const LIKE_TOTAL =
  /^((grand |sub-?)?tota+l[es]?|all|overall|sum|summ[ae]|suma|somm?[ae]|(ins)?gesamt\p{L}*|итого|всего|合[計计]|[σ∑])(?!\p{L})| total:?$/iu;
const AVERAGE = 'average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|gemiddelde';
const LIKE_AVERAGE = new RegExp(`^(${AVERAGE}|m[eé]dia)(?!\\p{L})|^ø$`, 'iu');
const LIKE_EXTREME = /^(min|max)(imum)?\.?:?$/i;
const LIKE_NO_CUP = new RegExp(
  `^(${AVERAGE}|median|std?\\.? ?dev|count|anzahl|target|goal|needed|required|ziel)( size| value| \\(.*)?:?$`,
  'i',
);

/** Such a row is in doubt wherever it stands, and whatever its numbers. */
export function isCalledSummary({ cells: [first = ''] }: Row): boolean {
  return LIKE_NO_CUP.test(first) || (LIKE_TOTAL.test(first) && !/ (?!total)/i.test(first));
}

export function notACup(row: Row, file: string): CupsError {
  const problem = 'looks like a total, not a cup; delete it, or give the cup another name';
  return new Unsettled('bad-cups-file', `${file}, row ${row.number} ${problem}`);
}

/**
 * `sure` has the last rows that are the sum or the average of the `cups` above them. `suspect` has those that may be
 * no cups, and any of the `totals` with a wrong sum. `badRows` counts the rows that gave no cup.
 */
export function findSummaries(
  cups: ReadonlyMap<Row, Cup>,
  badRows: number,
  totals: readonly Row[],
  reading: Reading,
): { sure: Row[]; suspect: Row[] } {
  const [rows, all] = [[...cups.keys()], [...cups.values()]];
  const isCalled = (row: Row, ...names: RegExp[]): boolean =>
    names.some((like) => like.test(cups.get(row)!.name ?? row.cells[0]!));
  const isNamed = (row: Row): boolean => isCalled(row, LIKE_TOTAL, LIKE_AVERAGE, LIKE_EXTREME, LIKE_NO_CUP);
  // Fewer than two cups need no summing up.
  const least = Math.max(0, 2 - badRows, rows.length - MAX_SUMMARIES);
  let end = rows.length;
  while (end > least && isNamed(rows[end - 1]!)) end--;
  if (end > least && all[end - 1]!.name === undefined) end--;
  const above = all.slice(0, end);
  // With a cell wrong, such as `2S` among plain numbers, a right total would look wrong, and pass for a cup.
  const isCheckable = (): boolean => badRows === 0 && attempt(() => pose(all, all[0]!)) !== undefined;

  const isSure = (row: Row): boolean =>
    (isCalled(row, LIKE_TOTAL) && isSum(cups.get(row)!, above, reading)) ||
    (isCalled(row, LIKE_AVERAGE) && end > 0 && isAverage(cups.get(row)!, above, reading));
  const mayBeSummary = (row: Row): boolean => {
    const cup = cups.get(row)!;
    const size = sizeOf(cup, reading);
    const standsApart = cup.name === undefined && (row.followsBlank || above.every(({ name }) => name));
    return (
      isCalled(row, LIKE_TOTAL, LIKE_NO_CUP) ||
      (isCalled(row, LIKE_EXTREME) && above.some((other) => size.equals(sizeOf(other, reading)))) ||
      (standsApart && isSum(cup, above, reading)) ||
      ((standsApart || isNamed(row)) && !isCheckable())
    );
  };
  const sure = rows.slice(end).filter(isSure);
  const unsure = rows.slice(end).filter((row) => !sure.includes(row) && mayBeSummary(row));
  const wrong = totals.filter((row, i) => i >= MAX_SUMMARIES || !isRight(row, all, reading));
  return { sure, suspect: wrong.length > 0 && isCheckable() ? [...wrong, ...unsure] : unsure };
}

function isRight(row: Row, cups: readonly Cup[], reading: Reading): boolean {
  const { size, low = size, unit } = reading.layout;
  if (!/\d/.test(cellOf(row, low))) return true;
  const total = attempt(() => readCup(row, { ...reading, layout: { size: low, unit } }));
  return total !== undefined && isSum(total, cups, reading);
}

/** What stands in the first column of amounts. */
function sizeOf(cup: Cup, { layout }: Reading): Fraction {
  return layout.low ? cup.low : middleOf(cup);
}

/** The size of each cup, in the unit of a row that may sum them up. */
function sizesFor({ unit }: Cup, cups: readonly Cup[], reading: Reading): Fraction[] {
  return cups.map((cup) => convert(sizeOf(cup, reading), cup.unit, unit));
}

/** Of each cup once, or of all in stock. */
function isSum(total: Cup, cups: readonly Cup[], reading: Reading): boolean {
  const sizes = sizesFor(total, cups, reading);
  const inStock = sizes.map((size, i) => size.mul(cups[i]!.stock ?? 1));
  return [sizes, inStock].some((values) => sumOf(values).equals(sizeOf(total, reading)));
}

/** To a twentieth, since it is shown rounded. */
function isAverage(average: Cup, cups: readonly Cup[], reading: Reading): boolean {
  const mean = sumOf(sizesFor(average, cups, reading)).div(cups.length);
  return mean.sub(sizeOf(average, reading)).abs().lte(mean.div(20));
}
