// Columns that play no role. No list of headings is complete, so their cells are looked at too: a column that is
// sure to bear on the sizes is refused, and one that might is kept as a doubt, to be held against the answer.
import type { Cup, Doubt } from '../cup.js';
import { attempt, badTable } from '../error.js';
import { cellOf, cellsOf, type Column, type Layout, placeOf } from './columns.js';
import { isHarmless, speaksOfTolerance, speaksOfUnits } from './heading.js';
import { readCup, type Reading } from './read-cup.js';
import { hasDigit, type Row } from './rows.js';

/** The tolerance of a cup is seldom more than this share of it. */
const MAX_SPREAD = [1, 5] as const;

/** `where` names the header row. */
export function findDoubts(
  unused: readonly Column[],
  cups: ReadonlyMap<Row, Cup>,
  reading: Reading,
  where: string,
): Doubt[] {
  const { layout } = reading;
  const suspects = unused.filter(
    (column) => column.filled.length > 0 && !isHarmless(column.words) && !numbersTheRows(column),
  );
  const doubts: Doubt[] = [];
  const suppose = (
    column: Column,
    meaning: string,
    change: Layout,
    fits: (other: Cup, cup: Cup) => boolean,
  ): void => {
    const others = new Map<Cup, Cup>();
    for (const row of column.filled) {
      const cup = cups.get(row)!;
      // A dash or a word in some cells leaves the others as they look.
      if (!hasDigit(cellOf(row, column))) continue;
      const other = attempt(() => readCup(row, { ...reading, layout: { ...layout, ...change } }));
      if (!other || !fits(other, cup)) return;
      others.set(cup, other);
    }
    const advice = `head it "${meaning}" if so, and "notes" if not`;
    const message = `${where}, ${placeOf(column)} may be the ${meaning}, which can change the answer; ${advice}`;
    if (others.size > 0) doubts.push({ message, cups: others });
  };

  const lacksTolerance = !layout.low && !layout.tolerance;
  for (const column of suspects) {
    refuseIfItMatters(column, layout, where);
    // A weight or a length is neither, but an "amount" may be a count.
    if (column.role === 'size' && column.words.some((word) => !/^(amount|menge|value|cups)$/.test(word)))
      continue;
    if (!layout.stock) suppose(column, 'stock', { stock: column }, () => true);
    if (lacksTolerance && cellsOf(column).some((cell) => /[.,/%]/.test(cell) || column.unit)) {
      suppose(column, 'tolerance', { tolerance: column }, (other, cup) =>
        cup.low.sub(other.low).lte(cup.low.mul([...MAX_SPREAD])),
      );
    }
  }
  const [low, high] = (['low', 'high'] as const).map((role) =>
    suspects.find((column) => column.role === role),
  );
  if (lacksTolerance && low && high) {
    suppose(low, 'low', { low: { ...low, unit: undefined }, high: { ...high, unit: undefined } }, () => true);
  }
  return doubts;
}

function refuseIfItMatters(column: Column, layout: Layout, where: string): void {
  const cells = cellsOf(column);
  const refuse = (problem: string): never => {
    throw badTable(`${where}, ${placeOf(column)} ${problem}. To leave it out, head it "notes"`);
  };
  const isSigned = cells.every((cell) => /^(±|\+\/?-)/.test(cell) || !hasDigit(cell));
  if (!layout.low && column.role !== 'tolerance' && cells.some(hasDigit)) {
    if (speaksOfTolerance(column) || (isSigned && !layout.tolerance)) {
      refuse(
        'seems to change the sizes; head it "tolerance" if it goes both ways, or else give low and high instead',
      );
    }
  }
  if (column.role !== 'unit' && speaksOfUnits(column) && !cells.some(hasDigit)) {
    refuse('seems to hold units; write each after its number');
  }
}

/** A first column that counts 1, 2, 3, as a spreadsheet's or a data frame's does. */
function numbersTheRows(column: Column): boolean {
  const cells = cellsOf(column);
  const isPlain = /^(#|no\.?|nr\.?|)$/i.test(column.title) || cells.length > 2;
  return column.index === 0 && isPlain && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
}
