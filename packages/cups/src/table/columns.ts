// Decides which column plays which role.
import { knownUnit, SHARE } from '../amount/unit.js';
import { ABSENT, PIECES, PRESENT } from '../cup.js';
import { badTable, clip } from '../error.js';
import { hasDigit, isSpoiled } from './cells.js';
import type { Table } from './header.js';
import { type Heading, isHarmless, POSSIBLE, type Role, SURE } from './heading.js';
import type { Row } from './rows.js';

export interface Column extends Heading {
  readonly index: number;
  readonly title: string;
  /** The rows in which it is not empty. */
  readonly filled: readonly Row[];
  readonly nameCell: (row: number) => string;
}

/** It has a size, or a low and a high, or all three. */
export type Layout = Readonly<Partial<Record<Role, Column | undefined>>>;

export function cellOf(row: Row, column: Column | undefined): string {
  return (column && row.cells[column.index]) ?? '';
}

export function cellsOf(column: Column): string[] {
  return column.filled.map((row) => cellOf(row, column));
}

/** The cells that show what a column holds. */
export function soundCellsOf(column: Column): string[] {
  return cellsOf(column).filter((cell) => !isSpoiled(cell));
}

export function placeOf({ index, title }: Pick<Column, 'index' | 'title'>): string {
  return `column ${index + 1}${title && ` (${clip(title)})`}`;
}

/** O(cells), however ragged the rows are. */
export function toColumns({ header, headings }: Table, rows: readonly Row[], file: string): Column[] {
  const columns = headings.map((heading, index) => ({
    ...heading,
    index,
    title: header.cells[index]!,
    filled: [] as Row[],
    nameCell: (row: number) => `${file}, row ${row}, ${placeOf({ index, title: header.cells[index]! })}`,
  }));
  for (const row of rows)
    for (const [index, cell] of row.cells.entries()) if (cell !== '') columns[index]?.filled.push(row);
  return columns;
}

/** `where` names the header row. */
export function chooseLayout(columns: readonly Column[], where: string): Layout {
  const pick = (role: Role): Column | undefined => {
    const named = columns.filter((column) => column.role === role);
    const fitting = named.filter(fitsItsCells);
    // If no column's cells fit, keep a sure heading, so that the error names its first bad cell.
    const able =
      fitting.length > 0 || role === 'unit' ? fitting : named.filter(({ sureness }) => sureness === SURE);
    const [best, next] = able.toSorted((a, b) => b.sureness - a.sureness);
    if (!best || next?.sureness !== best.sureness || role === 'name') return best;
    // Neither is used, so both are held against the answer.
    if (best.sureness < SURE && (role === 'stock' || role === 'tolerance')) return undefined;
    if (best.sureness <= POSSIBLE && role !== 'size') return best;
    throw badTable(`${where}: two columns mean ${role}, ${placeOf(best)} and ${placeOf(next)}; rename one`);
  };
  const amounts = chooseAmounts(pick, columns, where);
  const isFree = (column: Column): boolean => !column.role && column.filled.length > 0;
  // Units beside the amounts need no heading.
  const holdsUnits = (column: Column): boolean =>
    (isFree(column) || column.role === 'size') &&
    column.index > 0 &&
    !isHarmless(column.words) &&
    areUnits(soundCellsOf(column));
  const unit = pick('unit') ?? ((amounts.low ?? amounts.size)?.unit ? undefined : columns.find(holdsUnits));
  const [first] = columns;
  const hasNames = first && isFree(first) && soundCellsOf(first).some((cell) => /\p{L}/u.test(cell));
  return { ...amounts, unit, stock: pick('stock'), name: pick('name') ?? (hasNames ? first : undefined) };
}

function chooseAmounts(
  pick: (role: Role) => Column | undefined,
  columns: readonly Column[],
  where: string,
): Layout {
  const [low, high, tolerance] = [pick('low'), pick('high'), pick('tolerance')];
  const hasSurerSize = columns.some(
    (column) => column.role === 'size' && column.sureness > POSSIBLE && fitsItsCells(column),
  );
  if (low && high && (Math.min(low.sureness, high.sureness) > POSSIBLE || !hasSurerSize)) {
    // Beside the two lines, only a plain size says the same thing again. A weight or a length is something else.
    const size = columns.find(
      (column) =>
        column.role === 'size' &&
        fitsItsCells(column) &&
        column.words.some((word) => /^(size|nominal)$/.test(word)),
    );
    if (tolerance?.sureness === SURE && !size && tolerance.filled.length > 0) {
      throw badTable(`${where}: give either low and high, or size and tolerance`);
    }
    return { low, high, size, tolerance: size && tolerance };
  }
  const size = pick('size') ?? columns.find(({ role }) => role === 'size');
  // Beside a plain size, a lone "max weight" is about something else.
  const line = [low, high].find(
    (column) => column && column.sureness > POSSIBLE && column.sureness >= (size?.sureness ?? 0),
  );
  const other = columns.find(({ role }) => role === (line === low ? 'high' : 'low'));
  // The other line's column has no amounts. Use it anyway, so that the error names its first cell.
  if (line && other && !size) return line === low ? { low, high: other } : { low: other, high };
  if (line)
    throw badTable(`${where}: ${placeOf(line)} needs a ${line === low ? 'high' : 'low'} column beside it`);
  if (!size) throw badTable(`${where}: the low and high columns have no amounts`);
  return { size, tolerance };
}

/** Every cell is a known unit, or two cells are symbols such as `ml` and `l`. L and M may be sizes of clothes. */
function areUnits(cells: readonly string[]): boolean {
  const known = cells.filter((cell) => ![undefined, SHARE].includes(knownUnit(cell)?.kind));
  if (known.length < cells.length)
    return new Set(known.filter((cell) => /^[a-zµμ]{1,2}$/.test(cell))).size > 1;
  return known.some((cell) => !/^[LM]$/.test(cell));
}

/** A size may be "large", a unit "pcs" or a count, and "in stock" yes or no. Such columns do not mean what their headings could. */
function fitsItsCells(column: Column): boolean {
  if (column.role === 'name') return true;
  const cells = soundCellsOf(column);
  // Every cell is spoiled, so trust the heading. Dropping the column would read those cells as empty.
  if (cells.length === 0 && column.filled.length > 0 && column.role !== 'size') return true;
  if (column.role === 'unit') return cells.some((cell) => !/^[\d.,]+$/.test(cell) && !PIECES.test(cell));
  if (column.role === 'stock') {
    if (column.sureness === SURE || cells.some(hasDigit)) return true;
    return column.index > 0 && !cells.some((cell) => PRESENT.test(cell) || ABSENT.test(cell));
  }
  return cells.some(hasDigit);
}
