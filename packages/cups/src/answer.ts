// From the solver's counts back to the amounts as they were written. All sums are made again, exactly.
import type { MeasureResult, Plan } from '@pages/measure';
import Fraction from 'fraction.js';
import { sumOf, toPlainDigits } from './amount/number.js';
import type { Amount } from './amount/read.js';
import { convert, type Unit } from './amount/unit.js';
import { toNumber, writeAmount } from './amount/write.js';
import type { Cup } from './cup.js';
import type { Question } from './question.js';

export interface PlanText {
  readonly role: 'plan' | 'below' | 'above';
  /** As the solver gave it, in the whole numbers of `question.scaled`. */
  readonly scaled: Plan;
  readonly pours: readonly {
    readonly cup: number;
    readonly count: number;
    readonly name: string | undefined;
    readonly each: string;
    /** In the cup's unit. */
    readonly together: string;
  }[];
  /** These are in the target's unit. */
  readonly low: string;
  readonly high: string;
  readonly total: string;
  /** How far a miss may fall outside the target. */
  readonly offBy: string;
}

export interface Answer {
  /** The solver's result, with its amounts in the target's unit. */
  readonly result: MeasureResult;
  /** The plan, or the misses that there are. */
  readonly plans: readonly PlanText[];
}

export function toAnswer(question: Question, solved: MeasureResult): Answer {
  const inUnits = (plan: Plan): Plan => {
    const [low, high] = totals(plan, (i) => question.cups[i]!, question.target.unit);
    return { ...plan, low: toNumber(low), high: toNumber(high) };
  };
  const plans = solved.possible
    ? [describe('plan', solved.plan, question)]
    : (['below', 'above'] as const).flatMap((role) =>
        solved[role] ? [describe(role, solved[role], question)] : [],
      );
  return { result: mapPlans(solved, inUnits), plans };
}

/** The result with its plan, or each of its misses, changed. */
export function mapPlans(result: MeasureResult, change: (plan: Plan) => Plan): MeasureResult {
  if (result.possible) return { ...result, plan: change(result.plan) };
  const { below, above } = result;
  return { ...result, ...(below && { below: change(below) }), ...(above && { above: change(above) }) };
}

/** The exact low and high of a plan. */
export function totals(
  { pours }: Plan,
  cupAt: (index: number) => Cup,
  unit: Unit | undefined,
): [low: Fraction, high: Fraction] {
  const sum = (line: 'low' | 'high'): Fraction =>
    sumOf(pours.map(({ cup, count }) => convert(cupAt(cup)[line], cupAt(cup).unit, unit).mul(count)));
  return [sum('low'), sum('high')];
}

function hasFraction({ text }: Amount): boolean {
  return /\d ?\/ ?\d/.test(toPlainDigits(text));
}

function describe(role: PlanText['role'], plan: Plan, question: Question): PlanText {
  const { cups, target } = question;
  const [low, high] = totals(plan, (i) => cups[i]!, target.unit);
  const inFractions =
    hasFraction(target) ||
    (!/\d[.,]\d/.test(target.text) && plan.pours.some(({ cup }) => hasFraction(cups[cup]!)));
  const write = (from: Fraction, to = from): string => writeAmount(from, to, target.unit, inFractions);
  const offBy = { plan: new Fraction(0), below: target.low.sub(low), above: high.sub(target.high) }[role];
  return {
    role,
    scaled: plan,
    pours: plan.pours.map(({ cup: index, count }) => {
      const cup = cups[index]!;
      const together = writeAmount(cup.low.mul(count), cup.high.mul(count), cup.unit, hasFraction(cup));
      return { cup: index, count, name: cup.name, each: cup.text, together };
    }),
    low: write(low),
    high: write(high),
    total: write(low, high),
    offBy: write(offBy),
  };
}
