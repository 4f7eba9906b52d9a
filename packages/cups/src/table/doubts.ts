// Other ways to read a table's columns. No list of headings is complete, so the cells of those that play no role are
// looked at too. Each meaning that they could have becomes a doubt, which `solve` holds against the answer.
import { knownUnit, sameUnit, unitNamed } from '../amount/unit.js';
import { type Cup, type Doubt, middleOf } from '../cup.js';
import { attempt, badTable, type Where } from '../error.js';
import { inDigits } from './cells.js';
import { cellOf, cellsOf, type Column, type Layout, placeOf, soundCellsOf } from './columns.js';
import { isHarmless, says } from './heading.js';
import { GRADE, LEAVE_OUT, mayBe, type Meaning, meaningsOf } from './meanings.js';
import { readCup, type Reading } from './read-cup.js';
import type { Row } from './rows.js';
import { GRADING, UNIT } from './words.js';

/** Each is read in several ways. Any after these are only named in the warning. */
const MAX_SUSPECTS = 50;
/** The tolerances of resistors, capacitors and coils are by custom in percent. */
const PARTS = new Set<string | undefined>(['resistance', 'capacitance', 'inductance']);
const BUNDLES = /^(pairs?|sets?|dozens?|doz|packs?|box(es)?|bags?|reels?)\.?$/i;

/** `where` names the header row. Throws for a column of units that differ from the cups'. */
export function findDoubts(
  unused: readonly Column[],
  cups: ReadonlyMap<Row, Cup>,
  reading: Reading,
  where: string,
): Doubt[] {
  const doubts: Doubt[] = [];
  const at = (column: Column): string => `${where}, ${placeOf(column)}`;
  // The changed cups are not kept, since there may be fifty columns of them.
  let rows: ReadonlyMap<Where, Row> | undefined;
  const rowOf = (cup: Cup): Row | undefined =>
    (rows ??= new Map(Array.from(cups, ([row, { where }]) => [where, row]))).get(cup.where);
  const suppose = (column: Column, { problem, change }: Meaning): void => {
    const changed = (cup: Cup, row: Row | undefined): Cup | undefined =>
      row && cellOf(row, column) !== '' ? attempt(() => change(cup, cellOf(row, column), row)) : cup;
    const filled = column.filled.filter((row) => cups.has(row));
    const isRuledOut = filled.some((row) => !changed(cups.get(row)!, row));
    if (isRuledOut || filled.every((row) => changed(cups.get(row)!, row) === cups.get(row))) return;
    doubts.push({
      message: `${at(column)} ${problem}`,
      change(cup) {
        // The question may have given the cup a unit, which its column knows nothing of.
        const row = rowOf(cup);
        const { low, high, stock } = changed((row && cups.get(row)) ?? cup, row)!;
        return { ...cup, low, high, stock };
      },
    });
  };

  const { layout } = reading;
  const suspects = [...unused, ...countsAmongNames(layout)].filter(isSuspect);
  for (const column of suspects.slice(0, MAX_SUSPECTS)) {
    if (holdsOtherUnits(column, cups))
      throw badTable(`${at(column)} seems to hold units; write each after its number. ${LEAVE_OUT}`);
    for (const meaning of meaningsOf(column, reading)) suppose(column, meaning);
  }

  const low = suspects.find(({ role }) => role === 'low');
  const high = suspects.find(({ role }) => role === 'high');
  if (low && high && !layout.low && !layout.tolerance) {
    const lines = { ...layout, low: { ...low, unit: undefined }, high: { ...high, unit: undefined } };
    const asLines = mayBe('low', (_cup, _cell, row) => readCup(row, { ...reading, layout: lines }));
    suppose(low, asLines);
  }
  if (layout.stock && BUNDLES.test(layout.stock.unit?.label ?? '')) {
    suppose(layout.stock, {
      problem: 'does not count single pieces, which can change the answer; give the number of pieces',
      change: (cup) => (cup.stock === 0 ? cup : { ...cup, stock: undefined }),
    });
  }
  const { tolerance } = layout;
  if (!tolerance || layout.low) return doubts;
  suppose(tolerance, {
    problem:
      'has a tolerance with only a plus, which can change the answer; write ±, or give low and high instead',
    change: (cup, cell) => (/^\+\s*[\d.,]\P{Dash}*$/u.test(cell) ? { ...cup, low: middleOf(cup) } : cup),
  });
  const mayBeShares = !tolerance.unit && [...cups.values()].some(({ unit }) => PARTS.has(unit?.kind));
  if (mayBeShares && soundCellsOf(tolerance).every((cell) => GRADE.test(cell))) {
    const shares = { ...layout, tolerance: { ...tolerance, unit: unitNamed('%') } };
    suppose(tolerance, {
      problem: 'may be in percent, which can change the answer; put % or the unit in its heading',
      change: (_cup, _cell, row) => readCup(row, { ...reading, layout: shares }),
    });
  }
  return doubts;
}

/** The first column may have been taken for names, yet hold `2 boxes`. `8 oz jar` and `10 cents` tell a size instead. */
function countsAmongNames({ name, size, low = size }: Layout): Column[] {
  if (!name || name.role) return [];
  const digitsOf = (text: string): string | undefined => /[1-9]([\d.,]*[1-9])?/.exec(text)?.[0];
  const counts = name.filled.filter((row) => {
    const cell = inDigits(cellOf(row, name));
    const tellsSize = cell.split(/[\d ]+/).some(knownUnit) || digitsOf(cell) === digitsOf(cellOf(row, low));
    return /^x?\d+ ?(\p{L}+([ .]|$)|$)/u.test(cell) && !tellsSize;
  });
  return 2 * counts.length >= name.filled.length ? [name] : [];
}

/** As "tolerance unit" does. Those that repeat the cups' own unit change nothing. */
function holdsOtherUnits(column: Column, cups: ReadonlyMap<Row, Cup>): boolean {
  if (column.role === 'unit' || !says(column, UNIT)) return false;
  return column.filled.some((row) => {
    const unit = knownUnit(cellOf(row, column));
    return unit !== undefined && !sameUnit(unit, cups.get(row)?.unit);
  });
}

/** Not one with a harmless heading, nor a first column that counts 1, 2, 3, as a spreadsheet's or a data frame's does. */
function isSuspect(column: Column): boolean {
  const cells = cellsOf(column);
  const holdsGrades = says(column, GRADING) && cells.some((cell) => /[%±]/.test(cell));
  if (cells.length === 0 || (isHarmless(column.words) && !holdsGrades)) return false;
  const isPlain = /^(#|no\.?|nr\.?|)$/i.test(column.title) || cells.length > 2;
  return column.index > 0 || !isPlain || cells.some((cell, i) => Number(cell) !== Number(cells[0]) + i);
}
