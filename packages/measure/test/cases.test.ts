import { expect, test } from 'vitest';
import rows from './cases/cups.json' with { type: 'json' };
import { solve } from './model.js';

test.each(rows)('$family: $target.low to $target.high', ({ cups, target, possible, fewestPours }) => {
  const { fewest } = solve({ cups, ...target });
  expect(fewest !== undefined).toBe(possible);
  expect(fewest).toBe(fewestPours);
});
