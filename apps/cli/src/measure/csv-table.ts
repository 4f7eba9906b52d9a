// Finds the table in a CSV file: its separator, its header row, and which column is which.

import { parse } from 'csv-parse/sync';
import { UserError } from '../user-error.js';

const HEADINGS = {
  name: /^(name|cup|label)$/,
  low: /^(low|min|minimum)$/,
  high: /^(high|max|maximum)$/,
  size: /^(size|nominal)$/,
  tolerance: /^(tolerance|tol|±|\+\/?-)$/,
  stock: /^(stock|quantity|qty|count)$/,
};

export type Column = keyof typeof HEADINGS;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly separator: string;
  readonly header: Row;
  /** What each cell of the header means, where it means anything. */
  readonly columns: readonly (Column | undefined)[];
  /** Those below the header that are not empty. */
  readonly rows: readonly Row[];
}

const SEPARATORS = [',', ';', '\t', '|'];

export function badFile(message: string): UserError {
  return new UserError('bad-cups-file', message);
}

/** A unit may follow the heading, as in `Low (ml)`. */
function columnOf(heading: string): Column | undefined {
  const word = heading.toLowerCase().split(/[([]/)[0]!.trim();
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(word));
}

/** How many headings a row has, or 0 if it names no amounts. A title may be one of the words too, but has fewer. */
function headingsIn({ cells }: Row): number {
  const columns = new Set(cells.map(columnOf).filter(Boolean));
  return columns.has('size') || (columns.has('low') && columns.has('high')) ? columns.size : 0;
}

/** The rows that are not empty, up to the first that cannot be read. */
function readRows(text: string, separator: string): { rows: Row[]; brokenAt?: number } {
  const rows: Row[] = [];
  let number = 0;
  const keep = (record: string[]): undefined => {
    const cells = record.map((cell) => cell.trim());
    number++;
    if (cells.some(Boolean)) rows.push({ number, cells });
  };
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator !== '\t',
      on_record: keep,
    });
    return { rows };
  } catch {
    return { rows, brokenAt: number + 1 };
  }
}

export function readTable(text: string, file: string): Table {
  let best: (Table & { readonly brokenAt: number | undefined }) | undefined;
  let most = 0;
  for (const separator of SEPARATORS.filter((candidate, i) => i === 0 || text.includes(candidate))) {
    const { rows, brokenAt } = readRows(text, separator);
    for (const [index, header] of rows.entries()) {
      const headings = headingsIn(header);
      if (headings <= most) continue;
      most = headings;
      best = {
        separator,
        header,
        columns: header.cells.map(columnOf),
        rows: rows.slice(index + 1),
        brokenAt,
      };
    }
  }
  if (!best) {
    throw badFile(
      `${file} has no header row; it needs the columns low and high, or size, and may have name, tolerance and stock`,
    );
  }
  if (best.brokenAt) throw badFile(`${file}, row ${best.brokenAt}: a quotation mark is never closed`);
  return best;
}
