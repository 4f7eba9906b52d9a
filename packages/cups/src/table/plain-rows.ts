// Rows that have no header, as copied out of a spreadsheet. What most rows look like decides, so no one cell can.
import { isError, startsWithNumber } from './cells.js';
import { findTable } from './header.js';
import { cutRows, neverClosed } from './rows.js';

export interface PlainRows {
  /** An empty row has no cells, so that those below it keep their places. */
  readonly rows: readonly (readonly string[])[];
  /** Whether the first column holds amounts, and not names. */
  readonly startsWithAmounts: boolean;
}

/** Undefined if the text has a header. A slight one below a cup is a cup itself. */
export function splitPlainRows(text: string, file: string): PlainRows | undefined {
  if (findTable(text, file)?.cupsAbove.length === 0) return undefined;
  const grid = cutRows(text, separatorOf(text));
  if (grid.brokenAt) throw neverClosed(grid.brokenAt, file);
  const rows = Array.from({ length: grid.rows.at(-1)?.number ?? 0 }, (): readonly string[] => []);
  for (const { number, cells } of grid.rows) rows[number - 1] = cells;

  const firsts = grid.rows.map(({ cells }) => cells[0]!).filter(Boolean);
  const amounts = firsts.filter(startsWithNumber).length;
  const names = firsts.filter((cell) => !startsWithNumber(cell) && !isError(cell)).length;
  // A name that is taken for an amount is refused, but a low that is taken for a name makes the answer false.
  return { rows, startsWithAmounts: firsts.length > 0 && amounts >= names };
}

function separatorOf(text: string): string {
  if (text.includes('\t')) return '\t';
  const lines = text.split(/[\r\n]+/).filter(Boolean);
  const isUsual = (sign: RegExp): boolean =>
    2 * lines.filter((line) => sign.test(line)).length >= lines.length;
  if (isUsual(/\|/)) return '|';
  if (isUsual(/;/)) return ';';
  // A comma may be decimal, so it parts cells only where a name comes first, or where there are several.
  return isUsual(/^\s*"?\p{L}[^,]*,|^[^,]*,[^,]*,/u) ? ',' : '\t';
}
