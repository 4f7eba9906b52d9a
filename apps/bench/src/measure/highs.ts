import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import type { Case } from './cases.js';

/** Solves a model from `toModel`: the value of its objective, or undefined if it has no solution. */
export type Solve = (model: string) => number | undefined;

/** The case as an integer program in LP format, which asks for any plan or for the fewest pours. */
export function toModel({ cups, target }: Case, wanted: 'any' | 'fewest'): string {
  const sum = (weight: (cup: Case['cups'][number]) => number): string =>
    cups.map((cup, index) => `${weight(cup)} x${index}`).join(' + ');
  return [
    'Minimize',
    `pours: ${sum(() => (wanted === 'fewest' ? 1 : 0))}`,
    'Subject To',
    `lows: ${sum((cup) => cup.low)} >= ${target.low}`,
    `highs: ${sum((cup) => cup.high)} <= ${target.high}`,
    'Bounds',
    ...cups.map(({ stock }, index) => `0 <= x${index} <= ${stock ?? 'inf'}`),
    'Generals',
    ...cups.map((_, index) => `x${index}`),
    'End',
  ].join('\n');
}

export async function loadHighs(): Promise<Solve> {
  // The package's types describe its CommonJS build.
  const load = createRequire(import.meta.url)('highs') as () => Promise<Highs>;
  const highs = await load();
  return (model) => {
    const { Status, ObjectiveValue } = highs.solve(model, { output_flag: false, mip_rel_gap: 0 });
    if (Status === 'Optimal') return Math.round(ObjectiveValue);
    if (Status === 'Infeasible') return undefined;
    throw new Error(`HiGHS ended with "${Status}".`);
  };
}
