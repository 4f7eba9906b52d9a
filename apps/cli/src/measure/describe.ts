import type { MeasureResult, Plan } from '@pages/measure';
import { countOf, plain } from '../io/terminal.js';
import { amountText, type Amount } from './amount.js';
import type { NamedCup } from './cups-file.js';

/** Rounded to the six decimals that amounts can have, which undoes the float noise of a product or a difference. */
function exact(value: number): number {
  return Number(value < 1e9 ? value.toFixed(6) : value.toPrecision(16));
}

function planTable({ pours, totalPours, low, high }: Plan, cups: readonly NamedCup[]): string {
  const rows = [
    ['pours', 'each', 'together', 'cup'],
    ...pours.map(({ cup: index, count }) => {
      const cup = cups[index]!;
      const together = { low: exact(cup.low * count), high: exact(cup.high * count) };
      return [`${count}`, amountText(cup), amountText(together), plain(cup.name ?? `#${index + 1}`)];
    }),
    [`${totalPours}`, '', amountText({ low, high }), 'in all'],
  ];
  // The name comes last, so that its width in a terminal does not matter.
  const widths = [0, 1, 2].map((column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}`)
    .join('\n');
}

export function describeResult(result: MeasureResult, cups: readonly NamedCup[], target: Amount): string {
  const wanted = amountText(target);
  if (result.possible) {
    const { plan } = result;
    return `Yes: ${amountText(plan)} is within ${wanted}, in ${countOf(plan.totalPours, 'pour')}.\n\n${planTable(plan, cups)}\n`;
  }
  const { below, above } = result;
  const parts = [
    `No pours are sure to give ${wanted}.`,
    below && `Nearest below, up to ${exact(target.low - below.low)} short:\n${planTable(below, cups)}`,
    above && `Nearest above, up to ${exact(above.high - target.high)} over:\n${planTable(above, cups)}`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
