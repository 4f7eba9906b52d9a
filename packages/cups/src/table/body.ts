// Tells the rows that hold cups from the rest: units, comments, repeated headers, footers and totals.
import { knownUnit, type Unit, unitNamed } from '../amount/unit.js';
import { PIECES } from '../cup.js';
import { quote } from '../error.js';
import { holdsSize, type Table } from './header.js';
import { hasDigit, type Row, startsWithNumber } from './rows.js';

export interface Body {
  readonly rows: readonly Row[];
  /** By column, from a row of units under the header. */
  readonly units: readonly (Unit | undefined)[];
  /** Rows at the end that are called a total. The reader checks that they are. */
  readonly totals: readonly Row[];
  /** Rows that were left out, though they might have been meant as cups. */
  readonly skipped: readonly Row[];
}

/** "#10 can" and "#A" are names. */
const COMMENT = /^(\/\/|#+(\s+(?!\d)|$))/;
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
/** The comma of "March 3, 2026" would make a cup of it. */
const DATE =
  /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d\d?(st|nd|rd|th)?,(19|20)\d\d,*$/i;

export function isTotal({ cells }: Row): boolean {
  return cells.some((cell) => TOTAL.test(cell));
}

export function quoteRow({ number, cells }: Row): string {
  return `row ${number} (${quote(cells.filter(Boolean).join(', '))})`;
}

export function sortRows(table: Table): Body {
  const sizesOf = (row: Row): string[] => row.cells.filter((_, i) => holdsSize(table.headings[i]?.role));
  const header = table.header.cells.join().toLowerCase();
  const skipped: Row[] = [];
  const rows: Row[] = [];
  for (const row of table.body) {
    const first = row.cells[0]!;
    const hasSize = sizesOf(row).some(startsWithNumber);
    if (
      COMMENT.test(first) ||
      (/^#(?!\d)/.test(first) && !sizesOf(row).some(hasDigit)) ||
      (first.startsWith('#') && isAlone(row) && /\s/.test(first))
    ) {
      if (hasSize) skipped.push(row);
    } else if (hasSize || row.cells.join().toLowerCase() !== header) rows.push(row);
  }

  const units = rows[0] && unitsIn(rows[0], table);
  if (units) rows.shift();

  let end = rows.length;
  while (end > 1 && (isTotal(rows[end - 1]!) || !holdsAmount(rows[end - 1]!, sizesOf(rows[end - 1]!)))) end--;
  // What follows the last cup is a footer from the first row that shows it. A row before that is a cup with a fault.
  while (end < rows.length && !isTotal(rows[end]!) && !startsFooter(rows[end]!, table)) end++;
  const footer = rows.slice(end);
  return {
    rows: rows.slice(0, end),
    units: units ?? [],
    totals: footer.filter(isTotal),
    skipped: [...skipped, ...footer.filter((row) => !isTotal(row))],
  };
}

function isAlone({ cells }: Row): boolean {
  return cells.filter(Boolean).length === 1;
}

function isSentence(text: string): boolean {
  return text.includes(':') || text.split(/\s+/).filter((word) => /\p{L}/u.test(word)).length >= 3;
}

/** Also an amount with a fault, such as "about 7", which must be refused and not passed over. */
function holdsAmount(row: Row, sizes: readonly string[]): boolean {
  if (DATE.test(row.cells.join().slice(-60))) return false;
  return sizes.some(
    (cell) => startsWithNumber(cell) || (hasDigit(cell) && !isSentence(cell) && !/\d{4}/.test(cell)),
  );
}

function startsFooter(row: Row, { header }: Table): boolean {
  const first = row.cells[0]!;
  if (isSentence(first) && (isAlone(row) || row.followsBlank)) return true;
  if (isAlone(row)) return row.followsBlank || (/\s/.test(first) && row.cells.length < header.cells.length);
  return row.followsBlank && /\s/.test(first);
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
  // Without a name column left empty, or brackets, an unknown word is more likely an amount gone wrong.
  const isSure = (label: string, i: number): boolean =>
    knownUnit(label) !== undefined ||
    (!hasDigit(label) && (/^[([]/.test(cells[i]!) || (!isAmount(0) && labels[0] === '')));
  const fits = labels.every((label, i) => {
    if (label === '' || PIECES.test(label)) return true;
    if (isAmount(i)) return isSure(label, i);
    return !hasDigit(label) && (i > 0 || /^[([]/.test(cells[i]!));
  });
  if (!fits || !labels.some((label, i) => label !== '' && isAmount(i))) return undefined;
  return labels.map((label, i) => (label !== '' && isAmount(i) ? unitNamed(label) : undefined));
}
