import { type Answer, type Question, toAnswer } from '@pages/cups';
import type { MeasureResult } from '@pages/measure';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { connect } from '../connect.js';
import { useLatest } from '../use-latest.js';
import { countOf } from '../words.js';
import { PlanChart } from './plan-chart.js';
import type { SolverApi } from './solver.worker.js';

interface Props {
  /** Undefined while the form has a `fault`, or something is `missing`. */
  readonly question: Question | undefined;
  readonly fault: string | undefined;
  readonly missing: string;
  readonly onShowFault: (() => void) | undefined;
}

interface Solved extends Answer {
  readonly question: Question;
}

/** Milliseconds for which the last answer stays. Most searches end sooner, and must not make it flicker. */
const GRACE = 200;

const worker = connect<SolverApi>(
  () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
);

async function solve(question: Question | undefined, signal: AbortSignal): Promise<Solved | undefined> {
  if (!question) return undefined;
  return {
    question,
    ...toAnswer(question, await worker<MeasureResult>((api) => api.solve(question.scaled), signal)),
  };
}

function useIsOverdue(isWaiting: boolean): boolean {
  const [isOverdue, setOverdue] = useState(false);
  useEffect(() => {
    setOverdue(false);
    const timer = isWaiting ? setTimeout(setOverdue, GRACE, true) : undefined;
    return () => clearTimeout(timer);
  }, [isWaiting]);
  return isWaiting && isOverdue;
}

/** On a phone the verdict stays at the top of the screen, and the charts are below the form. */
export function AnswerCard({ question, fault, missing, onShowFault }: Props): VNode {
  const { output, failure, isStale } = useLatest(question, solve);
  const isSearching = question !== undefined && isStale;
  const isOverdue = useIsOverdue(isSearching);
  const solved = question && !isOverdue ? output : undefined;
  const error = fault ?? (question && !isStale ? failure : undefined);
  const charts = useRef<HTMLDivElement>(null);

  return (
    <section class="card answer" aria-label="Answer" aria-busy={isSearching}>
      <div class="verdict">
        <div aria-live="polite">
          {error !== undefined ? (
            <p id="fault" class="notice error">
              {error}
            </p>
          ) : solved ? (
            <Verdict {...solved} />
          ) : (
            <h2 class="waiting">
              {question && <span class="spinner" />}
              {question ? 'Searching…' : missing}
            </h2>
          )}
        </div>
        {onShowFault && (
          <button type="button" onClick={onShowFault}>
            Go to it
          </button>
        )}
        {solved && solved.plans.length > 0 && (
          <button type="button" class="narrow-only" onClick={() => charts.current!.scrollIntoView()}>
            Details
          </button>
        )}
      </div>
      {solved && (
        <div ref={charts} class="charts">
          <Charts {...solved} />
        </div>
      )}
    </section>
  );
}

function Verdict({ result, plans }: Solved): VNode {
  const gist = result.possible
    ? plans[0]!.pours.map(({ count, name }) => `${name!} × ${count.toLocaleString('en-US')}`).join(', ')
    : plans.map(({ role, total }) => `${total} is ${role}`).join(', ');
  return (
    <>
      <h2>
        {result.possible
          ? `Yes, in ${countOf(result.plan.totalPours, 'pour')}.`
          : 'No pours are sure to land in the target.'}
      </h2>
      <p class="gist narrow-only">{gist}</p>
    </>
  );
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
