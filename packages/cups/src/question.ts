// From amounts in any units to the whole numbers that the solver takes.
import Fraction from 'fraction.js';
import { cluesIn, flagMarks } from './amount/marks.js';
import { MILLION } from './amount/number.js';
import { type Amount, readAmount } from './amount/read.js';
import { convert, hintFor, isCode, isUnknown, sameUnit, type Unit, unitNamed } from './amount/unit.js';
import { withUnit } from './amount/write.js';
import type { Cup, CupSet, Doubt } from './cup.js';
import { badAmount, CupsError, quote } from './error.js';

/** The arguments of `planPours`. It is plain data, so it can go to a worker. */
export interface Scaled {
  readonly cups: readonly Readonly<{ low: number; high: number; stock: number | undefined }>[];
  readonly low: number;
  readonly high: number;
}

export interface Question {
  readonly cups: readonly Cup[];
  /** It has a unit if the cups have. */
  readonly target: Amount;
  readonly doubts: readonly Doubt[];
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
  return { ...pose(set.cups, target), doubts: set.doubts };
}

/** For at least one cup. */
export function pose(given: readonly Cup[], asked: Amount): Question {
  const [cups, written] = withOhms(given, asked);
  const unit = targetUnit(cups, written);
  const target = written.unit
    ? written
    : { ...written, unit, text: withUnit(written.text, unit, written.high) };
  const amounts = [target, ...cups];
  const lineOf = (line: 'low' | 'high'): Fraction[] =>
    amounts.map((amount) => convert(amount[line], amount.unit, unit));
  const whole = toWholeNumbers(lineOf('low').concat(lineOf('high')));
  const [lows, highs] = [whole.slice(0, amounts.length), whole.slice(amounts.length)];
  const scaled = {
    low: lows[0]!,
    high: highs[0]!,
    cups: cups.map(({ stock }, i) => ({ low: lows[i + 1]!, high: highs[i + 1]!, stock })),
  };
  return { cups, target, doubts: [], scaled };
}

/** Beside resistor codes such as `4k7`, plain numbers are ohms. A plain target may be in thousands if all cups are. */
function withOhms(cups: readonly Cup[], target: Amount): [cups: readonly Cup[], target: Amount] {
  if (![...cups, target].some(({ unit }) => isCode(unit))) return [cups, target];
  const inOhms = <T extends Amount>(amount: T): T => (amount.unit ? amount : { ...amount, unit: OHM });
  if (!target.unit && cups.every(({ unit }) => unit?.ratio.gt(1))) {
    const problem = `needs a unit beside ${quote(cups[0]!.text)}, such as k or Ω`;
    throw badAmount(target.where, `${quote(target.text)} ${problem}`);
  }
  return [cups.map(inOhms), inOhms(target)];
}

/** The target's own unit, or else the one that all the cups have. */
function targetUnit(cups: readonly Cup[], target: Amount): Unit | undefined {
  const usual = usualCup(cups);
  const odd = cups.find(({ unit }) => unit?.kind !== usual.unit?.kind);
  if (odd) throw misfit(odd, usual);
  if (target.unit && target.unit.kind === usual.unit?.kind) return target.unit;
  if (target.unit && usual.unit) throw misfit(target, usual);
  if (target.unit) {
    const advice = 'leave it out, or give them one';
    throw badAmount(target.where, `${quote(target.text)} has a unit, but the cups have none; ${advice}`);
  }
  if (cups.some((cup) => cup.hasTwoUnits || !sameUnit(cup.unit, usual.unit))) {
    const advice = `the target needs one, as in ${quote(withUnit(target.text, usual.unit))}`;
    throw badAmount(target.where, `the cups are in different units, so ${advice}`);
  }
  return usual.unit;
}

/** The first cup of the commonest kind of unit, so that the odd one out takes the blame. */
function usualCup(cups: readonly Cup[]): Cup {
  const counts = new Map<string | undefined, number>();
  const countOf = ({ unit }: Cup): number => counts.get(unit?.kind) ?? 0;
  for (const cup of cups) counts.set(cup.unit?.kind, countOf(cup) + 1);
  // Among equals, an unknown unit is the likeliest slip, and then a missing one.
  const trust = ({ unit }: Cup): number => (unit ? (isUnknown(unit) ? -1 : 1) : 0);
  return cups.reduce((a, b) => ((countOf(b) - countOf(a) || trust(b) - trust(a)) > 0 ? b : a));
}

function misfit(odd: Amount, usual: Amount): CupsError {
  const [text, other] = [quote(odd.text), quote(usual.text)];
  if (odd.unit && usual.unit) {
    const hint = hintFor(odd.unit, usual.unit);
    return badAmount(odd.where, `${text} does not convert to the unit of ${other}${hint}`);
  }
  const problem = odd.unit
    ? `${text} has the unit ${quote(odd.unit.label)}, but ${other} has none`
    : `${text} has no unit, but ${other} has`;
  return badAmount(odd.where, `${problem}; give every cup a unit, or none`);
}

/** Safe integers in the same proportions. */
function toWholeNumbers(values: readonly Fraction[]): number[] {
  let denominator = new Fraction(1);
  for (const { d } of values) {
    if (denominator.n % d !== 0n && denominator.n < MAX_SCALE) denominator = denominator.lcm(d);
  }
  const largest = values.reduce((most, value) => (value.gt(most) ? value : most));
  const scaledBy = (scale: bigint, divisor = 1n): number[] | undefined => {
    const whole = ({ n, d }: Fraction): bigint => (n * scale) / d / divisor;
    return whole(largest) > MAX_SAFE ? undefined : values.map((value) => Number(whole(value)));
  };

  // Decimals are scaled as the solver scales them, so that the same one of several equal plans comes out.
  for (let power = 1n; power <= MILLION; power *= 10n) {
    const numbers = power % denominator.n === 0n && scaledBy(power);
    if (numbers) return numbers;
  }
  if (denominator.n < MAX_SCALE) {
    const divisor = values.reduce((common, value) => common.gcd(value.mul(denominator)), new Fraction(0));
    const least = scaledBy(denominator.n, divisor.n || 1n);
    if (least) return least;
  }
  throw new CupsError(
    'invalid-argument',
    'together these amounts have too many digits to add up exactly; round them, or use one unit',
  );
}
