import type { Answer, PlanText } from '@pages/cups';
import { countOf, plain } from '../io/terminal.js';

function planTable({ pours, scaled, total }: PlanText): string {
  const rows = [
    ['pours', 'each', 'together', 'cup'],
    ...pours.map(({ cup, count, each, together, name }) => [
      `${count}`,
      each,
      together,
      name ?? `#${cup + 1}`,
    ]),
    [`${scaled.totalPours}`, '', total, 'in all'],
  ].map((row) => row.map(plain));
  // The name comes last, so that its width in a terminal does not matter.
  const widths = [0, 1, 2].map((column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}`)
    .join('\n');
}

export function describeAnswer({ result, plans }: Answer, target: string): string {
  if (result.possible) {
    const plan = plans[0]!;
    const verdict = `Yes: ${plan.total} is within ${target}, in ${countOf(result.plan.totalPours, 'pour')}.`;
    return `${plain(verdict)}\n\n${planTable(plan)}\n`;
  }
  const misses = plans.map((plan) => {
    const title = `${result.incomplete ? 'Best found' : 'Nearest'} ${plan.role}`;
    return `${title}, up to ${plain(plan.offBy)} ${plan.role === 'below' ? 'short' : 'over'}:\n${planTable(plan)}`;
  });
  const note = result.incomplete
    ? ['The no is certain, but there may be nearer misses. --max-work searches longer.']
    : [];
  return `${[`No pours are sure to give ${plain(target)}.`, ...misses, ...note].join('\n\n')}\n`;
}
