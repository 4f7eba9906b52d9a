import { canMeasure, planPours } from '@pages/measure';
import type { Peer, Workload } from '../workload.js';
import { type Case, readCases } from './cases.js';
import { loadHighs, type Solve, toModel } from './highs.js';
import { canMeasureByRecursion } from './recursion.js';

/** Families without stock whose cups have two different lines. */
const UNSTOCKED = ['kitchen', 'batch'];
/** The recursion cannot count stock, and the batch targets leave it too many pairs to remember. */
const RECURSION_FINISHES = ['kitchen', 'exact'];

/** One run of a workload answers every case of its family. */
export async function measureWorkloads(): Promise<Workload[]> {
  const [cases, solve] = await Promise.all([readCases(), loadHighs()]);
  const families = [...new Set(cases.map(({ family }) => family))];
  const casesOf = (family: string): Case[] => cases.filter((row) => row.family === family);
  return [
    ...families.map((family) => deciding(family, casesOf(family), solve)),
    ...families.map((family) => planning(family, casesOf(family), solve)),
    scaling(UNSTOCKED.flatMap(casesOf)),
  ];
}

function decide({ cups, target }: Case): boolean {
  return canMeasure(cups, target.low, target.high);
}

function deciding(family: string, cases: readonly Case[], solve: Solve): Workload {
  return {
    group: 'measure',
    name: `canMeasure, ${family}`,
    prepare: () => {
      const models = cases.map((row) => toModel(row, 'any'));
      const peers: Peer[] = [
        {
          name: 'highs',
          target: UNSTOCKED.includes(family) ? 50 : 4,
          run: () => models.map((model) => solve(model) !== undefined),
        },
      ];
      if (RECURSION_FINISHES.includes(family)) {
        peers.push({ name: 'textbook recursion', run: () => cases.map(canMeasureByRecursion) });
      }
      return { ours: { name: 'canMeasure', run: () => cases.map(decide) }, peers };
    },
  };
}

/** Where there is no plan, `planPours` also finds both nearest misses, which HiGHS is not asked for. */
function planning(family: string, cases: readonly Case[], solve: Solve): Workload {
  const fewestPours = ({ cups, target }: Case): number | undefined => {
    const result = planPours(cups, target.low, target.high);
    return result.possible ? result.plan.totalPours : undefined;
  };
  return {
    group: 'measure',
    name: `planPours, ${family}`,
    prepare: () => {
      const models = cases.map((row) => toModel(row, 'fewest'));
      return {
        ours: { name: 'planPours', run: () => cases.map(fewestPours) },
        peers: [{ name: 'highs', target: 2, run: () => models.map(solve) }],
      };
    },
  };
}

function scaling(cases: readonly Case[]): Workload {
  return {
    group: 'measure',
    name: 'canMeasure, no stock, target 10^12',
    prepare: () => {
      const small = cases.flatMap((row, index) => onTheEdge(row, 1e6 + 1009 * index));
      const large = cases.flatMap((row, index) => onTheEdge(row, 1e12 + 1009 * index));
      return {
        ours: { name: 'canMeasure', run: () => large.map(decide) },
        peers: [{ name: 'target 10^6', target: 1, run: () => small.map(decide) }],
      };
    },
  };
}

/** The hardest targets with this high: the narrowest that the cups can measure, and the one a unit narrower. */
function onTheEdge(row: Case, high: number): Case[] {
  const result = planPours(row.cups, high, high);
  if (result.possible || !result.below) throw new Error(`These cups have no near miss below ${high}.`);
  return [result.below.low, result.below.low + 1].map((low) => ({ ...row, target: { low, high } }));
}
