import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { tableMarks } from '../src/amount/marks.js';
import { readQuantity } from '../src/amount/quantity.js';
import { attempt } from '../src/error.js';
import { ask, joinRange, readForm, readList, readTable, splitPlainRows, tableToForm } from '../src/index.js';

const runs = { numRuns: Number(process.env.RUNS ?? 1000) };

const piece = fc.constantFrom(
  ...'1 1 2 0 25 005 250 . , , , ; ; | " - ± / ½ % e x ml l g k M + .. lb oz # Total low size'.split(' '),
  ...[' ', '\t', '\n', '\n', '\r\n'],
);
const noise = fc.oneof(
  { weight: 5, arbitrary: fc.array(piece).map((pieces) => pieces.join('')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const heading = fc.constantFrom(
  ...'name|low|high|size|size|Volume (ml)|min l|max ohm|tolerance|tol %|stock|pcs|deviation|unit|other|size (at 20°)|'.split(
    '|',
  ),
);
const cell = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom(
      ...'1|2|250|0.5|0,5|1,250|1.250|1,250.5|1/3|1 l|5%|2-3|9±1|4k7|1M|1 lb 4 oz|+1/-2|ml|a|'.split('|'),
    ),
  },
  { weight: 1, arbitrary: noise },
);
const anyTable = fc
  .tuple(
    fc.array(heading, { minLength: 1, maxLength: 4 }),
    fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { maxLength: 3 }),
    fc.constantFrom(',', ';', '\t', '|'),
  )
  .map(([header, rows, separator]) =>
    [header, ...rows].map((row) => row.slice(0, header.length).join(separator)).join('\n'),
  );

it('gives safe, ordered integers or a message, for any text', () => {
  fc.assert(
    fc.property(fc.oneof(anyTable, noise), cell, (text, target) => {
      attempt(() => splitPlainRows(text, 'f'));
      for (const read of [() => readTable(text, 'f'), () => readList([text], 'f')]) {
        const scaled = attempt(() => ask(read(), target, 'target'))?.scaled;
        for (const { low, high } of scaled ? [scaled, ...scaled.cups] : []) {
          expect(Number.isSafeInteger(low) && Number.isSafeInteger(high) && 0 <= low && low <= high).toBe(
            true,
          );
        }
      }
    }),
    runs,
  );
});

it('puts any table into a form that asks the same question', () => {
  fc.assert(
    fc.property(anyTable, fc.constantFrom('7', '7 ml'), (text, target) => {
      const question = attempt(() => ask(readTable(text, 'f'), target, 'target'));
      if (question)
        expect(readForm({ cups: tableToForm(text, 'f', 9).rows, target }).question?.scaled).toEqual(
          question.scaled,
        );
    }),
    runs,
  );
});

it('takes a plain number by the short cut as it does the long way', () => {
  const digits = fc.stringMatching(/^\d{1,16}(\.\d{1,7})?$/);
  fc.assert(
    fc.property(digits, fc.constantFrom(',', ';'), (text, separator) => {
      const read = (written: string) =>
        attempt(() => readQuantity({ text: written, where: '' }, tableMarks(new Set(), separator)));
      expect(read(text)).toEqual(read(` ${text}`));
    }),
    runs,
  );
});

it('joins a low and a high into one amount that means the same', () => {
  const line = fc.oneof(
    cell,
    fc.constantFrom(
      ...'3.|.5|+2|5E-05|1 1/2|3/4|1-1/2|2 fl-oz|$4|1/2 cup + 1 tbsp|2\' 6"|R47|900 ml'.split('|'),
    ),
  );
  const read = (low: string, high: string) => {
    const cup = readForm({ cups: [['a', low, high, '']], target: low }).question?.cups[0];
    return cup && [cup.low, cup.high, cup.unit?.label];
  };
  fc.assert(
    fc.property(line, line, (low, high) => {
      const apart = read(low, high);
      if (apart) expect(read(joinRange(low, high), '')).toEqual(apart);
    }),
    runs,
  );
});

it('reads back the cups that a table was written from, in any style', () => {
  const ML = { ml: '1', cl: '10', l: '1000', tsp: '4.92892159375', cups: '236.5882365' };
  const cup = fc.record({
    eighths: fc.integer({ min: 1, max: 80_000 }),
    percent: fc.nat(20),
    unit: fc.constantFrom(...(Object.keys(ML) as (keyof typeof ML)[])),
    stock: fc.option(fc.nat(99), { nil: undefined }),
  });
  const style = fc.record({
    number: fc.constantFrom('fraction', 'en-US', 'de-DE', 'fr-FR', 'de-CH'),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    hasUnitColumn: fc.boolean(),
    title: fc.constantFrom('', 'Sizes\n\n', '# volume\n'),
    footer: fc.constantFrom('', '\n', '\n\nChecked in March'),
  });
  fc.assert(
    fc.property(
      fc.array(cup, { minLength: 1, maxLength: 5 }),
      style,
      (cups, { number, separator, hasUnitColumn, title, footer }) => {
        const write = (eighths: number) =>
          number === 'fraction'
            ? new Fraction(eighths, 8).toFraction(true)
            : (eighths / 8).toLocaleString(number);
        const rows = [
          ['Cup', 'Volume', 'Tol. %', 'In stock', ...(hasUnitColumn ? ['Unit'] : [])],
          ...cups.map(({ eighths, percent, unit, stock }) =>
            hasUnitColumn
              ? ['a', write(eighths), percent, stock ?? 'any', unit]
              : ['a', `${write(eighths)} ${unit}`, percent, stock ?? ''],
          ),
        ];
        const text =
          title + rows.map((row) => row.map((value) => `"${value}"`).join(separator)).join('\n') + footer;
        let set;
        try {
          set = readTable(text, 'f');
        } catch (error) {
          expect(String(error)).toContain('could have a thousands separator');
          return;
        }
        // A table whose every mark reads both ways is taken by its separator's custom, which these styles may defy.
        fc.pre([...set.clues].some((clue) => clue !== 'doubtful .') || number === 'fraction');
        expect(set.cups.map(({ low, unit, stock }) => [low.mul(unit!.ratio).toFraction(), stock])).toEqual(
          cups.map(({ eighths, percent, unit, stock }) => [
            new Fraction(eighths * (100 - percent), 800).mul(ML[unit]).toFraction(),
            stock,
          ]),
        );
      },
    ),
    runs,
  );
});
