// Cups and a target as the fields of a form hold them.
import type Fraction from 'fraction.js';
import { cluesIn, type Marks, tableMarks } from './amount/marks.js';
import { MILLION } from './amount/number.js';
import { type Amount, readAmount, readBetween } from './amount/read.js';
import { sameUnit } from './amount/unit.js';
import { toDecimal, withUnit } from './amount/write.js';
import { type Cup, type CupSet, readStock } from './cup.js';
import { attempt, CupsError } from './error.js';
import { pose, type Question } from './question.js';

/** Text, so that a half-typed number survives. With an empty high, the low may be a whole amount such as `9±0.5`. */
export type FormRow = readonly [name: string, low: string, high: string, stock: string];

export interface Form {
  readonly cups: readonly FormRow[];
  readonly target: readonly [low: string, high: string];
}

/** Throws a `CupsError` for the first thing that is wrong. Blank rows are skipped. */
export function readForm(form: Form): Question {
  const clues = cluesIn(amountsOf(form.cups));
  const cups = readRows(form.cups, tableMarks(clues));
  if (cups.length === 0) throw new CupsError('usage', 'Add a cup.');
  // The target may lean on the cups' marks, but typing it must not change how they are read.
  const own = cluesIn(form.target);
  const marks = { ...tableMarks(own.size > 0 ? own : clues), spacesGroup: false };
  return pose(cups, readLines('Target', ...form.target, marks));
}

/** Rows that `readForm` reads as the same cups: as they were written, unless that needed the table around them. */
export function toFormRows({ cups }: CupSet): FormRow[] {
  const rowsOf = (lines: (cup: Cup) => readonly [string, string]): FormRow[] =>
    cups.map((cup) => [cup.name ?? '', ...lines(cup), `${cup.stock ?? ''}`]);
  const written = rowsOf(({ lines, text }) => (lines && lines[0] !== lines[1] ? lines : [text, '']));
  const again = attempt(() => readRows(written, tableMarks(cluesIn(amountsOf(written)))));
  if (again?.every((cup, i) => isSame(cup, cups[i]!))) return written;
  const isOneUnit = cups.every(({ unit }) => sameUnit(unit, cups[0]!.unit));
  return rowsOf(({ low, high, unit }) => {
    const write = (value: Fraction): string => {
      const digits = MILLION % value.d === 0n ? toDecimal(value, 6) : value.toFraction(true);
      // A heading may hold a remark where a unit would be, which a field cannot.
      const text = withUnit(digits, unit);
      return !isOneUnit || attempt(() => readAmount({ text, where: '' }, tableMarks(new Set())))
        ? text
        : digits;
    };
    return [write(low), low.equals(high) ? '' : write(high)];
  });
}

function isSame(a: Amount, b: Amount): boolean {
  return a.low.equals(b.low) && a.high.equals(b.high) && sameUnit(a.unit, b.unit);
}

function amountsOf(rows: readonly FormRow[]): string[] {
  return rows.flatMap(([, low, high]) => [low, high]);
}

function readRows(rows: readonly FormRow[], marks: Marks): Cup[] {
  return rows.flatMap((row, index) => {
    if (row.every((text) => text.trim() === '')) return [];
    const [name, low, high, stock] = row;
    const owner = `Cup ${index + 1}`;
    return {
      ...readLines(owner, low, high, marks),
      name: name.trim() || owner,
      stock: readStock({ text: stock, where: `${owner}, stock` }, marks),
    };
  });
}

function readLines(owner: string, low: string, high: string, marks: Marks): Amount {
  const field = { text: low, where: `${owner}, low` };
  if (high.trim() === '') return readAmount({ ...field, where: owner }, marks);
  return readBetween(field, { text: high, where: `${owner}, high` }, marks);
}
