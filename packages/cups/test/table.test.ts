import { describe, expect, it } from 'vitest';
import { readTable, tableToForm } from '../src/index.js';
import stored from './cases/stored.json' with { type: 'json' };
import { fewest, solve, summary } from './solve.js';

const read = (text: string) => summary(readTable(text, 'f'));

// A table that a user has stored keeps its answer. `by` names the commit that wrote each `json`.
it.each(stored)('gives the stored answer of $by for $file', ({ file, target, json }) => {
  expect(JSON.stringify(solve(readTable(file, 'f'), target).result)).toBe(json);
});

describe('headings', () => {
  it.each([
    'In stock',
    'Qty.',
    'pcs',
    'No. of pieces',
    'qty_on_hand',
    'inStock',
    'Available',
    'Max uses',
    'Stück',
    'Qty (pcs)',
    'Stock count',
    '# available',
  ])('%s is the stock', (heading) => expect(read(`name,size,${heading}\na,5,1`)).toBe('a: 5 x1'));

  it.each([
    'tolerance %',
    'Tolerance (%)',
    'tol_pct',
    '±%',
    '+/- %',
    '% tolerance',
    'Tol. [± %]',
    'Toleranz in %',
  ])('%s is a share of the size', (heading) =>
    expect(read(`name,size,${heading}\na,200,5`)).toBe('a: 190..210'),
  );

  it.each([
    'Volume ml',
    'size_ml',
    'Cup size (ml)',
    'Capacity in ml',
    'volume/ml',
    '"Size, ml"',
    'ml',
    'Scoop volume [ml]',
    'Quantity (ml)',
    '**Volume (ml)**',
  ])('%s is a size in millilitres', (heading) => expect(read(`name,${heading}\na,5`)).toBe('a: 5 ml'));

  it.each([
    'Min ml,Max ml',
    'low_ml,high_ml',
    'Lower limit (ml),Upper limit (ml)',
    'minVolume (ml),maxVolume',
    'Volume min ml,Volume max ml',
  ])('%s are the lines', (headings) => expect(read(`name,${headings}\na,5,6`)).toBe('a: 5..6 ml'));
});

it.each([
  ['name,size,Volume\na,small,200', 'a: 200'],
  ['Shim,Thickness in\na,1/8', 'a: 0.125 in'],
  ['name,min_ohm,max_ohm\na,5,6', 'a: 5..6 ohm'],
  ['name,size,Min ml,Max ml\na,205,200,210', 'a: 200..210 ml'],
  ['name,nominal (ml),min,max\na,205,200,210\nb,50,,', 'a: 200..210 ml; b: 50 ml'],
  ['name,nominal,tol,min,max\na,205,5,200,210', 'a: 200..210'],
  ['name,size,tolerance,unit\na,1,0.01,l\nb,250,2%,ml', 'a: 0.99..1.01 l; b: 245..255 ml'],
  ['name,size,\na,1,l\nb,250,ml', 'a: 1 l; b: 250 ml'],
  ['name,size (ml)\na,250\nb,1 l', 'a: 250 ml; b: 1 l'],
  ['name,size,tol,stock\nUnit,[mm],[µm],pcs\na,10,2,1', 'a: 9.998..10.002 mm x1'],
  ['name,size,tol\n,ohm,%\na,100,5', 'a: 95..105 ohm'],
  ['size,stock\n1,Unlimited\n2,∞\n3,2 pcs\n4,x3\n5,0', '1; 2; 3 x2; 4 x3; 5 x0'],
  ['size\n"1,250"\n0.5', '1250; 0.5'],
  ['name;size\na;1.250\nb;1.000,5\nc;1 250', 'a: 1250; b: 1000.5; c: 1250'],
  ['# sizes, volume, stock\nsize\n5\n// b\n#no space\n7', '5; 7'],
  ['name,size\n#10 can,5\n# 2,6\n# old,7\n#A,8', '#10 can: 5; # 2: 6; #A: 8'],
  ['name,size\na,5\nName,Size\nb,7', 'a: 5; b: 7'],
  ['name,size,stock\na,5,2\nb,7,1\nTotal,12,3', 'a: 5 x2; b: 7 x1'],
  ['name,size,stock\na,5,2\nTotal,,2', 'a: 5 x2'],
  ['name,size\na,5\nSource: the shop,', 'a: 5'],
  ['name,size\na,5\n\nChecked on March 3, 2026', 'a: 5'],
  ['low,high\n1,2\n\nChecked 3 March by the lab', '1..2'],
  ['# Cups\n\n| name | size |\n|:--|--:|\n| a \\| b | **5** |\n|  | 7 |\n\nAs of 2026.', 'a | b: 5; 7'],
  ['```csv\nname,size\n,-\na,5\n```', 'a: 5'],
  ['size（ｍｍ）\n5', '5 mm'],
  ['size,type\n5,cup\n7,tbsp', '5; 7'],
  ['name,size,Measure\na,1,L\nb,5,ml', 'a: 1 L; b: 5 ml'],
  ['name,Part size\na,5', 'a: 5'],
  ['name | size\n--- | ---\na | 5', 'a: 5'],
  ['name,size\n"a, b" ,"5" \n"c" d,7', 'a, b: 5; "c" d: 7'],
  ['name\tsize\na\t "5" ', 'a: 5'],
  ['name,size\na,="5"\nb,\'7', 'a: 5; b: 7'],
])('reads %j', (text, expected) => {
  expect(read(text)).toBe(expected);
});

it.each([
  ['Title\n\nlow,high\n\n1,x', 'f, row 5, column 2 (high): "x" is not a number'],
  ['| name | size |\n|---|---|\n| a | x |', 'row 3, column 2 (size)'],
  ['low,high\n1,', 'row 2, column 2 (high): the cell is empty'],
  ['name,size\na,5\nb,', 'row 3, column 2 (size): the cell is empty'],
  ['name,size\na,5\nb', 'row 3, column 2 (size): the cell is empty'],
  ['name,size\na,5\n\nb,seven', 'row 4, column 2 (size)'],
  ['name,size\na,5\n\nlarge cup,about 7', 'row 4, column 2 (size)'],
  ['name,size\na,5\n\nThe large ones\nb,7', 'row 4, column 2 (size)'],
  ['name,size\ncup,cup\nb,7', 'row 2, column 2 (size)'],
  ['low,high\n-1,2', '"-1" is negative'],
  ['low,high\n3,2', 'the low, 3, is above the high, 2'],
  ['size,stock\n1,1.5', 'column 2 (stock): "1.5" is not a whole number'],
  ['size,stock\n1,1.000', 'column 2 (stock)'],
  ['low,high\n"1,200","1,300"', 'write 1200 or 1,2000'],
  ['low;high\n0,5;1.200', 'write 1200 or 1.2000'],
  ['low,high\n1,5,2,5', 'row 2 has more cells than the header'],
  ['low,high\n1,2\n"3,4\n5,6', 'row 3: a quotation mark is never closed'],
  ['nominal,min,max\n10,0,0.1', 'does not agree with the low and the high'],
  ['low,high,tolerance\n1,2,3', 'either low and high, or size and tolerance'],
  ['low,high,min\n1,2,3', 'two columns mean low'],
  ['length,width\n1,2', 'two columns mean size'],
  ['name,size\na,1\nTotal,5', 'row 3 looks like a total'],
  ['name,size\na,1\nSubtotal,1\nb,2', 'row 3 looks like a total'],
  ['name,size\na,1\n\nname,size,stock\nb,2,1', 'row 4 starts a second table'],
  ['size,tolerance (µm)\n10,2', 'the first has no unit'],
  ['size,tolerance\n10,2 µm', 'the first has no unit'],
  ['size,tol µm\n10,2', 'the first has no unit'],
  ['size (ml),tolerance\n1 l,0.5', 'could be in the unit of its size or of the column'],
  ['size (mm)\n10±2 µm', 'give the size its own'],
  ['size (mm),unit\n10,in', 'is not the unit of column 1'],
  ['name,size (mm)\n,in\na,10', 'row 2, column 2 (size (mm)): "in" is neither an amount nor the unit'],
  ['size (mm),tolerance,tolerance unit\n10,1,µm', 'seems to hold units'],
  ['low,high\n', 'no cups'],
  ['Min ml,Max ml\nNaN,2', 'row 2, column 1 (Min ml): "NaN" is not a number'],
  ['Volume,Max ml\n1,2', 'needs a low column'],
  ['1,2\n3,4', 'no header row'],
  ['name,high\n,ml\na,210', 'no header row'],
  ['weight,50 g\nscoop,20 g', 'no header row'],
])('explains %j', (text, message) => {
  expect(() => readTable(text, 'f')).toThrow(message);
});

describe('a column that is not used', () => {
  it.each([
    ['name,size,stok\na,5,1', '10', 'column 3 (stok) may be the stock'],
    ['name,size,\na,5,1', '10', 'column 3 may be the stock'],
    ['name,Volume,Amount\na,5,1', '10', 'may be the stock'],
    ['name,size,Qty per box\na,5,1', '10', 'may be the stock'],
    ['name,size,Part count\na,5,1', '10', 'may be the stock'],
    ['name,size,\na,1,l\nb,5,ml\nc,2,scoop', '6', 'does not convert'],
    ['name,size,unit\na,1,100 g\nb,1,1 kg', '2', 'does not convert'],
    ['name,size,%\na,100,5', '200', 'may be the tolerance'],
    ['name,size,units\na,5,1', '10', 'may be the stock'],
    ['name,size,play\na,5,0.1', '10', 'may be the tolerance'],
    ['name,size,within\na,100,5%', '200', 'may be the tolerance'],
    ['name,size,min volts,max volts\na,100,95,105', '200', 'may be the low'],
    ['size,tol+,tol-\n10,1,2', '10', 'column 2 (tol+) seems to change the sizes'],
    ['size,upper tolerance\n10,1', '10', 'seems to change the sizes'],
    ['size,deviation (µm)\n10,-1', '10', 'seems to change the sizes'],
    ['size,slop\n10,±1', '10', 'seems to change the sizes'],
  ])('stops a yes that it may make false: %j', (file, target, message) => {
    expect(() => fewest(file, target)).toThrow(message);
  });

  it.each([
    ['name,size,stok\na,5,2', '10', 2],
    ['name,size,stok\na,5,1', '11', null],
    ['name,size,play\na,5,0.1', '9-11', 2],
    ['name,size,Stock no.\na,5,1', '10', 2],
    ['name,size,notes\na,5,1', '10', 2],
    ['size,In stock\n1,yes', '2', 2],
    ['size,deviation (µm)\n10,-1', '9.99-10.01', 1],
  ])('is only named otherwise: %j', (file, target, pours) => {
    expect(fewest(file, target)).toBe(pours);
    expect(readTable(file, 'f').warnings).toEqual([expect.stringContaining('columns are not used')]);
  });
});

describe('large tables', () => {
  it('reads any number of columns, blank lines and title rows', () => {
    expect(fewest(`size${',a'.repeat(2000)}\n5${',9'.repeat(2000)}`, '10')).toBe(2);
    expect(read(`size\n5${'\n'.repeat(200_000)}7`)).toBe('5; 7');
    expect(read(`${'title\n'.repeat(2000)}size\n5`)).toBe('5');
  });

  it('shares a plan out among the equal cups of a long table', () => {
    const text = `size,stock\n7,0${'\n7,2\n1,1'.repeat(6000)}`;
    const pours = [1, 3, 5].map((cup, i) => ({ cup, count: i < 2 ? 2 : 1 }));
    expect(solve(readTable(text, 'f'), '35').result).toMatchObject({ plan: { pours } });
    expect(solve(readTable(text, 'f'), '90001').result).toMatchObject({ below: { totalPours: 18_000 } });
  });

  it.each([
    [`size${','.repeat(20_000)}\n5`, 'more than 16384 columns'],
    [`size${'\nx'.repeat(5000)}`, 'row 2, column 1'],
  ])('refuses table %#', (text, message) => {
    expect(() => tableToForm(text, 'f', Infinity)).toThrow(message);
  });
});
