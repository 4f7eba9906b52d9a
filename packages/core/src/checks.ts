import type { HalfOpenRange } from './engine/node.js';
import { PageError } from './errors.js';

export const MAX_PAGE = 2 ** 53 - 1;

/** The longest array that a `toArray` builds: about 80 MB. */
export const MAX_ARRAY_LENGTH = 10_000_000;

/** The message for a programmer's mistake. It names the value without calling any of the value's own code. */
export function mustBe(name: string, expected: string, value: unknown): string {
  let shown: string = Array.isArray(value) ? 'an array' : typeof value;
  if (typeof value === 'string') shown = JSON.stringify(value.slice(0, 40));
  else if (typeof value === 'bigint') shown = `${value}n`;
  else if (Object(value) !== value) shown = String(value);
  return `${name} must be ${expected}, got ${shown}`;
}

export function invalid(name: string, expected: string, value: unknown): PageError {
  return new PageError('invalid-argument', mustBe(name, expected, value));
}

export function checkInteger(name: string, value: unknown): asserts value is number {
  if (!Number.isSafeInteger(value)) throw invalid(name, 'an integer within ±(2^53-1)', value);
}

export function checkCount(name: string, value: unknown, max = MAX_PAGE): asserts value is number {
  if (!Number.isSafeInteger(value) || (value as number) < 0 || (value as number) > max) {
    throw invalid(name, `an integer from 0 to ${max}`, value);
  }
}

export function checkPositive(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) throw invalid(name, 'an integer of at least 1', value);
}

export function checkPage(name: string, value: unknown): asserts value is number {
  checkInteger(name, value);
  if (value < 1) throw new PageError('page-below-one', mustBe(name, 'at least 1', value));
}

export function checkEnds(first: number, last: number): void {
  checkInteger('first', first);
  checkInteger('last', last);
}

/**
 * The pages between two ends, which may come in either order and lie below page 1, as the half-open range in which page
 * p is [p - 1, p). It is empty if both lie below.
 */
export function settleEnds(first: number, last: number): HalfOpenRange {
  checkEnds(first, last);
  return { start: Math.max(Math.min(first, last) - 1, 0), end: Math.max(first, last, 0) };
}

export function checkOrder(low: number, high: number): void {
  if (low > high) throw new PageError('range-reversed', `the range from ${low} to ${high} is reversed`);
}

/** The `base` in the options of a `toRanges`, 1 by default. `fail` makes the error, for a package that has its own. */
export function baseOf(
  options: unknown = {},
  fail: (name: string, expected: string, value: unknown) => Error = invalid,
): 0 | 1 {
  if (typeof options !== 'object' || options === null) throw fail('options', 'an object', options);
  const { base = 1 } = options as { base?: unknown };
  if (base !== 0 && base !== 1) throw fail('base', '0 or 1', base);
  return base;
}

/** Any number may be asked about; anything else is a mistake. */
export function isPage(value: number): boolean {
  if (typeof value !== 'number') throw invalid('page', 'a number', value);
  return Number.isSafeInteger(value) && value > 0;
}

/** A string is iterable too, but a spec such as "1-3" needs the parser. */
export function checkIterable(name: string, value: unknown, of = 'pages'): void {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) {
    throw invalid(name, `an iterable of ${of}`, value);
  }
}

/** Calls `take` with each pair of a stored `[[a, b], …]` list. */
export function forEachPair(json: unknown, take: (a: unknown, b: unknown) => void): void {
  if (!Array.isArray(json)) throw invalid('json', 'an array of pairs', json);
  for (const pair of json as unknown[]) {
    if (!Array.isArray(pair) || pair.length !== 2) throw invalid('each range', 'a pair of integers', pair);
    take(pair[0], pair[1]);
  }
}
