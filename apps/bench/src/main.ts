// pnpm bench [--json] [FILTER…]: runs the workloads whose group or name holds any of the filters.

import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { roaringLibraryInitialize } from 'roaring-wasm';
import { bitsetWorkloads } from './bitsets.js';
import { commandWorkloads } from './commands.js';
import { compare, type Row } from './compare.js';
import { cupsTableWorkloads } from './cups-tables.js';
import { measureWorkloads } from './measure/index.js';
import { parserWorkloads } from './parser.js';
import { pdfWorkloads } from './pdf.js';
import { bytesPerRange, setWorkloads } from './sets/index.js';
import { compileNative } from './sets/peers.js';
import { TABLE_HEAD, tableRows } from './table.js';
import type { Workload } from './workload.js';

interface Job {
  readonly title: string;
  readonly run: () => Row[] | Promise<Row[]>;
}

const MAX_BYTES_PER_RANGE = 28;

function timed(workload: Workload): Job {
  return { title: `${workload.group}: ${workload.name}`, run: () => compare(workload) };
}

function memory(): Job {
  const name = 'memory a range';
  const run = (): Row[] => {
    const { ours, peer: theirs } = bytesPerRange();
    const target = theirs / MAX_BYTES_PER_RANGE;
    return [
      {
        group: 'set',
        name,
        peer: 'multi-integer-range',
        unit: 'bytes',
        ours,
        theirs,
        ratio: theirs / ours,
        target,
      },
    ];
  };
  return { title: `set: ${name}`, run };
}

/** Each job gets a process of its own, so that neither its heap nor its optimised code affects the next. */
function runApart({ title }: Job): Row[] {
  const args = ['--expose-gc', import.meta.filename, '--job', title];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  ) as Row[];
}

const { values, positionals: filters } = parseArgs({
  options: { json: { type: 'boolean' }, job: { type: 'string' } },
  allowPositionals: true,
});
await roaringLibraryInitialize();
const workloads = [
  ...(await setWorkloads()),
  ...bitsetWorkloads(),
  ...parserWorkloads(),
  ...(await measureWorkloads()),
  ...pdfWorkloads(),
  ...commandWorkloads(),
  ...cupsTableWorkloads(),
];
const jobs = [memory(), ...workloads.map(timed)];
const chosen = jobs.filter(
  ({ title }) => filters.length === 0 || filters.some((filter) => title.includes(filter)),
);
const machine = `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown processor'}`;

if (values.job === undefined && chosen.some(({ title }) => /^(bit)?set:/.test(title))) compileNative();

if (values.job !== undefined) {
  console.log(JSON.stringify(await jobs.find(({ title }) => title === values.job)!.run()));
} else if (chosen.length === 0) {
  console.error(`No workload matches. There are:\n${jobs.map(({ title }) => `  ${title}`).join('\n')}`);
  process.exitCode = 2;
} else if (values.json) {
  console.log(JSON.stringify({ machine, rows: chosen.flatMap(runApart) }));
} else {
  console.log(`${machine}\n\n${TABLE_HEAD}`);
  for (const job of chosen) console.log(tableRows(runApart(job)));
}
