import type { MeasureResult, Plan } from '@pages/measure';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { connect } from '../connect.js';
import { useLatest } from '../use-latest.js';
import { countOf } from '../words.js';
import { CupsForm, type ProblemProps } from './cups-form.js';
import { PlanChart } from './plan-chart.js';
import { GAUGE_BLOCKS, KITCHEN, toQuestion, type Question } from './problem.js';
import type { SolverApi } from './solver.worker.js';

interface Solved {
  readonly question: Question;
  readonly result: MeasureResult;
}

const worker = connect<SolverApi>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

async function solve(question: Question | string): Promise<Solved> {
  if (typeof question === 'string') throw new Error(question);
  return { question, result: await worker<MeasureResult>((api) => api.solve(question)) };
}

function Charts({ question, result }: Solved): VNode {
  const titled: [string, Plan | undefined][] = result.possible
    ? [['Fewest pours', result.plan]]
    : [
        ['Nearest below', result.below],
        ['Nearest above', result.above],
      ];
  const scale = 1.04 * Math.max(question.target.high, ...titled.map(([, plan]) => plan?.high ?? 0)) || 1;
  return (
    <>
      {titled.map(
        ([title, plan]) =>
          plan && <PlanChart key={title} title={title} plan={plan} question={question} scale={scale} />,
      )}
    </>
  );
}

function verdict(result: MeasureResult): string {
  return result.possible
    ? `Yes, in ${countOf(result.plan.totalPours, 'pour')}.`
    : 'No pours are sure to land in the target.';
}

export function MeasureView({ problem, onChange }: ProblemProps): VNode {
  const question = useMemo(() => toQuestion(problem), [problem]);
  const { output, failure, isStale } = useLatest(question, solve);
  return (
    <div class="measure-view">
      <section class="card">
        <h2>Cups and a target</h2>
        <p class="quiet">
          Each pour gives some amount between a cup's low and high lines. Which pours are sure to land in the
          target?
        </p>
        <div class="examples" role="group" aria-label="Examples">
          <span class="quiet">Load</span>
          <button type="button" onClick={() => onChange(KITCHEN)}>
            Kitchen
          </button>
          <button type="button" onClick={() => onChange(GAUGE_BLOCKS)}>
            Gauge blocks
          </button>
        </div>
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
