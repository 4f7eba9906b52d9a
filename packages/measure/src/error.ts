/**
 * What `canMeasure` and `planPours` throw. Branch on `code`, not on the message; later releases may add codes.
 *
 * - 'invalid-argument': a value is outside its bounds. The message names both.
 * - 'too-complex': the search passed `maxWork` steps, so the answer is unknown.
 */
export class MeasureError extends Error {
  override readonly name = 'MeasureError';
  readonly code: 'invalid-argument' | 'too-complex';

  constructor(code: MeasureError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

/** Throws 'invalid-argument', naming the argument, its bound and the value it had. */
export function reject(name: string, bound: string, value: unknown): never {
  throw new MeasureError('invalid-argument', `${name} must be ${bound}, but is ${show(value)}.`);
}

function show(value: unknown): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === 'string' || typeof value === 'bigint') return `the ${typeof value} ${value}`;
  // An object may have no way to become a string.
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}
