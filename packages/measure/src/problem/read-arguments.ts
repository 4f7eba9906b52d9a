import { decimalsOf, toUnits } from './decimals.js';
import { reject } from '../error.js';
import type { Goal, Item } from './model.js';
import type { Cup, MeasureOptions } from '../types.js';
import { createMeter, DEFAULT_MAX_WORK, type Meter } from './work.js';

export interface Problem {
  readonly items: readonly Item[];
  readonly goal: Goal;
  /** Amounts are in units of 10^-decimals. */
  readonly decimals: number;
  readonly maxWork: number;
  readonly meter: Meter;
}

const OPTIONS = ['maxPours', 'maxWork'];

/** A cup or the target as it was given. */
interface Lines {
  /** What a message calls its low or its high. */
  readonly nameOf: (line: 'low' | 'high') => string;
  readonly low: number;
  readonly high: number;
  readonly stock: number;
}

/** Checks the public arguments and scales them to integers. Throws 'invalid-argument'. */
export function readArguments(
  cups: readonly Cup[],
  low: number,
  high: number,
  options: MeasureOptions = {},
): Problem {
  if (!isArray(cups) || cups.length === 0) reject('cups', 'an array of at least one cup', cups);
  if (!isObject(options)) reject('options', 'an object', options);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !OPTIONS.includes(name))
      reject("an option's name", OPTIONS.join(' or '), name);
  }
  const given = [...cups].map(readCup);
  const target: Lines = { nameOf: (line) => line, low, high, stock: 0 };
  let decimals = 0;
  for (const { nameOf, low, high } of [...given, target]) {
    decimals = Math.max(decimals, decimalsOf(nameOf('low'), low), decimalsOf(nameOf('high'), high));
  }
  const scale = (lines: Lines, cup: number): Item => {
    const low = toUnits(lines.nameOf('low'), lines.low, decimals);
    const high = toUnits(lines.nameOf('high'), lines.high, decimals);
    if (low > high) reject(lines.nameOf('low'), `at most its high, ${lines.high}`, lines.low);
    return { cup, low, high, stock: lines.stock };
  };
  const scaled = scale(target, -1);
  return {
    items: given.map(scale),
    goal: { low: scaled.low, high: scaled.high, pours: readLimit('maxPours', options.maxPours) },
    decimals,
    maxWork: readLimit('maxWork', options.maxWork, DEFAULT_MAX_WORK),
    meter: createMeter(),
  };
}

function readCup(cup: Cup, index: number): Lines {
  const name = `cups[${index}]`;
  if (typeof cup === 'number') return { nameOf: () => name, low: cup, high: cup, stock: Infinity };
  const nameOf = (field: string): string => `${name}.${field}`;
  if (!isObject(cup) || (isArray(cup) && (cup.length as number) !== 2)) {
    reject(name, 'a number, [low, high] or { low, high }', cup);
  }
  return isArray(cup)
    ? { nameOf, low: cup[0], high: cup[1], stock: Infinity }
    : { nameOf, low: cup.low, high: cup.high, stock: readLimit(nameOf('stock'), cup.stock) };
}

function readLimit(name: string, value: number | undefined, fallback = Infinity): number {
  if (value === undefined) return fallback;
  if (value === Infinity || (Number.isSafeInteger(value) && value >= 0)) return value;
  return reject(name, 'a safe integer from 0', value);
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

/** Unlike the type of `Array.isArray`, this one tells readonly arrays from other objects. */
const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;
