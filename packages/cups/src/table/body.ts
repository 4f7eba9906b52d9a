// Sorts the rows below the header. Each is read as a cup unless it is plainly something else, and none is dropped.
import { knownUnit, type Unit, unitNamed } from '../amount/unit.js';
import { PIECES } from '../cup.js';
import { hasDigit, isError, startsWithNumber } from './cells.js';
import { holdsSize, sizesOf, type Table, widthOf } from './header.js';
import { isDrawn, type Row } from './rows.js';

export interface Body {
  /** Each must give a cup, or be refused. */
  readonly rows: readonly Row[];
  /** Comments, repeated headers and the footer. Each must be named. */
  readonly skipped: readonly Row[];
  /** The skipped rows that are called a total. The reader checks their sums. */
  readonly totals: readonly Row[];
  /** By column, from a row of units under the header. */
  readonly units: { readonly row: Row; readonly byColumn: readonly (Unit | undefined)[] } | undefined;
}

/** "# 2" is a name. */
const COMMENT = /^(\/\/|#+\s+(?!\d)|#$)/;
/** "Source: …", a sentence, a footnote, "Checked by …", a date or a year, "All sizes in mm", or the end of a printout. */
const REMARK =
  /:|\s\S+\s\S+\.$|^[*(©†]|^\p{L}{4,}ed (in|at|with) |\p{L}{3}ed (by|on|from) |\d[-/.]\d\d?[-/.]\d|\b20\d\d$|\b(is|are|sind)\b|^(page \d|end of|(alle?|see|sizes|values|prices) )/iu;
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
/** The comma of "March 3, 2026" would make a cup of it. */
const DATE =
  /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d\d?(st|nd|rd|th)?,(19|20)\d\d,*$/i;

export function isTotal({ cells }: Row): boolean {
  return cells.some((cell) => TOTAL.test(cell));
}

export function sortRows(table: Table): Body {
  const header = table.header.cells.map((cell) => cell.toLowerCase());
  const repeatsHeader = ({ cells }: Row): boolean =>
    cells.length === header.length && cells.every((cell, i) => cell.toLowerCase() === header[i]);
  const rows: Row[] = [];
  const skipped: Row[] = [];
  for (const row of table.body)
    (isComment(row, table) || isDrawn(row.cells) || repeatsHeader(row) ? skipped : rows).push(row);

  const byColumn = rows[0] && unitsIn(rows[0], table);
  const units = byColumn && { row: rows.shift()!, byColumn };
  // An unknown unit may be a mistyped amount, so the warning names its row.
  if (units?.byColumn.some((unit) => unit && !knownUnit(unit.label))) skipped.push(units.row);

  let end = rows.length;
  while (end > 1 && (isTotal(rows[end - 1]!) || !holdsAmount(rows[end - 1]!, table))) end--;
  // Below the last amount, rows are cups that lack their size, until one is plainly a footer.
  while (end < rows.length && !isTotal(rows[end]!) && !startsFooter(rows[end]!, table)) end++;
  const footer = rows.splice(end);
  return { rows, skipped: skipped.concat(footer), totals: footer.filter(isTotal), units };
}

/** Without a space after it, a `#` may as well start a name such as `#10 can`, or an error such as `#N/A`. */
function isComment(row: Row, table: Table): boolean {
  const first = row.cells[0]!;
  if (COMMENT.test(first)) return true;
  if (!first.startsWith('#')) return false;
  const isWholeLine = row.cells.length === 1 && table.header.cells.length > 1;
  if ((widthOf(row) === 1 && /\s/.test(first)) || (isWholeLine && /^#+$/.test(first))) return true;
  return !/^#\s*\d/.test(first) && !sizesOf(row, table).some((cell) => hasDigit(cell) || isError(cell));
}

function isSentence(text: string): boolean {
  return text.includes(':') || text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length >= 3;
}

/** True also for a bad amount, such as "about 7" or `#N/A`, so that it is refused and not skipped. */
function holdsAmount(row: Row, table: Table): boolean {
  if (DATE.test(row.cells.join().slice(-60))) return false;
  return sizesOf(row, table).some(
    (cell) =>
      startsWithNumber(cell) || isError(cell) || (hasDigit(cell) && !isSentence(cell) && !/\d{4}/.test(cell)),
  );
}

/** Words under Name may be a cup that lacks its size, so they must stand apart, or be a remark. */
function startsFooter(row: Row, { headings }: Table): boolean {
  const first = row.cells[0]!;
  if (row.cells.some((cell, i) => /stock|tol/.test(headings[i]?.role ?? '') && startsWithNumber(cell)))
    return false;
  if (row.followsBlank) return widthOf(row) === 1 || /[\s:]/.test(first);
  return widthOf(row) === 1 && (REMARK.test(first) || (holdsSize(headings[0]!.role) && isSentence(first)));
}

/** The units of a row such as `,ml,ml` or `Unit,[mm],[µm]`. Undefined if it could be a cup. */
function unitsIn({ cells }: Row, { headings }: Table): (Unit | undefined)[] | undefined {
  const labels = cells.map((cell) =>
    cell
      .replace(/^[([]|[)\]]$|±|\+\/-/g, '')
      .trim()
      .replace(/^(-|units?:?|#)$/i, ''),
  );
  const isAmount = (i: number): boolean => holdsSize(headings[i]?.role) || headings[i]?.role === 'tolerance';
  // An unknown word is a unit only in brackets, or in a row whose name is empty. Elsewhere it is a bad amount.
  const isSure = (label: string, i: number): boolean =>
    knownUnit(label) !== undefined ||
    (!hasDigit(label) && !isError(label) && (/^[([]/.test(cells[i]!) || (!isAmount(0) && labels[0] === '')));
  const fits = labels.every((label, i) => {
    // An x is more often a mark than a unit.
    if (label === '' || (PIECES.test(label) && !(isAmount(i) && /^x$/i.test(label)))) return true;
    if (isAmount(i)) return isSure(label, i);
    return !hasDigit(label) && (i > 0 || /^[([]/.test(cells[i]!));
  });
  if (!fits || !labels.some((label, i) => label !== '' && isAmount(i))) return undefined;
  return labels.map((label, i) => (label !== '' && isAmount(i) ? unitNamed(label) : undefined));
}
