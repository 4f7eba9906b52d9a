import Fraction from 'fraction.js';
import { cluesIn, tableMarks } from '../amount/marks.js';
import { convert, sameUnit } from '../amount/unit.js';
import type { Cup, CupSet } from '../cup.js';
import { attempt, badTable, quote, someOf } from '../error.js';
import { type Body, isTotal, quoteRow, sortRows } from './body.js';
import { cellOf, cellsOf, chooseLayout, type Column, placeOf, toColumns } from './columns.js';
import { findTable, type Table } from './header.js';
import { readCup, type Reading } from './read-cup.js';
import { cutRows, type Row } from './rows.js';
import { findDoubts } from './unused.js';

/** A subtotal, a total and a grand total. */
const MAX_TOTALS = 3;

/** Reads at least one cup from CSV or a Markdown table. `file` names it in messages. Throws a `CupsError`. */
export function readTable(text: string, file: string): CupSet {
  const table = findTable(text, file);
  if (!table) {
    throw badTable(
      `${file} has no header row; it needs the columns low and high, or size, and may have name, tolerance, unit and stock`,
    );
  }
  const where = `${file}, row ${table.header.number}`;
  const body = sortRows(table);
  if (body.rows.length === 0) throw badTable(`${file} has no cups below its header`);
  const columns = toColumns(table, body.rows).map((column) => withRowUnit(column, body, where));
  const layout = chooseLayout(columns, where);
  const amounts = [layout.low, layout.high, layout.size, layout.tolerance];
  const clues = cluesIn(amounts.flatMap((column) => (column ? cellsOf(column) : [])));
  const reading = { file, layout, marks: tableMarks(clues, table.separator) };

  const cups = new Map<Row, Cup>();
  for (const row of body.rows) {
    checkShape(row, table, file);
    cups.set(row, readCup(row, reading));
  }
  for (const [i, row] of body.totals.entries()) {
    if (i >= MAX_TOTALS || !isSumOf([...cups.values()], row, reading)) throw notACup(row, file);
  }

  const used = Object.values(layout);
  const unused = columns.filter(
    (column) => !used.includes(column) && (column.title !== '' || column.filled.length > 0),
  );
  const names = unused.map(({ title, index }) => quote(title || `column ${index + 1}`));
  const warnings = [
    names.length > 0 && `${file}: these columns are not used: ${someOf(names)}`,
    body.skipped.length > 0 &&
      `${file}: these rows are not read as cups: ${someOf(body.skipped.map(quoteRow))}`,
  ].filter((warning) => warning !== false);
  return { cups: [...cups.values()], warnings, doubts: findDoubts(unused, cups, reading, where), clues };
}

/** The cells of rows that have no header, as copied out of a spreadsheet. Undefined if the text has one. */
export function splitPlainRows(text: string, file: string): (readonly string[])[] | undefined {
  if (findTable(text, file)) return undefined;
  // A comma may be decimal, so it parts cells only where a name comes first, or where there are several.
  const byCommas = /^\s*\p{L}[^,\n]*,|,[^\n]*,/u.test(text.slice(0, 1000));
  const separator = ['\t', '|', ';'].find((candidate) => text.includes(candidate)) ?? (byCommas ? ',' : '\t');
  const { rows, brokenAt } = cutRows(text, separator);
  if (brokenAt) throw badTable(`${file}, row ${brokenAt}: a quotation mark is never closed`);
  return rows.map(({ cells }) => cells);
}

function withRowUnit(column: Column, { units }: Body, where: string): Column {
  const unit = units[column.index];
  if (unit && column.unit && !sameUnit(unit, column.unit)) {
    throw badTable(`${where}, ${placeOf(column)} has another unit below it, ${quote(unit.label)}`);
  }
  return unit ? { ...column, unit } : column;
}

function notACup(row: Row, file: string): Error {
  return badTable(
    `${file}, row ${row.number} looks like a total, not a cup; delete it, or give the cup another name`,
  );
}

function checkShape(row: Row, { header }: Table, file: string): void {
  if (row.cells.slice(header.cells.length).some(Boolean)) {
    throw badTable(
      `${file}, row ${row.number} has more cells than the header; put quotation marks round a cell that holds the separator`,
    );
  }
  if (isTotal(row)) throw notACup(row, file);
}

/** Whether a row called a total has no size, or the sum of the cups, each once or all in stock. */
function isSumOf(cups: readonly Cup[], row: Row, reading: Reading): boolean {
  const { size, low } = reading.layout;
  const column = low ?? size!;
  if (!/\d/.test(cellOf(row, column))) return true;
  const total = attempt(() =>
    readCup(row, { ...reading, layout: { size: column, unit: reading.layout.unit } }),
  );
  const isSum = (weight: (cup: Cup) => number): boolean =>
    cups
      .reduce((sum, cup) => {
        const value = low ? cup.low : cup.low.add(cup.high).div(2);
        return sum.add(convert(value, cup.unit, total?.unit).mul(weight(cup)));
      }, new Fraction(0))
      .equals(total!.low);
  return total !== undefined && (isSum(() => 1) || isSum(({ stock }) => stock ?? 1));
}
