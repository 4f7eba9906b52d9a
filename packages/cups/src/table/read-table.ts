// The reader's rule: each row with text in it heads the table, is a cup, is named as skipped, or is refused. A spoiled
// cell costs its own row, and no other.
import { cellMarks, cluesIn } from '../amount/marks.js';
import { sameUnit } from '../amount/unit.js';
import type { Cup, CupSet, Doubt } from '../cup.js';
import { badTable, blameFirst, CupsError, orFault, quote, someOf, Unsettled } from '../error.js';
import { type Body, isTotal, sortRows } from './body.js';
import { startsWithNumber } from './cells.js';
import { cellsOf, chooseLayout, type Column, toColumns } from './columns.js';
import { findDoubts } from './doubts.js';
import { findTable, type Table } from './header.js';
import { says } from './heading.js';
import { readCup, type Reading } from './read-cup.js';
import type { Row } from './rows.js';
import { findSummaries, isCalledSummary, notACup } from './totals.js';
import { OF_DECIMAL_COMMAS } from './words.js';

/** A table as far as it could be read. Its `doubts` are about columns. */
export interface Draft extends Omit<CupSet, 'cups'> {
  readonly reading: Reading;
  /** Its good and bad rows, from the top down. */
  readonly rows: readonly Row[];
  readonly cups: ReadonlyMap<Row, Cup>;
  /** A row that may be a total has a fault as well as a cup. */
  readonly faults: ReadonlyMap<Row, CupsError>;
}

/** Nobody mends more rows than this by hand, so the table is refused as a whole. */
const MAX_FAULTS = 1000;

/** Reads at least one cup from CSV or a Markdown table. `file` names it in messages. Throws a `CupsError`. */
export function readTable(text: string, file: string): CupSet {
  const { cups, warnings, doubts, clues, faults } = readDraft(text, file);
  const [fault] = blameFirst([...faults].flatMap(([row, error]) => (cups.has(row) ? [] : error)));
  if (fault) throw fault;
  const ofRows = Array.from(faults, ([row, { message }]): Doubt => ({
    message,
    change: (cup) => (cup.where === cups.get(row)!.where ? { ...cup, stock: 0 } : cup),
  }));
  return { cups: [...cups.values()], warnings, doubts: [...ofRows, ...doubts], clues };
}

/** Throws a `CupsError` only for what is wrong with the table as a whole. */
export function readDraft(text: string, file: string, maxCups = Infinity): Draft {
  const table = findTable(text, file);
  // One row with a label, such as "Version,2", may be a title.
  if (!table || table.cupsAbove.some(({ cells }, i) => i > 0 || startsWithNumber(cells[0]!))) {
    throw badTable(
      `${file} has no header row; it needs the columns low and high, or size, and may have name, tolerance, unit and stock`,
    );
  }
  const where = `${file}, row ${table.header.number}`;
  const body = sortRows(table);
  if (body.rows.length === 0) throw badTable(`${file} has no cups below its header`);
  if (body.rows.length > maxCups) {
    const [count, most] = [body.rows.length, maxCups].map((number) => number.toLocaleString('en-US'));
    throw badTable(`${file} makes ${count!} cups; this page takes ${most!}, and the command more`);
  }
  const columns = toColumns(table, body.rows, file).map((column) => withRowUnit(column, body));
  const layout = chooseLayout(columns, where);
  const amounts = [layout.low, layout.high, layout.size, layout.tolerance].filter((column) => !!column);
  const texts = amounts.flatMap(cellsOf);
  const clues = cluesIn(texts);
  // The language of the headings tells as much as semicolons do.
  const usesCommas = amounts.some((column) => says(column, OF_DECIMAL_COMMAS));
  const reading = { layout, marks: cellMarks(texts, clues, usesCommas ? ';' : table.separator) };
  if (reading.marks['.'] !== 'decimal') clues.add('doubtful .');

  const cups = new Map<Row, Cup>();
  const faults = new Map<Row, CupsError>();
  const hasPointOrGap = ({ cells }: Row): boolean =>
    cells.length === table.header.cells.length && /\d\.\d|,$/.test(cells.join());
  const mayBeCut = table.separator === ',' && body.rows.some(hasPointOrGap);
  for (const row of body.rows) {
    const cup = faultOfShape(row, table, mayBeCut, file) ?? orFault(() => readCup(row, reading));
    if (cup instanceof CupsError) faults.set(row, cup);
    else cups.set(row, cup);
    if (isCalledSummary(row)) faults.set(row, notACup(row, file));
    if (faults.size > MAX_FAULTS) throw blameFirst(faults.values())[0]!;
  }
  const { sure, suspect } = findSummaries(cups, body.rows.length - cups.size, body.totals, reading);
  for (const row of suspect) faults.set(row, notACup(row, file));
  for (const row of sure) for (const map of [cups, faults]) map.delete(row);

  const used = Object.values(layout);
  const unused = columns.filter(
    (column) => !used.includes(column) && (column.title !== '' || column.filled.length > 0),
  );
  const skipped = table.titles
    .concat(body.skipped, sure)
    .filter((row) => !faults.has(row))
    .sort((a, b) => a.number - b.number);
  const rows = body.rows.filter((row) => !sure.includes(row)).concat(suspect.filter((row) => !cups.has(row)));
  const warn = <T>(what: string, items: readonly T[], name: (item: T) => string): string[] =>
    items.length > 0 ? [`${file}: ${what}: ${someOf(items, name)}`] : [];
  const warnings = [
    ...warn('these columns are not used', unused, ({ title, index }) =>
      quote(title || `column ${index + 1}`),
    ),
    ...warn('these rows are not read as cups', skipped, quoteRow),
    ...warn(
      'quotation marks join several lines into each of these rows',
      rows.filter(({ cells }) => cells.some((cell) => cell.includes('\n') && cell.includes(table.separator))),
      quoteRow,
    ),
  ];
  return { cups, warnings, doubts: findDoubts(unused, cups, reading, where), clues, reading, rows, faults };
}

function quoteRow({ number, cells }: Row): string {
  return `row ${number} (${quote(cells.filter(Boolean).join(', '))})`;
}

function withRowUnit(column: Column, { units }: Body): Column {
  const unit = units?.byColumn[column.index];
  if (!unit) return column;
  if (!column.unit || sameUnit(unit, column.unit)) return { ...column, unit };
  throw badTable(
    `${column.nameCell(units.row.number)}: ${quote(unit.label)} is neither an amount nor the unit of its heading`,
  );
}

/** Beside rows with decimals or an empty last cell, `b,1,12,` may be a size of 1,12 that was cut in two. */
function faultOfShape(row: Row, { header }: Table, mayBeCut: boolean, file: string): CupsError | undefined {
  const isCut = mayBeCut && row.cells.length > header.cells.length && /(^|,)\d+,\d/.test(row.cells.join());
  if (!isCut && row.cells.findLastIndex(Boolean) < header.cells.length)
    return isTotal(row) ? notACup(row, file) : undefined;
  // In a table of one column the comma may be decimal, which a mended row such as 0,5 could show.
  return new (header.cells.length === 1 ? Unsettled : CupsError)(
    'bad-cups-file',
    `${file}, row ${row.number} has more cells than the header; put quotation marks round a cell that holds the separator`,
  );
}
