import { describe, expect, it } from 'vitest';
import { ask, readList, readTable } from '../src/index.js';
import { fewest, solve, summary } from './solve.js';

const one = (text: string) => readList([`${text};`], 'here');
const list = (...lists: string[]) => readList(lists, 'here');

it.each([
  ['200-210', '200..210'],
  [' 200 – 210 ', '200..210'],
  ['200 to 210 ml', '200..210 ml'],
  ['1 litre-2 litre', '1..2 litre'],
  ['500 ml - 1 l', '500..1000 ml'],
  ['9±0.016', '8.984..9.016'],
  ['9 +/- 0.016 mm', '8.984..9.016 mm'],
  ['10 mm +- 2 µm', '9.998..10.002 mm'],
  ['100±5%', '95..105'],
  ['100 Ω ± 5 %', '95..105 Ω'],
  ['.15', '0.15'],
  ['5.', '5'],
  ['5E-05', '0.00005'],
  ['1e-2-2e-2', '0.01..0.02'],
  ['0.30000000000000004', '0.3'],
  ['0-1000000000000', '0..1000000000000'],
  ['1/3', '0.(3)'],
  ['½', '0.5'],
  ['1½', '1.5'],
  ['1 ½ cups', '1.5 cups'],
  ['1 1/2', '1.5'],
  ['1-1/2"', '1.5 "'],
  ['1³⁄₁₆ in', '1.1875 in'],
  ['0-1/2', '0..0.5'],
  ['1/4-1/2', '0.25..0.5'],
  ['1/2-1-1/2', '0.5..1.5'],
  ['0,33', '0.33'],
  ['1.250', '1.25'],
  ['1,250.5', '1250.5'],
  ['1.250,5', '1250.5'],
  ['1,250,000', '1250000'],
  ['1,25,000', '125000'],
  ["1'250", '1250'],
  ['1\u202f250', '1250'],
  ['10 000', '10000'],
  ['２００ｍｌ', '200 ml'],
  ['R47', '0.47 R'],
  ['R005', '0.005 R'],
  ['R47-R68', '0.47..0.68 R'],
  ['$0.25', '0.25 $'],
  ['8 fl. oz.', '8 fl. oz.'],
])('reads the amount %j exactly', (text, expected) => {
  expect(summary(one(text))).toBe(expected);
});

it.each([
  ...[
    '',
    '-5',
    '5-',
    '1-2-3',
    '1±2',
    '0x10',
    'Infinity',
    '0.0000001',
    '0.333333333333333',
    '9007199254740993',
  ],
  ...[
    '1/0',
    '1 3/2',
    '1/2/3',
    '1.5/2',
    '1,250',
    '1.2.3',
    '12,34.5',
    '200 210',
    '10²',
    '4x7',
    '2x200',
    '~5',
    '5%',
  ],
  ...[
    '1 cup 236 ml',
    '1 ml-2 g',
    '5 mm±1 g',
    '1/4 cup 4 tbsp',
    '10±-1',
    '2-Jan',
    'M8',
    '25O',
    '1oo ml',
    '100\t110',
    '1'.repeat(200),
  ],
])('refuses the amount %j', (text) => {
  expect(() => one(text)).toThrow(/^here, cup 1: /);
});

describe('units', () => {
  it.each([
    ['1/3', '1', 3],
    ['1 tsp', '1 tbsp', 3],
    ['1 Tbsp.', '1 cup', 16],
    ['1 cup', '1 US gallon', 16],
    ['1 fl oz', '1 pint', 16],
    ['1 qt', '3785.411784 ml', 4],
    ['250 mL', '1 Litre', 4],
    ['5 cl', '1 dl', 2],
    ['1 cm³', '3000 µl', 3],
    ['1 oz', '1 lb', 16],
    ['1 lbs', '0.45359237e3 g', 1],
    ['250 mg', '0.001 kg', 4],
    ['1/8"', '25.4 mm', 8],
    ['1 thou', '254 um', 10],
    ['3 inches', '1 ft', 4],
    ['2 Scoops, 1 scoop', '3', 2],
    ['1 ml, 2 cc', '3', 2],
    ['250 ML', '1 l', 4],
    ['5 MM', '1 cm', 2],
    ['2 Nm, 5 Nm', '7', 2],
    ['1 Mg', '2 Mg', 2],
    ['0.333333', '1', null],
    ['1 cup', '236.588237 ml', null],
  ])('%s makes %s in %s', (cups, target, pours) => {
    expect(fewest(list(cups), target)).toBe(pours);
  });

  it.each([
    ['1 l, 250 ml', '251', 'the target needs one, as in "251 l"'],
    ['500 ml-1 l', '1000', 'the target needs one'],
    ['1 l, 250', '1 l', 'here, cup 2: "250" has no unit'],
    ['250', '1 l', 'the cups have none'],
    ['1 cup', '8 oz', 'a fluid ounce is fl oz'],
    ['1 Mg', '1 mg', 'Mg could be megagrams, so write mg'],
    ['1 Mg', '1000 kg', 'Mg could be'],
    ['250 ml', '500 Ml', 'Ml could be megalitres'],
    ['1 Mm ± 2 µm', '1', 'Mm could be megametres'],
    ['1 Mm³', '1 µl', 'Mm could be'],
    ['1 Nm, 1 µm', '1 µm', 'Nm could be newton metres'],
    ['1 mW, 1 MW', '2', 'does not convert'],
    ['1 mWatt, 1 MWatt', '2', 'does not convert'],
    ['1 t, 1 T', '2', 'does not convert'],
    ['1 m, 1 ms', '2', 'does not convert'],
    ['0.001', '10000000000000', 'too many digits'],
  ])('%s for %s is refused', (cups, target, message) => {
    expect(() => fewest(list(cups), target)).toThrow(message);
  });
});

describe('an answer', () => {
  it('shows cups as they were written, and totals in the unit of the target', () => {
    const { plans, result } = solve(list('⅓ cup, 1 Tbsp'), '3/4 cup');
    expect(plans[0]).toMatchObject({ total: '3/4 cup', pours: [{ each: '1 Tbsp', together: '12 Tbsp' }] });
    expect(result).toMatchObject({ plan: { low: 0.75, high: 0.75 } });
  });

  it('marks a total that it rounds', () => {
    expect(solve(list('100 ml'), '1 cup').plans.map(({ total, offBy }) => [total, offBy])).toEqual([
      ['≈0.845351 cup', '≈0.154649 cup'],
      ['≈1.268026 cups', '≈0.268026 cup'],
    ]);
  });
});

describe('a list', () => {
  it.each([
    ['0,5,1,5'],
    ['1,5,2,5'],
    ['1,5,2,25'],
    ['3,75,2,5,1,125'],
    ['1,5, 2,25'],
    ['1,250.5'],
    ['1,5-7,25'],
    ['1,5', '2,5'],
    ['0,25 l,1 l'],
    ['2,1,05'],
    ['9±0,5'],
    ['2,5,0'],
    ['1,5', '0,5; 2'],
  ])('is refused as %j, since a comma may be decimal', (...lists) => {
    expect(() => list(...lists)).toThrow(/a comma in .* may be part of a number; put semicolons/);
  });

  it.each([
    ['1,2,5', '1; 2; 5'],
    ['1,5,10,25', '1; 5; 10; 25'],
    ['100,25,10,5', '100; 25; 10; 5'],
    ['3,7,4,9', '3; 7; 4; 9'],
    ['200-210,450-465', '200..210; 450..465'],
    ['0, 5, 5', '0; 5; 5'],
    ['0,5;1,5', '0.5; 1.5'],
    ['0.5,0.5,1', '0.5; 0.5; 1'],
    ['1 l,1 l', '1 l; 1 l'],
  ])('takes %j', (text, cups) => {
    expect(summary(list(text))).toBe(cups);
  });

  it('leaves a point in doubt if it has decimal commas', () => {
    expect(() => fewest(list('0,25; 1'), '1.250')).toThrow('write 1250 or 1.2500');
    expect(() => list('0,25; 1.250')).toThrow('write 1250 or 1.2500');
  });

  it('is refused when the target has a decimal comma', () => {
    expect(() => readList(['1,5'], 'here', '4,5')).toThrow('may be part of a number');
  });
});

describe('a target such as 1,250', () => {
  const read = (file: string, target: string) => ask(readTable(file, 'f'), target, 'target');

  it('follows the marks that the cups use', () => {
    expect(read('name;size\na;0,25', '1,250').target.low.valueOf()).toBe(1.25);
    expect(read('size\n"1,000.5"', '1,250').target.low.valueOf()).toBe(1250);
    expect(read('name;size\na;0.25', '1.250').target.low.valueOf()).toBe(1.25);
    expect(read('name;size\na;0,25', '1.2500').target.low.valueOf()).toBe(1.25);
    expect(read('name,size\na,250', '1.250').target.low.valueOf()).toBe(1.25);
  });

  it.each([
    ['size\n0.25', '1,250'],
    ['name;size\na;250', '1,250'],
    ['name;size\na;1.000,5', '1.250'],
    ['name;size\na;0,25', '1.250'],
    ['name;size\na;250', '1.250'],
    ['name,Gewicht\na,250', '1.250'],
  ])('is refused beside %j', (file, target) => {
    expect(() => read(file, target)).toThrow('could have a thousands separator');
  });
});
