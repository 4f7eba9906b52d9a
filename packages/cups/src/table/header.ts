// Finds the table in a text: its separator, and the row that heads it.
import { badTable } from '../error.js';
import { type Heading, POSSIBLE, readHeading, type Role, SURE } from './heading.js';
import { cutRows, type Grid, hasDigit, type Row, startsWithNumber } from './rows.js';

export interface Table {
  readonly separator: string;
  readonly header: Row;
  readonly headings: readonly Heading[];
  /** The rows below the header. */
  readonly body: readonly Row[];
}

interface Candidate {
  readonly grid: Grid;
  readonly index: number;
  readonly headings: readonly Heading[];
  readonly score: number;
  /** Whether numbers follow under its amounts, give or take a row of units or a comment. */
  readonly hasAmounts: boolean;
}

const SEPARATORS = [',', ';', '\t', '|'];
/** Reading a row as headings is slow, so later rows are tried only if these hold no header, and need a plain word. */
const FIRST_ROWS = 1000;
const PLAIN_WORD = /size|nominal|low|min/i;
const NO_HEADING: Heading = { role: undefined, sureness: 0, words: [] };

export function holdsSize(role: Role | undefined): boolean {
  return role === 'size' || role === 'low' || role === 'high';
}

/** The row with the most headings, since a title may have one of the words too. Undefined if no row names sizes. */
export function findTable(text: string, file: string): Table | undefined {
  const grids = SEPARATORS.filter((separator, i) => i === 0 || text.includes(separator)).map((separator) =>
    cutRows(text, separator),
  );
  const early = grids.flatMap((grid) => candidatesIn(grid, FIRST_ROWS));
  const candidates = early.some(({ hasAmounts }) => hasAmounts)
    ? early
    : grids.flatMap((grid) => candidatesIn(grid, Infinity));
  const [best] = candidates.toSorted(
    (a, b) => Number(b.hasAmounts) - Number(a.hasAmounts) || b.score - a.score,
  );
  if (!best) return undefined;
  const { grid, index, headings } = best;
  const header = grid.rows[index]!;
  if (grid.brokenAt) throw badTable(`${file}, row ${grid.brokenAt}: a quotation mark is never closed`);
  // The cups of a table above this one would be lost as a title.
  const isTableAbove = (other: Candidate): boolean =>
    other.grid === grid &&
    other.index < index &&
    other.score > SURE &&
    headsNumbers(grid.rows[other.index + 1], other.headings);
  if (candidates.some(isTableAbove)) {
    throw badTable(`${file}, row ${header.number} starts a second table; put all the cups under one header`);
  }
  // A spreadsheet saves one column with no separator, and no cup is 0, so the comma of 0,5 is decimal.
  const body = grid.rows.slice(index + 1);
  if (
    grid.separator === ',' &&
    header.cells.length === 1 &&
    body.some(({ cells }) => cells[0] === '0' && cells[1])
  ) {
    return {
      separator: ';',
      header,
      headings,
      body: body.map((row) => ({ ...row, cells: [row.cells.join()] })),
    };
  }
  return { separator: grid.separator, header, headings, body };
}

function headsNumbers(row: Row | undefined, headings: readonly Heading[]): boolean {
  return row?.cells.some((cell, i) => holdsSize(headings[i]?.role) && startsWithNumber(cell)) ?? false;
}

function candidatesIn(grid: Grid, rowCount: number): Candidate[] {
  return grid.rows.slice(0, rowCount).flatMap(({ cells }, index) => {
    if (index >= FIRST_ROWS && !cells.some((cell) => PLAIN_WORD.test(cell))) return [];
    const headings = cells.map((cell) =>
      cell === '' || startsWithNumber(cell) ? NO_HEADING : readHeading(cell),
    );
    const roles = new Map<Role, number>();
    for (const { role, sureness } of headings)
      if (role) roles.set(role, Math.max(sureness, roles.get(role) ?? 0));
    const sureness = Math.max(
      roles.get('size') ?? 0,
      Math.min(roles.get('low') ?? 0, roles.get('high') ?? 0),
    );
    // "weight,50 g" is a cup.
    if (sureness === 0 || (sureness < SURE && roles.size < 2 && cells.some(startsWithNumber))) return [];
    // Under headings that lack a size, ",ml" is their row of units.
    const above = grid.rows[index - 1]?.cells.filter(Boolean) ?? [];
    if (
      sureness <= POSSIBLE &&
      roles.size < 2 &&
      above.length > 1 &&
      above.some((cell) => readHeading(cell).role)
    )
      return [];
    const hasAmounts = grid.rows
      .slice(index + 1, index + 5)
      .some((row) => row.cells.some((cell, i) => holdsSize(headings[i]?.role) && hasDigit(cell)));
    const score = [...roles.values()].reduce((sum, value) => sum + value);
    // A comment is the header only where there is no better, as in the files that NumPy writes.
    return { grid, index, headings, hasAmounts, score: /^(#|\/\/) /.test(cells[0]!) ? score / 2 : score };
  });
}
