// From a file or pasted text to the rows of the form. It is loaded on demand, since the CSV parser is large.
import { splitPlainRows, type TableInForm, tableToForm } from '@pages/cups';
import { decodeText } from '@pages/text';
import { countOf } from '../words.js';
import { BLANK_ROW, countCups, type CupRow } from './problem.js';

export interface Report {
  /** What was done, without a full stop. */
  readonly done: string;
  readonly warnings: readonly string[];
  /** What was wrong with the rows that came in to be mended. */
  readonly faults: TableInForm['faults'];
}

export interface Loaded extends Report {
  readonly cups: readonly CupRow[];
  /** Other readings that may change the answer. The form cannot hold them, so the user must first agree to lose them. */
  readonly doubts: readonly string[];
}

/** A cell of the form. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

const MAX_BYTES = 2 ** 20;
/** Each cup is four fields on the page, and part of the link. */
const MAX_CUPS = 2000;
const PASTED = 'The pasted text';

function checkSize(size: number, name: string): void {
  if (size > MAX_BYTES) throw new Error(`${name} is larger than the limit of 1 MiB`);
}

function fromTable(text: string, name: string): Loaded {
  const { rows, ...table } = tableToForm(text, name, MAX_CUPS);
  return { ...table, cups: rows, done: `${name} gave ${countOf(rows.length, 'cup')}` };
}

/** Throws a `NotText` for a file that is in another encoding. */
export async function fromFile(file: File, encoding?: string): Promise<Loaded> {
  const { name } = file;
  checkSize(file.size, name);
  return fromTable(decodeText(new Uint8Array(await file.arrayBuffer()), name, encoding), name);
}

/** A table with a header replaces the cups. Rows without one fill the cells from `place` on, or else replace them. */
export function fromPaste(text: string, cups: readonly CupRow[], place: Place | undefined): Loaded {
  checkSize(text.length, PASTED);
  const plain = splitPlainRows(text, PASTED);
  if (!plain) return fromTable(text, PASTED);
  const { row: top, column: chosen } = place ?? { row: 0, column: 0 };
  const filled = plain.rows.filter((cells) => cells.length > 0);
  const width = filled.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const left = chosen === 0 && plain.startsWithAmounts && width < BLANK_ROW.length ? 1 : chosen;
  const withAmounts = filled.filter((cells) => /\p{N}/u.test(cells[1 - left] ?? ''));
  if (
    filled.length === 0 ||
    left + width > BLANK_ROW.length ||
    (!place && 2 * withAmounts.length < filled.length)
  ) {
    throw new Error(
      `${PASTED} does not fit the form; give it a header row, such as name, size, tolerance, stock`,
    );
  }

  const isWholeRows = chosen === 0 && left + width > 1;
  // Beside cells that stay, an empty row must keep those below it in line with their cups.
  const pasted = isWholeRows ? filled : plain.rows;
  if (top + pasted.length > MAX_CUPS)
    throw new Error(`${PASTED} goes past the ${countOf(MAX_CUPS, 'cup')} that this page takes`);
  const rows = place ? [...cups] : [];
  for (const [i, cells] of pasted.entries()) {
    const row: [...CupRow] = [...((isWholeRows ? undefined : rows[top + i]) ?? BLANK_ROW)];
    // The high of the cup that was here does not belong to a new low.
    if (left === 1) row[2] = '';
    for (let column = 0; column < width; column++) row[left + column] = cells[column] ?? '';
    rows[top + i] = row;
  }
  const columns = ['name', 'low', 'high', 'stock'].slice(left, left + width).join(', ');
  const done = `${PASTED} has no header, so it was taken as ${columns}. That made ${countOf(countCups(rows), 'cup')}`;
  return { cups: rows, done, warnings: [], faults: [], doubts: chosen === 0 ? plain.doubts : [] };
}
