require('../values.cjs')(it, expect, require('../required.cjs'));

it.each(require('../entries.json'))('requires %s', (entry) => {
  expect(require(entry).__esModule).toBe(true);
});
