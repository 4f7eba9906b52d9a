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
  // With a cell wrong, such as `2S` among plain numbers, a right total would look wrong, and pass for a cup.
  const isCheckable = (): boolean => badRows === 0 && attempt(() => pose(all, all[0]!)) !== undefined;
  const named = Math.max(least, rows.findLastIndex((row) => !isNamed(row)) + 1);
  // Above the named summaries there may be unnamed ones: a sum that stands apart, and whatever follows it.
  const startsUnnamed = (cup: Cup, i: number): boolean =>
    i >= least &&
    all.slice(i, named).every(({ name }) => name === undefined) &&
    (rows[i]!.followsBlank || all.slice(0, i).every(({ name }) => name)) &&
    (isSum(cup, all.slice(0, i), reading) || (i >= named - 2 && !isCheckable()));
  const first = all.slice(0, named).findIndex(startsUnnamed);
  const end = first < 0 ? named : first;
  const above = all.slice(0, end);

  const isSure = (row: Row): boolean =>
    (isCalled(row, LIKE_TOTAL) && isSum(cups.get(row)!, above, reading)) ||
    (isCalled(row, LIKE_AVERAGE) && end > 0 && isAverage(cups.get(row)!, above, reading));
  const mayBeSummary = (row: Row): boolean => {
    const size = sizeOf(cups.get(row)!, reading);
    const isExtreme = isCalled(row, LIKE_EXTREME) && above.some((cup) => size.equals(sizeOf(cup, reading)));
    return !isNamed(row) || isExtreme || isCalled(row, LIKE_TOTAL, LIKE_NO_CUP) || !isCheckable();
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

/** What stands in the first column of amounts, in the unit of a row that may sum the cups up. */
function sizeOf(cup: Cup, { layout }: Reading, { unit }: Cup = cup): Fraction {
  return convert(layout.low ? cup.low : middleOf(cup), cup.unit, unit);
}

/** Of each cup once, or of all in stock. */
function isSum(total: Cup, cups: readonly Cup[], reading: Reading): boolean {
  const sizes = cups.map((cup) => sizeOf(cup, reading, total));
  const inStock = sizes.map((size, i) => size.mul(cups[i]!.stock ?? 1));
  return [sizes, inStock].some((values) => sumOf(values).equals(sizeOf(total, reading)));
}

/** To a twentieth, since it is shown rounded. */
function isAverage(average: Cup, cups: readonly Cup[], reading: Reading): boolean {
  const mean = sumOf(cups.map((cup) => sizeOf(cup, reading, average))).div(cups.length);
  return mean.sub(sizeOf(average, reading)).abs().lte(mean.div(20));
}
