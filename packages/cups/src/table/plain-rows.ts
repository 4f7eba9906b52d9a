// Rows that have no header, as copied out of a spreadsheet. What most rows look like decides, so no one cell can.
import { sameUnit } from '../amount/unit.js';
import { amountIn, isError, startsWithNumber } from './cells.js';
import { findTable } from './header.js';
import { cutRows, neverClosed, type Row } from './rows.js';
import { isCalledSummary, notACup } from './totals.js';

export interface PlainRows {
  /** An empty row has no cells, so that those below it keep their places. */
  readonly rows: readonly (readonly string[])[];
  /** Whether the first column holds amounts, and not names. */
  readonly startsWithAmounts: boolean;
  /** What to ask first, if the rows are pasted under Name. */
  readonly doubts: readonly string[];
}

/** Undefined if the text has a header. Below a cup, a row such as "Ladle,ml" is a bad cup, not a header. */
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
  const startsWithNumbers = firsts.length > 0 && amounts >= names;
  const isUnsure = startsWithNumbers && 2 * grid.rows.filter(isNoRange).length >= amounts;
  const doubts = grid.rows.filter(isCalledSummary).map((row) => notACup(row, file).message);
  if (isUnsure)
    doubts.push(`${file} will have its first column taken as names; if it holds sizes, add a header row`);
  return { rows, startsWithAmounts: startsWithNumbers && !isUnsure, doubts };
}

/** A low and its high are alike. `1/2 cup` and `120` may be a name and a size, or a size and its stock. */
function isNoRange({ cells }: Row): boolean {
  const [low, high] = cells.slice(0, 2).map(amountIn);
  return !!low && !!high && (!sameUnit(low.unit, high.unit) || high.low.gt(low.high.mul(10)));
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
