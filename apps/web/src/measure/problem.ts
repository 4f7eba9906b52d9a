// A cup problem as it is typed, and the examples.
import { type Form, type FormRow, isBlankRow } from '@pages/cups';

export type CupRow = FormRow;
export type Problem = Form;

export const BLANK_ROW: CupRow = ['', '', '', ''];

export const BLANK: Problem = { cups: [BLANK_ROW], target: '' };

export const KITCHEN: Problem = {
  cups: [
    ['Small cup', '200', '210', ''],
    ['Mug', '450', '465', ''],
    ['Jug', '800', '850', ''],
  ],
  target: '2100-2300',
};

export const BAKING: Problem = {
  cups: [
    ['Cup', '1 cup', '', ''],
    ['Third', '1/3 cup', '', ''],
    ['Quarter', '1/4 cup', '', ''],
    ['Tablespoon', '1 tbsp', '', ''],
  ],
  target: '1 7/8 cups',
};

/** `count` sizes in millimetres, given in tenths of a micrometre so that they stay exact. */
function blocks(first: number, step: number, count: number): CupRow[] {
  return Array.from({ length: count }, (_, i) => {
    const size = `${(first + i * step) / 10_000} mm`;
    return [size, size, '', '1'];
  });
}

/** The standard 87-piece metric set. */
export const GAUGE_BLOCKS: Problem = {
  cups: [
    blocks(10_005, 0, 1),
    blocks(10_010, 10, 9),
    blocks(10_100, 100, 49),
    blocks(5000, 5000, 19),
    blocks(100_000, 100_000, 9),
  ].flat(),
  target: '87.357 mm',
};

export function countCups(rows: readonly CupRow[]): number {
  return rows.filter((row) => !isBlankRow(row)).length;
}
