import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAmount } from '../src/measure/amount.js';
import { readCups } from '../src/measure/cups-file.js';
import { UserError } from '../src/user-error.js';
import { pages } from '../../../tests/command.js';

const GAUGE_BLOCKS = join(import.meta.dirname, '../../../examples/gauge-blocks.csv');

describe('pages measure', () => {
  it('prints the fewest pours from a file', () => {
    const { status, stdout } = pages(['measure', '--cups-file', GAUGE_BLOCKS, '--target', '87.357']);
    expect([status, stdout.match(/\S+ mm/g)]).toEqual([0, ['1.007 mm', '1.35 mm', '5 mm', '80 mm']]);
  });

  it('prints the nearest misses, and exits 1', () => {
    const { status, stdout } = pages(['measure', '--cups', '0.15', '--target', '0.4']);
    expect([status, stdout.match(/Nearest .*/g)]).toEqual([
      1,
      ['Nearest below, up to 0.1 short:', 'Nearest above, up to 0.05 over:'],
    ]);
  });

  it("gives planPours' result with --json", () => {
    const args = ['measure', '--cups', '200-210,450-465,800-850', '--target', '2100-2300', '--json'];
    expect(JSON.parse(pages(args).stdout)).toMatchObject({ possible: true, plan: { totalPours: 4 } });
    expect(JSON.parse(pages([...args, '--max-pours', '2']).stdout)).toMatchObject({
      possible: false,
      below: { low: 1600 },
    });
  });

  it('says when it guesses the encoding', () => {
    const input = Buffer.from('name;size\nbéquer;9±0,5', 'latin1');
    const { stdout, stderr } = pages(['measure', '--cups-file', '-', '--target', '8-10'], { input });
    expect(stdout).toMatch(/8.5-9.5 +béquer/);
    expect(stderr).toMatch(/read as Windows-1252/);
  });

  it('names the columns that it does not use, and escapes names', () => {
    const { stdout, stderr } = pages(['measure', '--cups-file', '-', '--target', '2'], {
      input: 'name,size,stok,\n\x1b[2J,1,1,1',
    });
    expect(stderr).toMatch(/not used: "stok", "column 4"/);
    expect(stdout).toContain('\\u001b[2J');
  });

  it.each([
    [['--target', '1'], /--cups or --cups-file/],
    [['--cups', '1,000', '--target', '5'], /commas between cups only/],
    [['--cups', '1,,2', '--target', '1'], /--cups, cup 2/],
    [['--cups', '1', '--target', '5-3'], /--target: the low, 5, is above the high, 3/],
    [['--cups-file', GAUGE_BLOCKS, '--target', '87.357', '--max-work', '1'], /--max-work/],
  ])('refuses %j', (args, message) => {
    expect(pages(['measure', ...args])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message) as unknown,
    });
  });
});

it.each([
  ['200-210', 200, 210],
  [' 200 – 210 ', 200, 210],
  ['9±0.016', 8.984, 9.016],
  ['9+-0.016', 8.984, 9.016],
  ['.15', 0.15, 0.15],
  ['5E-05', 0.00005, 0.00005],
  ['0.30000000000000004', 0.3, 0.3],
  ['0-1000000000000', 0, 1e12],
])('reads the amount %j exactly', (text, low, high) => {
  expect(readAmount(text, 'here')).toEqual({ low, high });
});

it.each(['', '-5', '5-', '1-2-3', '1±2', '0x10', 'Infinity', '0.0000001', '9007199254740993'])(
  'refuses the amount %j',
  (text) => {
    expect(() => readAmount(text, 'here')).toThrow(/^here: /);
  },
);

describe('a cups file', () => {
  it.each([
    'name,low,high,stock\na,1.005,1.5,2\n,3,3,',
    'STOCK;High (ml);Low (ml);Name\r\n2;1,5;1,005;a\r\n;3;3;\r\n',
    'My cups, 2026\t\t\r\r Name \tlow\thigh\tqty\r\t\t\t\ra\t1,005\t1,5\t2.0\r\t3\t3\r',
    'sep=,\nname,low,high,stock,\n"a", "1,005","1,5",2,\n,,,\n,3,3',
    'name,size,tolerance,stock\na,1.2525,±0.2475,2\n,3,,',
    'Size,,\nname,size (mm),tolerance (± mm),stock\na,1.2525,0.2475,2\n,3',
    'name,size,stock\na,1.005-1.5,2\n,3,',
  ])('reads %j', (text) => {
    expect(readCups(text, 'f').cups).toEqual([
      { name: 'a', low: 1.005, high: 1.5, stock: 2 },
      { low: 3, high: 3 },
    ]);
  });

  it.each([
    ['Title\n\nlow,high\n\n1,x', 'f, row 5, column 2 (high): "x" is not a number'],
    ['low,high\n1,', 'row 2, column 2 (high): the cell is empty'],
    ['low,high\n-1,2', '"-1" is negative'],
    ['low,high\n3,2', 'the low, 3, is above the high, 2'],
    ['size,stock\n1,1.5', 'column 2 (stock): "1.5" is not a whole number'],
    ['size,stock\n1,1.000', 'is not a whole number'],
    ['low,high\n"1,200","1,300"', 'write 1200 or 1,2000'],
    ['low;high\n0,5;1.200', 'write 1200 or 1.2000'],
    ['low;high\n1;1.200,5', 'has a thousands separator'],
    ['low,high\n1,5,2,5', 'row 2 has more cells than the header'],
    ['low,high\n1,2\n"3,4\n5,6', 'row 3: a quotation mark is never closed'],
    ['low,high,size\n1,2,3', 'either low and high, or size and tolerance'],
    ['low,high,min\n1,2,3', 'two columns mean low'],
    ['name,size\na,1\nTotal,1', 'row 3 looks like a total'],
    ['size (ml),tolerance (%)\n200,5', 'must all be in one unit'],
    ['size [mm],tol [µm]\n10,2', 'must all be in one unit'],
    ['low,high\n', 'no cups'],
    ['1,2\n3,4', 'no header row'],
  ])('explains %j', (text, message) => {
    expect(() => readCups(text, 'f')).toThrow(message);
  });

  it('gives sound cups or a message for any text', () => {
    const piece = fc.constantFrom(
      ...'1 0 25 005 . , , , ; ; " - ± e x low size'.split(' '),
      ' ',
      '\t',
      '\n',
      '\n',
      '\r\n',
    );
    const header = fc.constantFrom('low,high\n', 'size;tolerance;stock\n', 'name\tsize\n', 'size\n', '');
    fc.assert(
      fc.property(
        header,
        fc.oneof(
          fc.array(piece).map((pieces) => pieces.join('')),
          fc.string({ unit: 'binary' }),
        ),
        (head, body) => {
          try {
            return readCups(head + body, 'f').cups.every(
              ({ low, high, stock = 0 }) => low >= 0 && low <= high && Number.isInteger(stock),
            );
          } catch (error) {
            return error instanceof UserError;
          }
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 2000) },
    );
  });
});
