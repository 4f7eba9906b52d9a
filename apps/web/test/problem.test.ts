import { readFileSync } from 'node:fs';
import { readForm, solve } from '@pages/cups';
import { describe, expect, it } from 'vitest';
import columns from '../../../packages/cups/test/cases/columns.json' with { type: 'json' };
import files from '../../../packages/cups/test/cases/files.json' with { type: 'json' };
import rows from '../../../packages/cups/test/cases/rows.json' with { type: 'json' };
import { fromFile, fromPaste } from '../src/measure/load-table.js';
import { GAUGE_BLOCKS, KITCHEN, type CupRow, type Problem } from '../src/measure/problem.js';

function fewest(problem: Problem) {
  const { question, faults } = readForm(problem);
  if (!question) throw faults[0]!;
  const { result } = solve(question);
  return result.possible ? result.plan.totalPours : null;
}

it('has the same 87 gauge blocks as the example file', () => {
  const file = readFileSync(new URL('../../../examples/gauge-blocks.csv', import.meta.url), 'utf8');
  expect(GAUGE_BLOCKS.cups.map(([name, size]) => `${name},${parseFloat(size)},0,1`)).toEqual(
    file.trim().split('\n').slice(1),
  );
  expect(GAUGE_BLOCKS.cups).toHaveLength(87);
  expect(['41.125', '41.125 mm'].map((target) => fewest({ ...GAUGE_BLOCKS, target }))).toEqual([4, 4]);
});

it.each<[CupRow, RegExp]>([
  [['a', '1', 'x', ''], /Cup 1, high: "x" is not a number/],
  [['a', '1,250', '', ''], /thousands separator/],
  [['a', '3', '2', ''], /is above the high/],
  [['a', '1', '', '1.5'], /Cup 1, stock: "1.5" is not a whole number/],
])('explains the row %j', (row, message) => {
  expect(() => fewest({ cups: [row], target: '1-2' })).toThrow(message);
});

it('takes decimal commas in every field', () => {
  expect(fewest({ cups: [['', '0,33', '0,34', '']], target: '0,65-0,68' })).toBe(2);
});

describe.each([
  ['opened', (text: string) => fromFile(new File([text], 'f'))],
  ['pasted', (text: string) => fromPaste(text, KITCHEN.cups, { row: 1, column: 1 })],
])('a table that is %s', (_, load) => {
  it.each(files)('answers $file for $target', async ({ file, target, pours, refused }) => {
    const answer = (async () => fewest({ cups: (await load(file)).cups, target }))();
    if (refused) await expect(answer).rejects.toMatchObject({ name: 'CupsError' });
    else expect(await answer).toBe(pours);
  });

  it.each(columns)('names $refused in $file', async ({ file, target, refused }) => {
    const { cups, faults, doubts } = await load(file);
    const marked = readForm({ cups, target }).faults;
    expect(doubts.length + marked.length).toBe(1);
    expect([...doubts, ...faults.map(({ message }) => message), marked[0]?.message][0]).toContain(refused);
  });

  it.each(rows)('loses no row of $file', async ({ file, target, pours, refused }) => {
    const { cups, faults } = await load(file);
    const answer = () => fewest({ cups, target });
    if (refused === undefined) expect(answer()).toBe(pours);
    else if (refused.startsWith('row')) {
      expect(faults).toEqual([{ row: cups[1], message: expect.stringContaining(refused) as unknown }]);
      expect(answer).toThrow(/^Cup 2\b/);
    } else expect(answer).toThrow(refused);
  });
});

it.each(['utf8', 'utf16le', 'latin1'] as const)('opens a file in %s', async (encoding) => {
  const bytes = Buffer.from(`${encoding === 'latin1' ? '' : '\ufeff'}name;size\nbéquer;½`, encoding);
  expect(
    (await fromFile(new File([bytes], 'f'), encoding === 'latin1' ? 'windows-1252' : undefined)).cups,
  ).toEqual([['béquer', '½', '', '']]);
});

it.each([
  [Buffer.from('%PDF-1.7\n%\xe2\xe3', 'latin1'), 'f is not UTF-8 text'],
  ['PK\x03\x04\0', 'f is not UTF-8 text'],
  [`size${'\n1'.repeat(2001)}`, 'makes 2,001 cups'],
  [' '.repeat(2 ** 20 + 1), 'larger than the limit'],
])('refuses file %#', async (text, message) => {
  await expect(fromFile(new File([text], 'f'))).rejects.toThrow(message);
});

describe('rows that are pasted without a header', () => {
  const before: CupRow[] = [['a', '1', '2', '3']];
  it.each([
    ['x\t5\t6\r\ny\t7\t8\r\n', 0, 'x,5,6,|y,7,8,'],
    ['x,5\ny,7', 0, 'x,5,,|y,7,,'],
    ['5\t6\n7\t8', 0, ',5,6,|,7,8,'],
    ['0,5\n1,5', 1, 'a,0,5,,3|,1,5,,'],
    ['x\ny', 0, 'x,1,2,3|y,,,'],
    ['9\n8', 3, 'a,1,2,9|,,,8'],
    ['9\n\n8', 3, 'a,1,2,9|,,,|,,,8'],
    ['100\t110\n#N/A\t260\n400\t410', 0, ',100,110,|,#N/A,260,|,400,410,'],
    ['100\t110\n#N/A\t260\nLadle\tml\n400\t410', 0, ',100,110,|,#N/A,260,|,Ladle,ml,|,400,410,'],
    ['Mug\t110\nLadle\tml\nJug\t410', 0, 'Mug,110,,|Ladle,ml,,|Jug,410,,'],
    ['#N/A,5\ny,7', 0, '#N/A,5,,|y,7,,'],
    ['Mug\t300\n1 cup\t236\nJug\t800', 0, 'Mug,300,,|1 cup,236,,|Jug,800,,'],
  ])('%j in column %i', (text, column, rows) => {
    expect(fromPaste(text, before, { row: 0, column }).cups.join('|')).toBe(rows);
  });

  it.each([
    ['1/2 cup\t120\n1 cup\t240', '1/2 cup,120,,|1 cup,240,,'],
    ['1/2 cup\t120 ml\n1 cup\t240 ml', '1/2 cup,120 ml,,|1 cup,240 ml,,'],
    ['1/4\t60\t2\n1/2\t120\t1', '1/4,60,2,|1/2,120,1,'],
    ['1\t250\n2\t500', '1,250,,|2,500,,'],
    ['200 ml\t2\n450 ml\t1', '200 ml,2,,|450 ml,1,,'],
  ])('%j holds no lows and highs, so the page asks', (text, rows) => {
    const { cups, doubts } = fromPaste(text, before, { row: 0, column: 0 });
    expect([cups.join('|'), doubts]).toEqual([rows, [expect.stringContaining('taken as names')]]);
    expect(fromPaste(text, before, { row: 0, column: 1 }).doubts).toEqual([]);
  });

  it('asks about a total', () => {
    expect(fromPaste('a\t5\nb\t7\nTotal\t12', before, undefined).doubts).toEqual([
      expect.stringContaining('row 3 looks like a total'),
    ]);
  });

  it('are refused where they do not fit', () => {
    expect(() => fromPaste('1\t2\t3', before, { row: 0, column: 2 })).toThrow('does not fit');
    expect(() => fromPaste('Dear all,\nhello', before, undefined)).toThrow('does not fit');
  });
});
