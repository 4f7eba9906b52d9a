// Cups and a target as the fields of a form hold them.
import { cellMarks, cluesIn, type Marks, tableMarks } from './amount/marks.js';
import { readAmount, readBetween } from './amount/read.js';
import { type Cup, readStock, toCup } from './cup.js';
import { blameFirst, type Cell, CupsError, orFault } from './error.js';
import { pose, type Question } from './question.js';

/** Text, so that a half-typed number survives. With an empty high, the low may be a whole amount such as `9±0.5`. */
export type FormRow = readonly [name: string, low: string, high: string, stock: string];

export interface Form {
  readonly cups: readonly FormRow[];
  readonly target: string;
}

export interface FormReading {
  /** Undefined if there is a fault, or no cup or no target yet. */
  readonly question: Question | undefined;
  /** At most one for each row, and one for the target. A cup's has a cell, counted from 0, as its `where`. */
  readonly faults: readonly CupsError[];
}

const COLUMNS = {
  whole: { index: 1, nameCell: nameOf },
  low: { index: 1, nameCell: (row) => `${nameOf(row)}, low` },
  high: { index: 2, nameCell: (row) => `${nameOf(row)}, high` },
  stock: { index: 3, nameCell: (row) => `${nameOf(row)}, stock` },
} satisfies Record<string, Cell['column']>;

function nameOf(row: number): string {
  return `Cup ${row + 1}`;
}

export function isBlankRow(row: FormRow): boolean {
  return row.every((text) => text.trim() === '');
}

/** Blank rows are skipped. */
export function readForm(form: Form): FormReading {
  const rows = readRows(form.cups).filter((row) => row !== undefined);
  const cups = rows.filter((row): row is Cup => !(row instanceof CupsError));
  // The target may lean on the cups' marks, but typing it must not change how they are read.
  const own = cluesIn([form.target]);
  const marks = { ...(own.size > 0 ? tableMarks(own) : marksOf(form.cups)), spacesGroup: false };
  const target =
    form.target.trim() === ''
      ? undefined
      : orFault(() => readAmount({ text: form.target, where: 'Target' }, marks));
  const faults = blameFirst([...rows, target].filter((read) => read instanceof CupsError));
  if (faults.length > 0 || cups.length === 0 || target instanceof CupsError)
    return { question: undefined, faults };
  // Until there is a target, a cup stands in for it, so that cups which do not go together show at once.
  const question = orFault(() => pose(cups, target ?? cups[0]!));
  if (question instanceof CupsError) return { question: undefined, faults: [question] };
  return { question: target && question, faults };
}

/** Each row's cup or fault. Undefined for a blank row. */
export function readRows(rows: readonly FormRow[]): (Cup | CupsError | undefined)[] {
  const marks = marksOf(rows);
  return rows.map((row, index) => (isBlankRow(row) ? undefined : orFault(() => readRow(row, index, marks))));
}

/** A low and a high as one amount that means the same. */
export function joinRange(low: string, high: string): string {
  const [from, to] = [low.trim(), high.trim()];
  if (to === '' || to === from) return from;
  // A dash would turn 1 and 1/2 into one and a half.
  return /^[\d.,]+$/.test(from + to) ? `${from}-${to}` : `${from} to ${to}`;
}

function marksOf(rows: readonly FormRow[]): Marks {
  const texts = rows.flatMap(([, low, high]) => [low, high]);
  return cellMarks(texts, cluesIn(texts));
}

function readRow([name, low, high, stock]: FormRow, row: number, marks: Marks): Cup {
  const at = (column: keyof typeof COLUMNS): Cell => ({ row, column: COLUMNS[column] });
  const amount =
    high.trim() === ''
      ? readAmount({ text: low, where: at('whole') }, marks)
      : readBetween({ text: low, where: at('low') }, { text: high, where: at('high') }, marks);
  return toCup(amount, name.trim() || nameOf(row), readStock({ text: stock, where: at('stock') }, marks));
}
