import { type Answer, type Question, readForm, toAnswer } from '@pages/cups';
import type { MeasureResult } from '@pages/measure';
import type { VNode } from 'preact';
import { connect } from '../connect.js';
import { useLatest } from '../use-latest.js';
import { countOf } from '../words.js';
import { CupsForm, type ProblemProps } from './cups-form.js';
import { PlanChart } from './plan-chart.js';
import { BAKING, GAUGE_BLOCKS, KITCHEN, type Problem } from './problem.js';
import type { SolverApi } from './solver.worker.js';
import { TableLoader } from './table-loader.js';

interface Solved extends Answer {
  readonly question: Question;
}

const EXAMPLES = [
  ['Kitchen', KITCHEN],
  ['Baking', BAKING],
  ['Gauge blocks', GAUGE_BLOCKS],
] as const;

const worker = connect<SolverApi>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

async function solve(problem: Problem): Promise<Solved> {
  const question = readForm(problem);
  return {
    question,
    ...toAnswer(question, await worker<MeasureResult>((api) => api.solve(question.scaled))),
  };
}

function Charts({ question, result, plans }: Solved): VNode {
  const isRough = !result.possible && result.incomplete;
  const scale = 1.04 * Math.max(question.scaled.high, ...plans.map(({ scaled }) => scaled.high)) || 1;
  return (
    <>
      {isRough && (
        <p class="quiet">The no is certain, but there may be nearer misses than were found in time.</p>
      )}
      {plans.map((plan) => {
        const title =
          plan.role === 'plan' ? 'Fewest pours' : `${isRough ? 'Best found' : 'Nearest'} ${plan.role}`;
        return <PlanChart key={plan.role} title={title} plan={plan} question={question} scale={scale} />;
      })}
    </>
  );
}

function verdict(result: MeasureResult): string {
  return result.possible
    ? `Yes, in ${countOf(result.plan.totalPours, 'pour')}.`
    : 'No pours are sure to land in the target.';
}

export function MeasureView({ problem, onChange }: ProblemProps): VNode {
  const { output, failure, isStale } = useLatest(problem, solve);
  return (
    <div class="measure-view">
      <section class="card">
        <h2>Cups and a target</h2>
        <p class="quiet">
          Each pour gives some amount between a cup's low and high lines. Which pours are sure to land in the
          target? Amounts may be such as 1 1/2 cups, 250 ml or 100±5%.
        </p>
        <div class="examples" role="group" aria-label="Examples">
          <span class="quiet">Load</span>
          {EXAMPLES.map(([name, example]) => (
            <button key={name} type="button" onClick={() => onChange(example)}>
              {name}
            </button>
          ))}
        </div>
        <TableLoader problem={problem} onChange={onChange} />
        <CupsForm problem={problem} onChange={onChange} />
      </section>
      <section class="card answer" aria-busy={isStale}>
        <div aria-live="polite">
          {failure === undefined ? (
            <h2>{output ? verdict(output.result) : 'Solving…'}</h2>
          ) : (
            <p class="notice error">{failure}</p>
          )}
        </div>
        {output && <Charts {...output} />}
      </section>
    </div>
  );
}
