import { cluesIn, tableMarks } from '../amount/marks.js';
import { sameUnit } from '../amount/unit.js';
import type { Cup, CupSet } from '../cup.js';
import { badTable, quote, someOf } from '../error.js';
import { type Body, isTotal, quoteRow, sortRows } from './body.js';
import { cellsOf, chooseLayout, type Column, placeOf, toColumns } from './columns.js';
import { findDoubts } from './doubts.js';
import { findTable, type Table } from './header.js';
import { readCup } from './read-cup.js';
import { cutRows, type Row } from './rows.js';
import { checkTotals, findSummaries, notACup } from './totals.js';
import { OF_DECIMAL_COMMAS } from './words.js';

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
  // The language of the headings tells as much as semicolons do.
  const usesCommas = amounts.some((column) => column?.words.some((word) => OF_DECIMAL_COMMAS.has(word)));
  const reading = { file, layout, marks: tableMarks(clues, usesCommas ? ';' : table.separator) };

  const cups = new Map<Row, Cup>();
  for (const row of body.rows) {
    checkShape(row, table, file);
    cups.set(row, readCup(row, reading));
  }
  checkTotals(body.totals, [...cups.values()], reading);
  const summaries = findSummaries(body.rows, cups, reading);
  for (const row of summaries.sure) cups.delete(row);
  const skipped = [...body.skipped, ...summaries.sure];

  const used = Object.values(layout);
  const unused = columns.filter(
    (column) => !used.includes(column) && (column.title !== '' || column.filled.length > 0),
  );
  const names = unused.map(({ title, index }) => quote(title || `column ${index + 1}`));
  const warnings = [
    names.length > 0 && `${file}: these columns are not used: ${someOf(names)}`,
    skipped.length > 0 && `${file}: these rows are not read as cups: ${someOf(skipped.map(quoteRow))}`,
  ].filter((warning) => warning !== false);
  const doubts = [...summaries.doubts, ...findDoubts(unused, cups, reading, where)];
  return { cups: [...cups.values()], warnings, doubts, clues };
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

function checkShape(row: Row, { header }: Table, file: string): void {
  if (row.cells.slice(header.cells.length).some(Boolean)) {
    throw badTable(
      `${file}, row ${row.number} has more cells than the header; put quotation marks round a cell that holds the separator`,
    );
  }
  if (isTotal(row)) throw notACup(row, file);
}
