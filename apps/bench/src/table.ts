import type { Row } from './compare.js';
import { NATIVE } from './sets/peers.js';

/** The machines are noisy: a ratio this close to its target is a tie. */
const TIE = 1.2;

export const TABLE_HEAD =
  '| Group | Workload | Ours | Peer | Ratio | Target | | Native roaring |\n| --- | --- | --: | --- | --: | --: | --- | --: |';

function figure(value: number, digits: number): string {
  return Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function verdict({ ratio, target }: Row): string {
  if (target === null) return '';
  if (ratio >= target) return 'reached';
  return ratio * TIE >= target ? 'tie' : 'missed';
}

function tableRow(row: Row, native: Row | undefined): string {
  const { group, name, ours, unit, peer, ratio, target } = row;
  const cells = [
    group,
    name,
    `${figure(ours, 3)} ${unit}`,
    peer,
    `${figure(ratio, 2)}x`,
    target ? `${figure(target, 2)}x` : '',
    verdict(row),
    native ? `${figure(native.ratio, 2)}x` : '',
  ];
  return `| ${cells.join(' | ')} |`;
}

/** One workload's rows in Markdown. The native roaring package has a column. */
export function tableRows(rows: readonly Row[]): string {
  const native = rows.find(({ peer }) => peer === NATIVE);
  return rows.flatMap((row) => (row === native ? [] : tableRow(row, native))).join('\n');
}
