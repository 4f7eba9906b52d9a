import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { GAUGE_BLOCKS, toQuestion, type CupRow } from '../src/measure/problem.js';

it('has the same 87 gauge blocks as the example file', () => {
  const file = readFileSync(new URL('../../../examples/gauge-blocks.csv', import.meta.url), 'utf8');
  expect(GAUGE_BLOCKS.cups.map(([name, size]) => `${name},${size},0,1`)).toEqual(
    file.trim().split('\n').slice(1),
  );
  expect(GAUGE_BLOCKS.cups).toHaveLength(87);
});

it.each<[CupRow, RegExp]>([
  [['', '', '', ''], /Add a cup/],
  [['a', '1,5', '2', ''], /Cup 1: the low must be a number/],
  [['a', '3', '2', ''], /low is above the high/],
  [['a', '1', '', '1.5'], /stock must be a whole number/],
])('explains the row %j', (row, message) => {
  expect(toQuestion({ cups: [row], target: ['1', '2'] })).toMatch(message);
});
