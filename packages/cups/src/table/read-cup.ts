// One row as a cup.
import type { Marks } from '../amount/marks.js';
import type { Field } from '../amount/quantity.js';
import { type Amount, readAmount, readAround, readBetween } from '../amount/read.js';
import { convert, knownUnit, sameUnit, unitNamed } from '../amount/unit.js';
import { type Cup, PIECES, readStock } from '../cup.js';
import { badAmount, quote } from '../error.js';
import { cellOf, type Column, type Layout, placeOf } from './columns.js';
import type { Row } from './rows.js';

/** What is needed to read any row of a table. */
export interface Reading {
  readonly file: string;
  readonly layout: Layout;
  readonly marks: Marks;
}

export function readCup(row: Row, reading: Reading): Cup {
  const { layout, marks } = reading;
  const stock =
    layout.stock &&
    readStock({ text: cellOf(row, layout.stock), where: placeIn(row, layout.stock, reading) }, marks);
  return { ...readRowAmount(row, reading), name: cellOf(row, layout.name) || undefined, stock };
}

function placeIn(row: Row, column: Column, { file }: Reading): string {
  return `${file}, row ${row.number}, ${placeOf(column)}`;
}

function readRowAmount(row: Row, reading: Reading): Amount {
  const { low, high, size, tolerance } = reading.layout;
  const { marks } = reading;
  const field = (column: Column): Field => fieldOf(row, column, reading);
  const hasTolerance = !/^\p{Dash}?$/u.test(cellOf(row, tolerance));
  const readSize = (sizeField: Field): Amount =>
    hasTolerance ? readAround(sizeField, field(tolerance!), marks) : readAmount(sizeField, marks);
  const hasSize = cellOf(row, size) !== '';
  if (!low || !high || (hasSize && cellOf(row, low) + cellOf(row, high) === ''))
    return readSize(field(size!));

  const lines = readBetween(field(low), field(high), marks);
  if (!hasSize && !hasTolerance) return lines;
  // The size adds nothing to the lines, but shows when they are something else, such as deviations from it.
  const sizeField = field(size!);
  const nominal = readSize({ ...sizeField, unit: sizeField.unit ?? lines.unit });
  const unit = lines.unit ?? nominal.unit;
  const [from, to] = [convert(nominal.low, nominal.unit, unit), convert(nominal.high, nominal.unit, unit)];
  const agrees = hasTolerance
    ? from.equals(lines.low) && to.equals(lines.high)
    : from.gte(lines.low) && to.lte(lines.high);
  if (!agrees || nominal.unit?.kind !== unit?.kind) {
    throw badAmount(
      nominal.where,
      `${quote(nominal.text)} does not agree with the low and the high, ${quote(lines.text)}`,
    );
  }
  return lines.unit ? lines : readBetween({ ...field(low), unit }, field(high), marks);
}

/** A cell, with the unit that its heading or the row's unit cell gives it. */
function fieldOf(row: Row, column: Column, reading: Reading): Field {
  const where = placeIn(row, column, reading);
  const text = cellOf(row, column);
  if (text === '') throw badAmount(where, 'the cell is empty');
  const { unit: unitColumn, tolerance } = reading.layout;
  const label = cellOf(row, unitColumn);
  if (!unitColumn || label === '' || PIECES.test(label)) return { text, where, unit: column.unit };
  const unit = unitNamed(label);
  if (column === tolerance) return { text, where, unit: column.unit };
  if (!column.unit) return { text, where, unit };
  // Beside a heading that gives the unit, a word such as "box" is about something else.
  const mayBeMeant = knownUnit(label) !== undefined || !knownUnit(column.unit.label);
  if (mayBeMeant && !sameUnit(unit, column.unit)) {
    throw badAmount(
      placeIn(row, unitColumn, reading),
      `${quote(label)} is not the unit of ${placeOf(column)}`,
    );
  }
  return { text, where, unit: column.unit };
}
