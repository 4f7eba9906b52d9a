import { readForm } from '@pages/cups';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Action } from '../action.js';
import { HistoryButtons } from '../history-buttons.js';
import { type History, useHistory, useHistoryKeys } from '../use-history.js';
import { AnswerCard } from './answer-card.js';
import { CupsForm } from './cups-form.js';
import type { Loaded, Report } from './load-table.js';
import { BAKING, BLANK, countCups, GAUGE_BLOCKS, KITCHEN, type Problem } from './problem.js';
import { TableLoader } from './table-loader.js';
import { TargetField } from './target-field.js';

interface Props {
  readonly isShown: boolean;
  readonly problem: Problem;
  readonly onChange: (problem: Problem) => void;
}

interface Work {
  readonly problem: Problem;
  /** About the table that the cups came from. It is undone with them. */
  readonly report: Report | undefined;
}

const EXAMPLES = [
  ['Kitchen', KITCHEN],
  ['Baking', BAKING],
  ['Gauge blocks', GAUGE_BLOCKS],
] as const;

/** While it is not shown, only its history is kept. */
export function MeasureView({ isShown, problem, onChange }: Props): VNode | null {
  const [report, setReport] = useState<Report>();
  const history = useHistory<Work>({ problem, report }, (work) => {
    onChange(work.problem);
    setReport(work.report);
  });
  useHistoryKeys(isShown ? history : undefined);
  if (!isShown) return null;
  return <Workspace {...{ problem, report, history }} onDismiss={() => setReport(undefined)} />;
}

interface WorkspaceProps extends Work {
  readonly history: History<Work>;
  readonly onDismiss: () => void;
}

function Workspace({ problem, report, history, onDismiss }: WorkspaceProps): VNode {
  const { question, faults } = useMemo(() => readForm(problem), [problem]);
  const edit = (change: Partial<Problem>, isTyping?: boolean): void =>
    history.edit({ problem: { ...problem, ...change }, report }, isTyping);
  const view = useRef<HTMLDivElement>(null);
  const replace = (next: Work): void => {
    if (next.problem !== problem) history.edit(next);
    if (next.problem.cups[0] !== problem.cups[0]) view.current!.querySelector('.cups')!.scrollTop = 0;
  };
  const startOver = (next: Problem): void => replace({ problem: next, report: undefined });

  const showBadCell = (): void => {
    const field = view.current!.querySelector<HTMLInputElement>('.cups [aria-describedby=fault]');
    field?.focus({ preventScroll: true });
    field?.scrollIntoView({ block: 'center' });
  };
  const [loaded, setLoaded] = useState<Loaded>();
  useLayoutEffect(() => loaded && showBadCell(), [loaded]);
  const onLoaded = (next: Loaded): void => {
    replace({ problem: { ...problem, cups: next.cups }, report: next });
    setLoaded(next);
  };

  const badRows = new Set(
    faults.map(({ where }) => (typeof where === 'object' ? problem.cups[where.row] : undefined)),
  );
  return (
    <div ref={view} class="measure-view">
      <section class="card">
        <h2>Cups and a target</h2>
        <p class="quiet">
          Each pour gives some amount between a cup's low and high lines. Which pours are sure to land in the
          target? Amounts may be such as 1 1/2 cups, 250 ml or 100±5%.
        </p>
        <div class="examples" role="group" aria-label="Examples">
          <span class="quiet">Load</span>
          {EXAMPLES.map(([name, example]) => (
            <button key={name} type="button" onClick={() => startOver(example)}>
              {name}
            </button>
          ))}
        </div>
        <TableLoader cups={problem.cups} {...{ report, badRows, onLoaded, onDismiss }} />
        <TargetField
          target={problem.target}
          isBad={faults.some(({ where }) => typeof where === 'string')}
          onChange={(target, isTyping) => edit({ target }, isTyping)}
        />
        <CupsForm cups={problem.cups} faults={faults} onChange={(cups, isTyping) => edit({ cups }, isTyping)}>
          <Action run={problem === BLANK ? undefined : () => startOver(BLANK)} title="Empty the form">
            Clear
          </Action>
          <HistoryButtons {...history} />
        </CupsForm>
      </section>
      <AnswerCard
        question={question}
        fault={faults[0]?.message}
        missing={countCups(problem.cups) === 0 ? 'Add a cup.' : 'Type a target.'}
        onShowFault={typeof faults[0]?.where === 'object' ? showBadCell : undefined}
      />
    </div>
  );
}
