// Tables that could give a false yes, or put the blame on a cell that is right.
import { describe, expect, it } from 'vitest';
import type { Cell } from '../src/error.js';
import { type FormRow, readForm, readTable, splitPlainRows, tableToForm } from '../src/index.js';
import { fewest, summary } from './solve.js';

const inForm = (text: string) => tableToForm(text, 'f', 99);

/** Each marked cell, as its row from 0 and its text. */
const marked = (cups: readonly FormRow[]) =>
  readForm({ cups, target: '' }).faults.map(({ where }) => {
    const { row, column } = where as Cell;
    return `${row}: ${cups[row]![column.index]!}`;
  });

describe('an unused column', () => {
  const table = (cell: string) => `name,size,other\na,1,${cell}\nb,5,`;

  it.each([
    '2 Stück',
    '2 boxes',
    '2 шт.',
    '2個',
    '2 cups',
    'ca. 2',
    'only 2 left',
    '2 of 10',
    '2-3',
    '~2',
    '2X',
    '２個',
    'x2 spare',
    'two',
    'Two boxes',
    'zwei Stück',
    'Only 2',
    'qty:2',
    '残り2個',
    '2.0 boxes',
  ])('of %j may be the stock', (cell) => {
    expect(() => fewest(table(cell), '3')).toThrow('column 3 (other) may be the stock');
    expect(fewest(table(cell), '2')).toBe(2);
  });

  it.each(['1/2 sheet', '1.5', '500 g'])('stays in doubt when one cell is no count, but %j', (cell) => {
    expect(() => fewest(table('2 sheets') + cell, '3')).toThrow('may be the stock');
  });

  it.each(['1.5', '500 g'])('of a plain 2 and %j holds measurements', (cell) => {
    expect(fewest(table('2') + cell, '3')).toBe(3);
  });

  it.each([
    'name,size,other\na,1,2\nb,5,"1,000"',
    'name,size,stock,other\na,1,,2\nb,5,,1',
    'Lager,size\n2 Stück,1\n1 Stück,5',
    'Lager,size\n2x,1\n-,5',
    'Left,size\ntwo,1\none,5',
  ])('may be the stock in %j', (text) => {
    expect(() => fewest(text, '3')).toThrow('may be the stock');
    expect(fewest(text, '2')).toBe(2);
    expect(inForm(text).doubts).toContainEqual(expect.stringContaining('may be the stock'));
  });

  it('may say "none" among its counts', () => {
    expect(() => fewest(`${table('none')}2 boxes`, '1')).toThrow('a cup is not there');
  });

  it.each([
    ['1 cup,240', '1 1/2 cups,360'],
    ['8 oz jar,237', '2 fl oz,59'],
    ['1 heaped tsp,7', '1 level tbsp,15'],
    ['5 cents,0.05', '1 euro,1'],
    ['4k7,4700', '10k,10000'],
    ['Shim 1,3', 'shim 2,5'],
  ])('is not found in names that tell a size, as in %j', (...rows) => {
    expect(inForm(['Kind of thing,size', ...rows].join('\n')).doubts).toEqual([]);
  });

  it.each([
    'A2',
    'Set 1',
    '2 W',
    '2 g',
    '2°',
    '2.5 kg',
    '1/2 cup',
    '02/01/2026',
    '2:30',
    '2 March',
    '2nd shelf',
    '2 mm thick',
    'none',
    'one-sided',
  ])('of %j is no stock', (cell) => {
    expect(fewest(table(cell), '3')).toBe(3);
  });
});

describe('a last row without a size', () => {
  it.each([
    'name,size\na,5\nBig glass jug,',
    'name,size\na,5\nBig jug',
    'name,size,stock\na,5,1\nThe old blue jug,,',
    'name,size,stock\na,5,1\nBig jug,,2\n\nChecked in March',
    'name,size,stock\na,5,1\n\nBig jug,,2',
    'name,size,tolerance\na,5,0\n\nBig jug,,1',
    'name,size\na,5\nJug marked in red,',
    'name,low,high\na,5,6\nJug no. 2 (large),,',
  ])('is a cup with a fault: %j', (text) => {
    expect(() => readTable(text, 'f')).toThrow(
      /row [34], column 2 .*: the cell is empty; fill it in, or delete/,
    );
  });

  it.each([
    'name,size\na,5\n\nChecked in March,',
    'name,size\na,5\nSource: the shop',
    'name,size\na,5\nAll sizes are nominal.,',
    'name,size\na,5\nChecked by the lab,',
    'name,size\na,5\nExported 2026-01-02',
    'name,size\na,5\nPage 1 of 1',
    'name,size\na,5\nAll sizes in mm',
    'name,size\na,5\n(1 row)',
    'name,size\na,5\n© Acme',
    'name,size\na,5\nGenerated with Excel,',
    'name,size\na,5\nLast updated March 2026',
    'size,name\n5,a\nAsk the lab,',
  ])('is a footer if it stands apart or is a remark: %j', (text) => {
    expect(summary(readTable(text, 'f'))).toBe('a: 5');
  });
});

describe.each(['#N/A', '2S', '25l', '', '52'])('beside the wrong size %j', (wrong) => {
  it.each(['Summe,40', 'Total volume,40', 'Average,13.33', 'Total,40', 'Target,40'])(
    '%j is no cup',
    (last) => {
      const { rows } = inForm(`name,size\na,10\nb,${wrong}\nc,5\n${last}`);
      const mended = rows.with(1, ['b', '25', '', '']);
      expect(marked(mended)).toEqual(rows.slice(3).map(([, low]) => `3: ${low}`));
    },
  );
});

it.each([
  'name,size\na,10\nb,x\nMittelwert,17.5',
  'name,size\na,10\nb,x\nAverage size,17.5',
  'name,size\na,10\nb,x\n,35',
  'size\n10\n2S\n\n35',
  'name,size,stock\na,10,x\nb,25,2\nMax,10,',
])('holds back the last row of %j, which cannot be checked', (text) => {
  expect(inForm(text).rows[2]![1]).toMatch(/^[\d.]+ \?$/);
});

it.each(['13.3333333333333', '#DIV/0!'])(
  'keeps out an Average of %s, which mending would make a cup',
  (size) => {
    expect(inForm(`name,size\na,10\nb,25\nc,5\nAverage,${size}`).rows[3]).toEqual([
      '',
      `Average | ${size}`,
      '',
      '',
    ]);
  },
);

it.each([
  'name,size\nAverage,30\na,25\nb,35',
  'name,size\na,11\nb,19\nSumme,30\nc,100',
  'name,size\na,25\nb,53\nDurchschnitt,30',
  'name,size\na,25\nb,53\nAverage size,30',
  'name,size\na,25\nb,85\nStd dev,30',
])('plans with no summary row of %j', (text) => {
  expect(() => fewest(text, '30')).toThrow('looks like a total');
  expect(marked(inForm(text).rows)).toEqual([expect.stringMatching(/: 30 \?$/)]);
});

it.each(['name,size\na,11\nb,19\n,30\n,15', 'size\n11\n19\n\n30\n15'])(
  'plans with neither the unnamed sum of %j nor what follows it',
  (text) => {
    for (const target of ['15', '45']) expect(() => fewest(text, target)).toThrow('looks like a total');
    expect(marked(inForm(text).rows)).toEqual(['2: 30 ?', '3: 15 ?']);
  },
);

it.each(['name,size\na,11\nb,19\n,31\n,15', 'size\n11\n19\n30\n15'])(
  'takes the unnamed cups of %j',
  (text) => {
    expect(fewest(text, '15')).toBe(1);
  },
);

describe('a row with an empty cell too many', () => {
  it.each(['name,size,stock\na,1.5,3\nb,1,12,', 'name,size,notes\na,500,\nb,1,000,'])(
    'may be a number cut at its comma in %j',
    (text) => {
      expect(() => fewest(text, '1')).toThrow('row 3 has more cells than the header');
      expect(marked(inForm(text).rows)).toEqual([expect.stringMatching(/^1: /)]);
    },
  );

  it.each([
    'name,size,stock\na,1.5,3,\nb,1,12,',
    'name,size,stock\na,5,3\nb,1,12,',
    'name,size,stock\na,1.5,3\nb,1,,',
    'name;size;stock\na;1.5;3\nb;1;12;',
  ])('is a cup in %j', (text) => {
    expect(fewest(text, '1')).toBe(1);
  });
});

it.each(['Total', 'Summe', 'Average'])('asks about a pasted row called %s', (name) => {
  expect(splitPlainRows(`a\t10\nb\t25\n${name}\t35`, 'f')!.doubts).toEqual([
    expect.stringContaining('row 3 looks like a total'),
  ]);
});

it('takes a cup that is only named like an average', () => {
  expect(fewest('name,size\nTaza,240\nCuchara,15\nMedia taza,60', '60')).toBe(1);
});

it.each([
  ['Size (mm),Tolerance\n10,0.1\n2S,0.1\n5,0.1', 1],
  ['Size (mm),Tolerance\n10,0.1\n25l,0.1\n5,0.1', 1],
  ['Size (mm),Tolerance (µm)\n10,1\n2S,1\n5,1', 1],
  ['Size,Tolerance\n10 mm,1 mm\n2S,1 mm\n5 mm,1 mm', 1],
  ['Size,Tolerance\n10,3\n2S,3\n5,3', 1],
  ['Size (mm),Tolerance\n10,1\n25,1S\n5,1', 2],
  ['low,high\n10,11\n20,25S\n5,6', 2],
  ['low,high\n10,11\n20,2S\n5,6', 2],
  ['low,high\n10,11\n2S,30\n5,6', 1],
  ['low (ml),high (ml)\n10,11\n20,2S\n5,6', 2],
  ['nominal,min,max\n10,10,11\n22,20,2S\n5,5,6', 3],
  ['size\tname\n1.001\ta\n1,12\tb\n1.002\tc\n1.003\td', 1],
  ['low;high\n1,001;1,002\n1,5;1.75\n2,25;2,5', 2],
  ['size\n1.001\n0,5\n1.25\n1.002', 1],
  ['name,size\na,1.001\nb,"1,12"\nc,1.5', 2],
  ['name,size\na,10\nb,2S\nc,5\nTotal,40', 2],
])('blames the wrong cell of %j, and marks its row alone', (text, column) => {
  expect(() => fewest(text, '15')).toThrow(`f, row 3, column ${column}`);
  expect(marked(inForm(text).rows)).toEqual([expect.stringMatching(/^1: /)]);
});

it('marks the one decimal comma that is typed among points', () => {
  const rows = ['1.001', '1.002', '1,12', '1.003'].map((size): FormRow => ['', size, '', '']);
  expect(marked(rows)).toEqual(['2: 1,12']);
});

it.each(['name;size\na;1.200\nb;1.500\nc;2.000\nd;0,5', 'name\tsize\na\t1.200\nb\t0,5'])(
  'still asks about the points of %j, which may set off thousands',
  (text) => {
    expect(() => readTable(text, 'f')).toThrow('"1.200" could have a thousands separator');
  },
);

it('reads both decimal marks where no number is in doubt', () => {
  expect(summary(readTable('name\tsize\na\t1.5\nb\t2.5\nc\t0,5', 'f'))).toBe('a: 1.5; b: 2.5; c: 0.5');
});
