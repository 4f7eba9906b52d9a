// Finds the table in a text: its separator, and the row that heads it.
import { badTable } from '../error.js';
import { hasDigit, isAmount, isError, startsWithNumber } from './cells.js';
import { type Heading, POSSIBLE, readHeading, type Role, SURE } from './heading.js';
import { cutRows, type Grid, neverClosed, type Row } from './rows.js';

export interface Table {
  readonly separator: string;
  /** The rows above the header. */
  readonly titles: readonly Row[];
  readonly header: Row;
  readonly headings: readonly Heading[];
  /** The rows just above a slight header that look like cups. They suggest that it is no header. */
  readonly cupsAbove: readonly Row[];
  readonly body: readonly Row[];
}

interface Candidate {
  readonly index: number;
  readonly headings: readonly Heading[];
  readonly score: number;
  /** Whether numbers follow under its amounts, give or take a row of units or a comment. */
  readonly hasAmounts: boolean;
  /** Little more than a unit speaks for it, as in "Ladle,ml". */
  readonly isSlight: boolean;
}

const SEPARATORS = [',', ';', '\t', '|'];
/** Reading a row as headings is slow, so later rows are tried only if these hold no header, and need a plain word. */
const FIRST_ROWS = 1000;
const FIRST_LINES = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){1,${FIRST_ROWS}}`);
const PLAIN_WORD = /size|nominal|low|min/i;
/** How many rows above and below a possible header are looked at. */
const NEAR = 4;
/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;
const NO_HEADING: Heading = { role: undefined, sureness: 0, words: [] };

export function holdsSize(role: Role | undefined): boolean {
  return role === 'size' || role === 'low' || role === 'high';
}

export function sizesOf({ cells }: Row, { headings }: Pick<Table, 'headings'>): string[] {
  return cells.filter((_, i) => holdsSize(headings[i]?.role));
}

/** Undefined if no row names sizes. */
export function findTable(text: string, file: string): Table | undefined {
  const separator = separatorOf(text);
  if (!separator) return undefined;
  const grid = cutRows(text, separator);
  const candidates = candidatesIn(grid);
  const [best] = candidates;
  if (!best) return undefined;
  const { index, headings } = best;
  const header = grid.rows[index]!;
  if (grid.brokenAt) throw neverClosed(grid.brokenAt, file);
  if (header.cells.length > MAX_COLUMNS)
    throw badTable(`${file}, row ${header.number} has more than ${MAX_COLUMNS} columns`);
  // The cups of a table above this one would be lost as a title. A title is narrower, or has fewer headings.
  const isTableAbove = (other: Candidate): boolean =>
    other.index < index &&
    ((other.score > SURE && sizesOf(grid.rows[other.index + 1]!, other).some(startsWithNumber)) ||
      (other.hasAmounts &&
        widthOf(grid.rows[other.index]!) >= widthOf(header) &&
        amountsAbove(grid, index, other).length > 0));
  if (candidates.some(isTableAbove)) {
    throw badTable(`${file}, row ${header.number} starts a second table; put all the cups under one header`);
  }
  const [titles, body] = [grid.rows.slice(0, index), grid.rows.slice(index + 1)];
  const cupsAbove = best.isSlight ? amountsAbove(grid, index, best) : [];
  const table = { separator, titles, header, headings, cupsAbove, body };
  // A spreadsheet saves one column with no separator, and no cup is 0, so the comma of 0,5 is decimal.
  if (
    separator === ',' &&
    header.cells.length === 1 &&
    body.some(({ cells }) => cells[0] === '0' && cells[1])
  )
    return { ...table, separator: ';', body: body.map((row) => ({ ...row, cells: [row.cells.join()] })) };
  return table;
}

/** The rows just above `index`, and below any empty row, that have an amount in one of `header`'s size columns. */
function amountsAbove({ rows }: Grid, index: number, header: Candidate): Row[] {
  const near = rows.slice(Math.max(index - NEAR, 0), index + 1);
  const start = near.findLastIndex((row, i) => i === 0 || row.followsBlank);
  return near.slice(start, -1).filter((row) => sizesOf(row, header).some(isAmount));
}

export function widthOf({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

function hasHeadings(row: Row | undefined): boolean {
  return row !== undefined && widthOf(row) > 1 && row.cells.some((cell) => readHeading(cell).role);
}

/** A header with amounts comes first, and then the one with the most headings, since a title may have one too. */
function byMerit(a: Candidate, b: Candidate): number {
  return Number(b.hasAmounts) - Number(a.hasAmounts) || b.score - a.score;
}

/** The one that gives the best header. A long text is cut whole only if its first lines have none. */
function separatorOf(text: string): string | undefined {
  const bestIn = (part: string): { separator: string; header: Candidate } | undefined =>
    SEPARATORS.filter((separator, i) => i === 0 || part.includes(separator))
      .flatMap((separator) =>
        candidatesIn(cutRows(part, separator))
          .slice(0, 1)
          .map((header) => ({ separator, header })),
      )
      .sort((a, b) => byMerit(a.header, b.header))[0];
  const start = FIRST_LINES.exec(text)![0];
  const early = bestIn(start);
  return (early?.header.hasAmounts || start === text ? early : bestIn(text))?.separator;
}

/** The best first. */
function candidatesIn(grid: Grid): Candidate[] {
  const early = candidatesAmong(grid, FIRST_ROWS);
  return (early.some(({ hasAmounts }) => hasAmounts) ? early : candidatesAmong(grid, Infinity)).sort(byMerit);
}

function candidatesAmong(grid: Grid, rowCount: number): Candidate[] {
  return grid.rows.slice(0, rowCount).flatMap(({ cells }, index) => {
    if (index >= FIRST_ROWS && !cells.some((cell) => PLAIN_WORD.test(cell))) return [];
    const headings = cells
      .slice(0, MAX_COLUMNS)
      .map((cell) => (cell === '' || startsWithNumber(cell) ? NO_HEADING : readHeading(cell)));
    const roles = new Map<Role, number>();
    for (const { role, sureness } of headings)
      if (role) roles.set(role, Math.max(sureness, roles.get(role) ?? 0));
    const sureness = Math.max(
      roles.get('size') ?? 0,
      Math.min(roles.get('low') ?? 0, roles.get('high') ?? 0),
    );
    // "weight,50 g" is a cup.
    if (sureness === 0 || (sureness < SURE && roles.size < 2 && cells.some(startsWithNumber))) return [];
    const isSlight = sureness <= POSSIBLE && roles.size < 2;
    // Under headings that lack a size, ",ml" is their row of units.
    if (isSlight && hasHeadings(grid.rows[index - 1])) return [];
    const hasAmounts = grid.rows
      .slice(index + 1, index + 1 + NEAR)
      .some((row) => sizesOf(row, { headings }).some((cell) => hasDigit(cell) || isError(cell)));
    const score = [...roles.values()].reduce((sum, value) => sum + value);
    // A comment is the header only where there is no better, as in the files that NumPy writes.
    const isComment = /^(#|\/\/) /.test(cells[0]!);
    return { index, headings, hasAmounts, isSlight, score: isComment ? score / 2 : score };
  });
}
