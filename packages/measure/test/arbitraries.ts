import fc from 'fast-check';

/** Evenly spread, because fast-check's leaning to small values makes nearly every problem trivial. */
export const integer = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

export const maybe = (arbitrary: fc.Arbitrary<number>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export function cupsOf(
  count: number,
  low: fc.Arbitrary<number>,
  spread: fc.Arbitrary<number>,
  stock: fc.Arbitrary<number | undefined> = fc.constant(undefined),
) {
  const cup = fc
    .tuple(low, spread, stock)
    .map(([low, spread, stock]) => ({ low, high: low + spread, stock }));
  return fc.array(cup, { minLength: count, maxLength: count });
}
