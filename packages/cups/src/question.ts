// From amounts in any units to the whole numbers that the solver takes.
import Fraction from 'fraction.js';
import { cluesIn, flagMarks, readsBothWays } from './amount/marks.js';
import { MILLION } from './amount/number.js';
import { type Amount, readAmount } from './amount/read.js';
import { convert, isCode, sameUnit, type Unit, unitNamed } from './amount/unit.js';
import { withUnit } from './amount/write.js';
import type { Cup, CupSet, Doubt } from './cup.js';
import { badAmount, CupsError, quote } from './error.js';

/** The arguments of `planPours`. It is plain data, so it can go to a worker. */
export interface Scaled {
  readonly cups: readonly {
    readonly low: number;
    readonly high: number;
    readonly stock: number | undefined;
  }[];
  readonly low: number;
  readonly high: number;
}

export interface Question {
  readonly cups: readonly Cup[];
  /** It has a unit if the cups have. */
  readonly target: Amount;
  readonly doubts: readonly Doubt[];
  /** About the target. */
  readonly warnings: readonly string[];
  readonly scaled: Scaled;
}

const OHM = unitNamed('Ω');
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
/** A common denominator past this leaves no hope of safe integers, and would only grow. */
const MAX_SCALE = 10n ** 60n;

/** Reads a target for these cups. `where` names it in messages. Throws a `CupsError`. */
export function ask(set: CupSet, text: string, where: string): Question {
  const own = cluesIn([text]);
  const target = readAmount({ text, where }, flagMarks(own.size > 0 ? own : set.clues));
  const point = set.clues.has('decimal ,') && text.match(/[\d.]+/g)?.find(readsBothWays);
  const warnings = point ? [`${where}: the point in ${point} is read as a decimal mark`] : [];
  return { ...pose(set.cups, target), doubts: set.doubts, warnings };
}

/** For at least one cup. */
export function pose(given: readonly Cup[], asked: Amount): Question {
  const [cups, written] = withOhms(given, asked);
  const unit = targetUnit(cups, written);
  const target = written.unit
    ? written
    : { ...written, unit, text: withUnit(written.text, unit, written.high) };
  const lines = [target, ...cups].flatMap((amount) =>
    [amount.low, amount.high].map((line) => convert(line, amount.unit, unit)),
  );
  const whole = toWholeNumbers(lines);
  const scaled = {
    low: whole[0]!,
    high: whole[1]!,
    cups: cups.map(({ stock }, i) => ({ low: whole[2 * i + 2]!, high: whole[2 * i + 3]!, stock })),
  };
  return { cups, target, doubts: [], warnings: [], scaled };
}

/** Beside resistor codes such as `4k7`, plain numbers are ohms. A plain target may be in thousands if all cups are. */
function withOhms(cups: readonly Cup[], target: Amount): [cups: readonly Cup[], target: Amount] {
  if (![...cups, target].some(({ unit }) => isCode(unit))) return [cups, target];
  const inOhms = <T extends Amount>(amount: T): T => (amount.unit ? amount : { ...amount, unit: OHM });
  if (!target.unit && cups.every(({ unit }) => unit?.ratio.gt(1))) {
    throw badAmount(
      target.where,
      `${quote(target.text)} needs a unit beside ${quote(cups[0]!.text)}, such as k or Ω`,
    );
  }
  return [cups.map(inOhms), inOhms(target)];
}

/** The target's own unit, or else the one that all the cups have. */
function targetUnit(cups: readonly Cup[], target: Amount): Unit | undefined {
  const first = cups[0]!;
  for (const other of target.unit ? [...cups, target] : cups) {
    if (other.unit?.kind === first.unit?.kind) continue;
    const [named, bare] = other.unit ? [other, first] : [first, other];
    if (bare.unit) {
      const hint = [first, other].some(({ unit }) => /^(oz|ounce)/i.test(unit!.label))
        ? '; a fluid ounce is fl oz'
        : '';
      throw badAmount(
        other.where,
        `${quote(other.text)} does not convert to the unit of ${quote(first.text)}${hint}`,
      );
    }
    throw other === target
      ? badAmount(
          target.where,
          `${quote(target.text)} has a unit, but the cups have none; leave it out, or give them one`,
        )
      : badAmount(
          bare.where,
          `${quote(bare.text)} has no unit, but ${quote(named.text)} has; give every cup one`,
        );
  }
  if (target.unit) return target.unit;
  if (cups.some((cup) => cup.hasTwoUnits || !sameUnit(cup.unit, first.unit))) {
    const example = quote(withUnit(target.text, first.unit));
    throw badAmount(
      target.where,
      `the cups are in different units, so the target needs one, as in ${example}`,
    );
  }
  return first.unit;
}

/** Safe integers in the same proportions. */
function toWholeNumbers(values: readonly Fraction[]): number[] {
  let denominator = new Fraction(1);
  for (const { d } of values) {
    if (denominator.n % d !== 0n && denominator.n < MAX_SCALE) denominator = denominator.lcm(d);
  }
  const scaledBy = (scale: bigint): bigint[] => values.map(({ n, d }) => (n * scale) / d);
  const areSafe = (numbers: bigint[]): boolean => numbers.every((number) => number <= MAX_SAFE);

  // Decimals are scaled as the solver scales them, so that the same one of several equal plans comes out.
  for (let power = 1n; power <= MILLION; power *= 10n) {
    if (power % denominator.n !== 0n) continue;
    const numbers = scaledBy(power);
    if (areSafe(numbers)) return numbers.map(Number);
  }
  if (denominator.n < MAX_SCALE) {
    const numbers = scaledBy(denominator.n);
    const divisor = numbers.reduce((common, number) => common.gcd(number), new Fraction(0)).n || 1n;
    const least = numbers.map((number) => number / divisor);
    if (areSafe(least)) return least.map(Number);
  }
  throw new CupsError(
    'invalid-argument',
    'together these amounts have too many digits to add up exactly; round them, or use one unit',
  );
}
