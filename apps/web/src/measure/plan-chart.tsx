import type { PlanText, Question } from '@pages/cups';
import type { VNode } from 'preact';
import { countOf } from '../words.js';

interface Props {
  readonly title: string;
  readonly plan: PlanText;
  readonly question: Question;
  /** The scaled amount at the right-hand edge, which charts shown together share. */
  readonly scale: number;
}

const COLORS = 6;
/** Past this, the pours of one cup are drawn as a single band. */
const MAX_BANDS = 24;

/** Two stacks of bands, for pours to the low lines and to the high lines, against the target's window. */
export function PlanChart({ title, plan, question: { scaled, target }, scale }: Props): VNode {
  const { totalPours } = plan.scaled;
  const percent = (amount: number): string => `${(100 * amount) / scale}%`;
  const stack = (line: 'low' | 'high'): VNode[] =>
    plan.pours.flatMap(({ cup, count }, order) => {
      const bands = totalPours <= MAX_BANDS ? count : 1;
      const width = percent((scaled.cups[cup]![line] * count) / bands);
      return Array.from({ length: bands }, () => (
        <span class={`band color-${order % COLORS}`} style={{ width }} />
      ));
    });

  return (
    <figure class="plan">
      <figcaption>
        <h3>{title}</h3> {plan.total}, in {countOf(totalPours, 'pour')}
      </figcaption>
      <div
        class="chart"
        role="img"
        aria-label={`The pours give ${plan.total}. The target is ${target.text}.`}
      >
        <div class="window" style={{ left: percent(scaled.low), width: percent(scaled.high - scaled.low) }} />
        <p>Every pour to the low line: {plan.low}</p>
        <div class="stack">{stack('low')}</div>
        <p>Every pour to the high line: {plan.high}</p>
        <div class="stack">{stack('high')}</div>
        <p class="window-label">Target: {target.text}</p>
      </div>
      <ul class="pours">
        {plan.pours.map(({ cup, count, name, each }, order) => (
          <li key={cup}>
            <span class={`swatch color-${order % COLORS}`} />
            <strong>
              {count.toLocaleString('en-US')} × <bdi>{name}</bdi>
            </strong>
            <span class="quiet">{each} each</span>
          </li>
        ))}
      </ul>
    </figure>
  );
}
