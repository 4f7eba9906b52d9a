import { execFileSync } from 'node:child_process';
import { PAGES } from './commands.js';
import { grouped, seeded } from './data.js';
import type { Side, Workload } from './workload.js';

/** Named cups with two lines and a stock. 52,400 of them nearly fill the limit of 1 MiB. */
function inventory(rows: number): string {
  const random = seeded(1);
  const lines = Array.from({ length: rows }, (_, i) => {
    const low = 100 + random(9000);
    return `c${i},${low},${low + random(20)},${1 + random(5)}`;
  });
  return ['name,low,high,stock', ...lines].join('\n');
}

/** One digit a row, which makes the most rows that the limit admits. */
function digits(rows: number): string {
  const random = seeded(1);
  return ['size', ...Array.from({ length: rows }, () => 1 + random(9))].join('\n');
}

/** A whole process, which throws unless the answer is yes. */
function measuring(write: (rows: number) => string, rows: number): Side {
  const input = write(rows);
  const args = [PAGES, 'measure', '--cups-file', '-', '--target', '12345-12400'];
  return { name: `${grouped(rows)} rows`, run: () => void execFileSync(process.execPath, args, { input }) };
}

/** Each beside a tenth of its rows, which must take at least a tenth of the time. */
export function cupsTableWorkloads(): Workload[] {
  return (
    [
      [inventory, 52_400],
      [digits, 524_280],
    ] as const
  ).map(([write, rows]) => ({
    group: 'cli',
    name: `pages measure, a table of ${grouped(rows)} rows`,
    prepare: () => ({
      ours: measuring(write, rows),
      peers: [{ ...measuring(write, rows / 10), target: 0.1 }],
    }),
  }));
}
