// The reader's rule: no row is lost, and a spoiled cell costs only its own.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, type Cell, CupsError, orFault } from '../src/error.js';
import { ask, readForm, readTable, splitPlainRows, tableToForm } from '../src/index.js';
import { fewest, summary } from './solve.js';

const runs = { numRuns: Number(process.env.RUNS ?? 2000) };
const read = (text: string) => summary(readTable(text, 'f'));

const ERRORS = ['#N/A', '#REF!', '####', '#DIV/0!', '#NAME?', '#NV', '#WERT!', '#¡VALOR!', '#Н/Д', 'Err:502'];
const SLIPS = ['25O', '1oo', '2S0', '0,5x!', '1.2.3', '-5', 'about 7', '12 scoops', '5 kg'];
const WORDS = ['', '-', '?', 'x', 'n/a', 'TBD', 'ask the lab', '# gone', '#gone', '// gone', 'Total', 'Sum'];
const HEADINGS = ['ml', 'size', 'Volume', 'min', 'cup', 'name'];

const CELLS: Record<string, (size: number, i: number) => string> = {
  name: (_, i) => ['mug', 'big jug', '#3', 'Item 4', 'ladle'][i]!,
  size: (size) => `${size}`,
  high: (size) => `${size + 10}`,
  tolerance: (_, i) => `${i}.5`,
  stock: (_, i) => `${i + 1}`,
  unit: (_, i) => (i % 2 ? 'ml' : 'cl'),
};
const LAYOUTS = [
  { size: 'size' },
  { size: 'ml' },
  { size: 'Size', stock: 'Stock' },
  { size: 'low', high: 'high' },
  { name: 'Scoop', size: 'ml' },
  { name: 'name', size: 'Volume (ml)', tolerance: 'Tol. %', stock: 'In stock' },
  { stock: 'Available', name: 'Cup', size: 'Min ml', high: 'Max ml' },
  { name: 'name', size: 'size', unit: 'unit' },
];

/** A table, and the same with one cell spoiled. Rows are counted from 1. */
const spoiledTable = fc
  .record({
    layout: fc.constantFrom(...LAYOUTS),
    sizes: fc.array(fc.integer({ min: 10, max: 999 }), { minLength: 3, maxLength: 5 }),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    above: fc.constantFrom([], ['My cups', ''], ['# exported']),
    below: fc.constantFrom([], ['', 'Checked in March']),
    spoiler: fc.constantFrom(...ERRORS, ...SLIPS, ...WORDS, ...HEADINGS),
    row: fc.nat(),
    column: fc.nat(),
  })
  .map(({ layout, sizes, separator, above, below, spoiler, ...at }) => {
    const rows = sizes.map((size, i) => Object.keys(layout).map((role) => CELLS[role]!(size, i)));
    const [row, column] = [at.row % rows.length, at.column % rows[0]!.length];
    const spoiled = rows.with(row, rows[row]!.with(column, spoiler.includes(',') ? `"${spoiler}"` : spoiler));
    const write = (body: string[][]) =>
      [...above, ...[Object.values(layout), ...body].map((cells) => cells.join(separator)), ...below].join(
        '\n',
      );
    const header = above.length + 1;
    return { clean: write(rows), text: write(spoiled), header, bad: header + row + 1, spoiler };
  })
  // Right below the header, a unit or a heading may be just that.
  .filter(({ header, bad, spoiler }) => bad > header + 1 || !HEADINGS.includes(spoiler));

const cupsByRow = (text: string) =>
  new Map(readTable(text, 'f').cups.map((cup) => [(cup.where as Cell).row, summary({ cups: [cup] })]));
const rowsNamedIn = (message: string) => Array.from(message.matchAll(/row (\d+)/g), ([, row]) => Number(row));

it('makes each row a cup, or names it as skipped, or refuses it', () => {
  fc.assert(
    fc.property(spoiledTable, ({ text, header }) => {
      const set = attempt(() => readTable(text, 'f'));
      if (!set) return;
      const filled = text.split('\n').flatMap((line, i) => (line === '' ? [] : i + 1));
      const accounted = [header, ...cupsByRow(text).keys(), ...set.warnings.flatMap(rowsNamedIn)];
      expect(accounted.sort((a, b) => a - b)).toEqual(filled);
    }),
    runs,
  );
});

it('blames a spoiled cell on its own row, or else reads the other rows unchanged', () => {
  fc.assert(
    fc.property(spoiledTable, ({ clean, text, bad }) => {
      const unit = readTable(clean, 'f').cups[0]!.unit?.label ?? '';
      const refusal = orFault(() => ask(readTable(text, 'f'), `100 ${unit}`, 'target'));
      const others = (table: string) => [...cupsByRow(table)].filter(([row]) => row !== bad);
      if (refusal instanceof CupsError) expect(rowsNamedIn(refusal.message)).toEqual([bad]);
      else expect(others(text)).toEqual(others(clean));
    }),
    runs,
  );
});

it('puts a refused row into the form, where it alone is refused', () => {
  fc.assert(
    fc.property(spoiledTable, ({ clean, text, header, bad, spoiler }) => {
      // A second header is a fault of the whole table.
      fc.pre(!HEADINGS.includes(spoiler) && !attempt(() => readTable(text, 'f')));
      const [before, after] = [clean, text].map((table) => tableToForm(table, 'f', 9).rows);
      const index = bad - header - 1;
      expect(after!.toSpliced(index, 1)).toEqual(before!.toSpliced(index, 1));
      const { faults } = readForm({ cups: after!, target: '' });
      expect(faults.map(({ where }) => (where as Cell).row)).toEqual([index]);
    }),
    runs,
  );
});

describe.each(ERRORS)('the error %s', (error) => {
  it.each([
    [`size\n100\n${error}\n400`, 'row 3, column 1'],
    [`size,stock\n100,1\n\n${error},`, 'row 4, column 1'],
    [`name,size\n,${error}\nb,400`, 'row 2, column 2'],
    [`name,size\na,100\n\nlarge cup,${error}`, 'row 4, column 2'],
    [`name,size,\na,1,${error}\nb,250,ml`, 'row 2, column 3'],
    [`name,size,Tol %\na,100,\nb,250,${error}`, 'row 3, column 3'],
  ])('is refused in %j', (text, place) => {
    expect(() => readTable(text, 'f')).toThrow(place);
  });

  it('is only a name among names', () => {
    expect(read(`name,size\n${error},100`)).toBe(`${error}: 100`);
  });

  it('leaves a column in doubt', () => {
    expect(() => fewest(`name,size,stok\na,5,1\nb,70,${error}`, '10')).toThrow('may be the stock');
  });
});

it.each([
  ['size\n25O\n100\n400', 'row 2, column 1 (size): "25O" has a letter in place of a digit'],
  ['size\n25l\n100\n400', 'row 2, column 1 (size): "25l" has the unit "l", but "100" has none'],
  ['size\n100\n25x', 'row 3, column 1 (size): "25x" has the unit "x"'],
  ['size\n5 mk\n7 ml', 'row 2, column 1 (size): "5 mk" does not convert'],
  ['name\tsize\na\t1,250\nb\t#N/A', 'row 3, column 2 (size)'],
  ['size\n1,5\n#N/A', 'row 3, column 1 (size)'],
  ['name,size\na,5\nb,x\nTotal,12', 'row 3, column 2 (size)'],
  ['name,size\n"a,100\n"b",200\nc,300', 'row 2: a quotation mark is never closed'],
  ['Scoop,ml\na,100\nb,size\nc,400', 'row 3 starts a second table'],
  ['Scoop,ml\na,100\nsize,250\n#3,400', 'row 3 starts a second table'],
  ['100\t110\n#N/A\t260\nLadle\tml\n400\t410', 'no header row'],
  ['Mug,110\nJug,260\nLadle,ml\nPot,410', 'no header row'],
])('blames the right row of %j', (text, message) => {
  expect(() => fewest(text, '350')).toThrow(message);
});

it.each([
  ['My cups\nname,size\na,5\n# a note\nName,Size\n-,-\nb,7\nTotal,12\n\nThe end', [1, 4, 5, 6, 8, 10]],
  ['name,size\n,TBD\nb,7', [2]],
  ['name,size\n"a,100\nb",200', [2]],
  ['```\n| name | size |\n|:--|--:|\n|| ml |\n| a | 5 |\n```', []],
])('names the rows of %j that are no cups', (text, rows) => {
  expect(readTable(text, 'f').warnings.flatMap(rowsNamedIn)).toEqual(rows);
});

describe('in a form', () => {
  it.each([
    ['name,size (ml),stock\na,25O,2', 'a|25O ml||2'],
    ['name,size,unit,stock\na,5,ml,some', 'a|5 ml||some'],
    ['name,size,tol %\na,100,1O', 'a|100 ± 1O%||'],
    ['name,size\na,5\nTotal,7', '|Total | 7||'],
    ['low,high\n100,', '|100|?|'],
    ['nominal,min,max\n10,0,0.1', '|0 ?|0.1|'],
    ['low,high\n1,5,2,5', '|1 | 5 | 2 | 5||'],
  ])('the bad row of %j keeps its text', (text, row) => {
    expect(tableToForm(text, 'f', 9).rows.at(-1)!.join('|')).toBe(row);
  });

  it('a unit does not run into its number', () => {
    expect(tableToForm('size,unit\n1,1/3', 'f', 9).rows).toEqual([['', '1', '', '']]);
  });

  it('a cell can be mended in the style of its table', () => {
    const [good] = tableToForm('name;size\na;1,125\nb;#NV', 'f', 9).rows;
    const { question } = readForm({ cups: [good!, ['b', '2,5', '', '']], target: '1' });
    expect(summary(question!)).toBe('a: 1.125; b: 2.5');
  });
});

it('splits rows without a header alike, whichever cell is spoiled', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(['100', '250', '400', '800'], ['mug', 'jug', 'pot', 'pan']),
      fc.constantFrom('\t', '|', ';'),
      fc.nat(3),
      fc.nat(1),
      fc.constantFrom(...ERRORS, ...SLIPS, ...WORDS, 'Ladle', 'a;b'),
      (firsts, separator, row, column, spoiler) => {
        fc.pre(!spoiler.includes(separator));
        const clean = firsts.map((first, i) => [first, `${900 + i}`]);
        const rows = clean.with(row, clean[row]!.with(column, spoiler));
        expect(splitPlainRows(rows.map((cells) => cells.join(separator)).join('\n'), 'f')).toMatchObject({
          rows,
          startsWithAmounts: firsts[0] === '100',
        });
      },
    ),
    runs,
  );
});
