// One row as a cup.
import type { Marks } from '../amount/marks.js';
import type { Field } from '../amount/quantity.js';
import { type Amount, readAmount, readAround, readBetween } from '../amount/read.js';
import { convert, knownUnit, sameUnit, type Unit, unitNamed } from '../amount/unit.js';
import { type Cup, PIECES, readStock, toCup } from '../cup.js';
import { badAmount, type Cell, quote } from '../error.js';
import { isError } from './cells.js';
import { cellOf, type Column, type Layout, placeOf } from './columns.js';
import type { Row } from './rows.js';

/** What is needed to read any row of a table. */
export interface Reading {
  readonly layout: Layout;
  readonly marks: Marks;
}

export function readCup(row: Row, reading: Reading): Cup {
  const { layout, marks } = reading;
  const stock =
    layout.stock && readStock({ text: cellOf(row, layout.stock), where: placeIn(row, layout.stock) }, marks);
  return toCup(readRowAmount(row, reading), cellOf(row, layout.name) || undefined, stock);
}

export function hasTolerance(row: Row, { layout }: Reading): boolean {
  return !/^\p{Dash}?$/u.test(cellOf(row, layout.tolerance));
}

function placeIn(row: Row, column: Column): Cell {
  return { row: row.number, column };
}

function readRowAmount(row: Row, reading: Reading): Amount {
  const { low, high, size, tolerance } = reading.layout;
  const { marks } = reading;
  const field = (column: Column): Field => fieldOf(row, column, reading);
  const isToleranced = hasTolerance(row, reading);
  const readSize = (sizeField: Field): Amount =>
    isToleranced ? readAround(sizeField, field(tolerance!), marks) : readAmount(sizeField, marks);
  const hasSize = cellOf(row, size) !== '';
  if (!low || !high || (hasSize && cellOf(row, low) + cellOf(row, high) === ''))
    return readSize(field(size!));

  const lines = readBetween(field(low), field(high), marks);
  if (!hasSize && !isToleranced) return lines;
  // The size adds nothing to the lines, but shows when they are something else, such as deviations from it.
  const sizeField = field(size!);
  const nominal = readSize({ ...sizeField, unit: sizeField.unit ?? lines.unit });
  const unit = lines.unit ?? nominal.unit;
  const [from, to] = [convert(nominal.low, nominal.unit, unit), convert(nominal.high, nominal.unit, unit)];
  const agrees = isToleranced
    ? from.equals(lines.low) && to.equals(lines.high)
    : from.gte(lines.low) && to.lte(lines.high);
  if (!agrees || nominal.unit?.kind !== unit?.kind) {
    const problem = `does not agree with the low and the high, ${quote(lines.text)}`;
    throw badAmount(nominal.where, `${quote(nominal.text)} ${problem}`);
  }
  return lines.unit ? lines : readBetween({ ...field(low), unit }, field(high), marks);
}

function fieldOf(row: Row, column: Column, reading: Reading): Field {
  const where = placeIn(row, column);
  const text = cellOf(row, column);
  if (text === '') throw badAmount(where, 'the cell is empty; fill it in, or delete the row if it is no cup');
  return { text, where, unit: unitOf(row, column, reading) };
}

/** The unit that a cell has from its heading, or from the row's unit cell. */
export function unitOf(row: Row, column: Column, { layout }: Reading): Unit | undefined {
  const label = cellOf(row, layout.unit);
  if (!layout.unit || label === '' || PIECES.test(label) || column === layout.tolerance) return column.unit;
  const where = placeIn(row, layout.unit);
  if (isError(label)) throw badAmount(where, `${quote(label)} is not a unit`);
  const unit = unitNamed(label);
  if (!column.unit) return unit;
  // Beside a heading that gives the unit, a word such as "box" is about something else.
  const mayBeMeant = knownUnit(label) !== undefined || !knownUnit(column.unit.label);
  if (mayBeMeant && !sameUnit(unit, column.unit))
    throw badAmount(where, `${quote(label)} is not the unit of ${placeOf(column)}`);
  return column.unit;
}
