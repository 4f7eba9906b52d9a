import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { numberedPdf } from '@pages/pdf/sample';
import type { Side, Sides, Workload } from './workload.js';

const PAGES = createRequire(import.meta.url).resolve('@pages/cli/dist/pages.cjs');

/** A whole process. It throws unless the process exits 0. */
function command(name: string, file: string, args: readonly string[]): Side {
  return { name, run: () => void execFileSync(file, args) };
}

function startUp(): Sides {
  return {
    ours: command('pages', process.execPath, [PAGES, 'check', '1-3, 5']),
    peers: [{ ...command('node -e 0', process.execPath, ['-e', '0']), target: 1 / 1.5 }],
  };
}

function reversing(): Sides {
  const folder = mkdtempSync(join(tmpdir(), 'pages-bench-'));
  const [input, ourOutput, theirOutput] = ['in', 'ours', 'theirs'].map((name) =>
    join(folder, `${name}.pdf`),
  ) as [string, string, string];
  writeFileSync(input, numberedPdf(5000));
  const writing = (output: string, side: Side): Side => ({
    ...side,
    reset: () => rmSync(output, { force: true }),
    answer: () => execFileSync('pdftotext', [output, '-'], { encoding: 'utf8' }),
  });
  return {
    ours: writing(
      ourOutput,
      command('pages', process.execPath, [PAGES, 'extract', input, 'z-1', '-o', ourOutput]),
    ),
    peers: [
      {
        ...writing(theirOutput, command('qpdf', 'qpdf', [input, '--pages', '.', 'z-1', '--', theirOutput])),
        target: 1,
      },
    ],
    dispose: () => rmSync(folder, { recursive: true }),
  };
}

export function commandWorkloads(): Workload[] {
  return [
    { group: 'cli', name: 'pages check "1-3, 5"', prepare: startUp },
    { group: 'cli', name: 'pages extract, reversing 5,000 pages', prepare: reversing },
  ];
}
