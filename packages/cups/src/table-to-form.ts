// A table as the rows of a form, where its bad cells can be mended.
import type Fraction from 'fraction.js';
import { readsBothWays } from './amount/marks.js';
import { MILLION } from './amount/number.js';
import type { Amount } from './amount/read.js';
import { sameUnit } from './amount/unit.js';
import { toDecimal, withUnit } from './amount/write.js';
import type { Cup } from './cup.js';
import { attempt, blameFirst, CupsError } from './error.js';
import { type FormRow, readRows } from './form.js';
import { amountIn } from './table/cells.js';
import { cellOf, type Column } from './table/columns.js';
import { hasTolerance, type Reading, unitOf } from './table/read-cup.js';
import { readDraft } from './table/read-table.js';
import type { Row } from './table/rows.js';

export interface TableInForm {
  /** `readForm` reads a good row as the table's cup, and refuses a bad one. */
  readonly rows: readonly FormRow[];
  /** What the table says of each row that is to be mended. */
  readonly faults: readonly { readonly row: FormRow; readonly message: string }[];
  readonly warnings: readonly string[];
  readonly doubts: readonly string[];
}

type Lines = readonly [low: string, high: string];

/** Throws a `CupsError` only for what is wrong with the table as a whole. */
export function tableToForm(text: string, file: string, maxCups: number): TableInForm {
  const { cups, rows, faults, reading, warnings, doubts } = readDraft(text, file, maxCups);
  const rowsWith = (lines: (cup: Cup) => Lines): FormRow[] =>
    rows.map((row) => {
      const cup = cups.get(row);
      return cup
        ? [cup.name ?? '', ...lines(cup), `${cup.stock ?? ''}`]
        : badRow(row, faults.get(row)!, reading);
    });

  // Amounts stay as written, unless the form would read one differently without its headings and separator.
  const written = rowsWith(({ lines, text }) => (lines && lines[0] !== lines[1] ? lines : [text, '']));
  const isKept = readRows(written).every((again, i) => {
    const cup = cups.get(rows[i]!);
    return !cup || (again && !(again instanceof CupsError) && isSame(again, cup));
  });
  const isOneUnit = [...cups.values()].every(({ unit }, _, [first]) => sameUnit(unit, first!.unit));
  const all = isKept ? written : rowsWith((cup) => inPlainDigits(cup, isOneUnit, faults.size > 0));
  // The form knows less than the table, and must not take what the table refused, such as a low without its high.
  const inForm = readRows(all).map((again, i): FormRow => {
    const [name, low, high, stock] = all[i]!;
    return [name, faults.has(rows[i]!) && !(again instanceof CupsError) ? `${low} ?` : low, high, stock];
  });
  const rowOf = new Map(rows.map((row, i) => [faults.get(row), inForm[i]!]));
  return {
    rows: inForm,
    faults: blameFirst(faults.values()).map((fault) => ({ row: rowOf.get(fault)!, message: fault.message })),
    warnings,
    doubts: [...new Set(doubts.map(({ message }) => message))],
  };
}

function isSame(a: Amount, b: Amount): boolean {
  return a.low.equals(b.low) && a.high.equals(b.high) && sameUnit(a.unit, b.unit);
}

function inPlainDigits({ low, high, unit }: Cup, isOneUnit: boolean, awaitsMending: boolean): Lines {
  const write = (value: Fraction): string => {
    const exact = MILLION % value.d === 0n ? toDecimal(value, 6) : value.toFraction(true);
    // A cell that is mended with a decimal comma would cast doubt on 1.125.
    const digits = awaitsMending && readsBothWays(exact) ? `${exact}0` : exact;
    // A heading may hold a remark where a unit would be, which a field cannot.
    const text = withUnit(digits, unit);
    return !isOneUnit || amountIn(text)?.low.equals(value) ? text : digits;
  };
  return [write(low), low.equals(high) ? '' : write(high)];
}

/** Its cells as they stand, each with the unit that the table gives it. */
function badRow(row: Row, { where }: CupsError, reading: Reading): FormRow {
  // The fault is in no one cell, so there is no telling which is which.
  if (where === undefined) return ['', row.cells.filter(Boolean).join(' | '), '', ''];
  const { name, low, high, size, tolerance, stock } = reading.layout;
  const write = (column: Column): string => {
    const text = cellOf(row, column) || '?';
    const hasOwn = amountIn(text)?.unit ?? /\d.* \p{L}/u.test(text);
    const unit = hasOwn ? undefined : attempt(() => unitOf(row, column, reading));
    return withUnit(text, unit);
  };
  const margin = hasTolerance(row, reading) ? ` ${write(tolerance!).replace(/^(?![±+])/, '± ')}` : '';
  const hasLines = low && high && (cellOf(row, size) === '' || cellOf(row, low) + cellOf(row, high) !== '');
  const lines: Lines = hasLines ? [write(low), write(high)] : [write(size!) + margin, ''];
  return [cellOf(row, name), ...lines, cellOf(row, stock)];
}
