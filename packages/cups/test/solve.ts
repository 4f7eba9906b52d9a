import { ask, type CupSet, readTable, solve as answerTo } from '../src/index.js';

export const solve = (set: CupSet, target: string) => answerTo(ask(set, target, 'target'));

/** The fewest pours, or null for a no. */
export function fewest(set: CupSet | string, target: string) {
  const { result } = solve(typeof set === 'string' ? readTable(set, 'f') : set, target);
  return result.possible ? result.plan.totalPours : null;
}

/** Each cup as `name: low..high unit xstock`, without the parts that it lacks. */
export function summary({ cups }: Pick<CupSet, 'cups'>) {
  return cups
    .map(({ name, low, high, unit, stock }) =>
      [
        name && `${name}:`,
        [...new Set([low.toString(), high.toString()])].join('..'),
        unit?.label,
        stock !== undefined && `x${stock}`,
      ]
        .filter(Boolean)
        .join(' '),
    )
    .join('; ');
}
