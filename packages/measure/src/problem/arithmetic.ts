// Exact arithmetic on safe integers. `Math.floor(a / b)` and `Math.ceil(a / b)` are exact for them as they are.

/** `a % b` for `a >= 0`. The operator is several times slower once it has seen a number past 2^31. */
export function modulo(a: number, b: number): number {
  return a - Math.floor(a / b) * b;
}

/** The greatest common divisor; `gcd(a, 0)` is `a`. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** Whether `a * b <= c * d`, also where the products pass 2^53. */
export function productAtMost(a: number, b: number, c: number, d: number): boolean {
  // Rounding can make two products equal, but never swaps them.
  return a * b === c * d ? BigInt(a) * BigInt(b) <= BigInt(c) * BigInt(d) : a * b < c * d;
}

/**
 * The least `n` with `from <= (n * step) % modulus <= to`, or Infinity, in the logarithmic time of Euclid's
 * algorithm. Needs `step < modulus` and `0 < from <= to < modulus`. Where `n * step` would be unsafe the result
 * is inexact, but its product with `step` is unsafe too.
 */
export function firstMultipleIn(step: number, modulus: number, from: number, to: number): number {
  if (step === 0) return Infinity;
  const direct = Math.ceil(from / step);
  if (direct * step <= to) return direct;
  // The first lap steps over the window. Which lap lands in it is the same question, modulo the step.
  const laps = firstMultipleIn(
    modulo(modulus, step),
    step,
    step - modulo(to, step),
    step - modulo(from, step),
  );
  return Math.ceil((from + laps * modulus) / step);
}
