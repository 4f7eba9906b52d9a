import type { Row } from './compare.js';

/** The machines are noisy: a ratio this close to its target is a tie. */
const TIE = 1.2;

export const TABLE_HEAD =
  '| Group | Workload | Ours | Peer | Ratio | Target | |\n| --- | --- | --: | --- | --: | --: | --- |';

function figure(value: number, digits: number): string {
  return Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function verdict({ ratio, target }: Row): string {
  if (target === null) return '';
  if (ratio >= target) return 'reached';
  return ratio * TIE >= target ? 'tie' : 'missed';
}

/** A Markdown row, as docs/performance.md has them. */
export function tableRow(row: Row): string {
  const { group, name, ours, unit, peer, ratio, target } = row;
  const cells = [
    group,
    name,
    `${figure(ours, 3)} ${unit}`,
    peer,
    `${figure(ratio, 2)}x`,
    target ? `${figure(target, 2)}x` : '',
    verdict(row),
  ];
  return `| ${cells.join(' | ')} |`;
}
