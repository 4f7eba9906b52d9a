import { around, badAmount, between, quote, readAmount, readDecimal, type Amount } from './amount.js';
import { badFile, readTable, type Column, type Row, type Table } from './csv-table.js';

export interface NamedCup extends Amount {
  readonly name?: string | undefined;
  readonly stock?: number | undefined;
}

export interface CupsFile {
  readonly cups: NamedCup[];
  /** Headings that mean nothing here. A misspelt `stock` would otherwise change the answer unseen. */
  readonly ignored: string[];
}

const AMOUNTS: readonly (Column | undefined)[] = ['low', 'high', 'size', 'tolerance'];
const GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads decimals with the file's own mark. `1,005` may be a thousand and five, so other cells must settle it. */
function decimalReader({ separator, columns, rows }: Table): typeof readDecimal {
  const numbers = rows.flatMap(({ cells }) =>
    cells.filter((_, i) => AMOUNTS.includes(columns[i])).flatMap((cell) => cell.match(/[\d.,]+/g) ?? []),
  );
  const proves = (mark: string): boolean =>
    numbers.some((number) => number.includes(mark) && !GROUPED.test(number));
  const [commas, points] = [proves(','), proves('.')];
  const isDecimal = {
    ',': !points && (commas || separator === ';'),
    '.': !commas && (points || separator !== ';'),
  };
  return (text, where) => {
    const mark = text.includes(',') ? ',' : '.';
    if (GROUPED.test(text) && !isDecimal[mark]) {
      const [whole, decimal] = [text.replace(mark, ''), `${text}0`];
      throw badAmount(
        where,
        `${quote(text)} could have a thousands separator or a decimal mark; write ${whole} or ${decimal}`,
      );
    }
    if (/[.,].*[.,]|\d[\s']\d/.test(text))
      throw badAmount(where, `${quote(text)} has a thousands separator; write the digits together`);
    return readDecimal(/^[\d,+e-]+$/i.test(text) ? text.replace(',', '.') : text, where);
  };
}

function checkHeader({ header, columns }: Table, file: string): void {
  const twice = columns.find((column, i) => column && columns.indexOf(column) < i);
  if (twice) throw badFile(`${file}, row ${header.number}: two columns mean ${twice}`);
  const units = header.cells
    .filter((_, i) => AMOUNTS.includes(columns[i]))
    .map((heading) =>
      /[([](.*)/
        .exec(heading)?.[1]
        ?.replace(/[\s)\]±]|\+\/?-/g, '')
        .toLowerCase(),
    )
    .filter(Boolean);
  if (new Set(units).size > 1 || units.includes('%')) {
    throw badFile(
      `${file}, row ${header.number}: the amounts must all be in one unit, not in ${quote(units.join(', '))}`,
    );
  }
  const has = (...wanted: Column[]): boolean => wanted.some((column) => columns.includes(column));
  if (has('low', 'high') && has('size', 'tolerance')) {
    throw badFile(`${file}, row ${header.number}: give either low and high, or size and tolerance`);
  }
}

function readCup(
  { number, cells }: Row,
  { header, columns }: Table,
  decimal: typeof readDecimal,
  file: string,
): NamedCup {
  const row = `${file}, row ${number}`;
  if (cells.slice(header.cells.length).some(Boolean)) {
    throw badFile(
      `${row} has more cells than the header; put quotation marks round a cell that holds the separator`,
    );
  }
  const cell = (column: Column): string => cells[columns.indexOf(column)] ?? '';
  const where = (column: Column): string => `${row}, column ${columns.indexOf(column) + 1} (${column})`;
  const required = (column: Column): string => {
    if (cell(column) === '') throw badAmount(where(column), 'the cell is empty');
    return cell(column);
  };
  const read = (column: Column, text = required(column)): bigint => decimal(text, where(column));

  if (cells.some((text) => /^((grand |sub)?totals?|sum):?$/i.test(text))) {
    throw badFile(`${row} looks like a total, not a cup; delete it, or give the cup another name`);
  }

  let amount: Amount;
  if (columns.includes('low')) amount = between(read('low'), read('high'), where('low'));
  else if (cell('tolerance') === '') amount = readAmount(required('size'), where('size'), decimal);
  else
    amount = around(
      read('size'),
      read('tolerance', cell('tolerance').replace(/^(±|\+\/?-)\s*/, '')),
      where('tolerance'),
    );

  const stock = cell('stock');
  if (!/^(\d{1,15}([.,]00?)?)?$/.test(stock)) {
    throw badAmount(
      where('stock'),
      `${quote(stock)} is not a whole number; leave the cell empty for no limit`,
    );
  }
  return { ...amount, name: cell('name') || undefined, stock: stock === '' ? undefined : parseInt(stock) };
}

/** Reads cups from CSV text, as spreadsheets save it. `file` names it in errors. */
export function readCups(text: string, file: string): CupsFile {
  const table = readTable(text, file);
  checkHeader(table, file);
  if (table.rows.length === 0) throw badFile(`${file} has no cups below its header`);
  const decimal = decimalReader(table);
  return {
    cups: table.rows.map((row) => readCup(row, table, decimal, file)),
    ignored: table.header.cells.flatMap((heading, i) =>
      table.columns[i] || (heading === '' && !table.rows.some(({ cells }) => cells[i]))
        ? []
        : [heading || `column ${i + 1}`],
    ),
  };
}
