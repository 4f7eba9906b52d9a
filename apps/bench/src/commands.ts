import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { numberedPdf } from '@pages/samples';
import { LONG_MANUAL, pathOf, SHORT_MANUAL } from './manuals.js';
import type { Side, Sides, Workload } from './workload.js';

export const PAGES = createRequire(import.meta.url).resolve('@pages/cli/dist/pages.cjs');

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

/** Selects pages of a file, or of a generated document, beside qpdf and mutool. The outputs must hold the same text. */
function extracting(document: string | Uint8Array, range: string, qpdfTarget?: number): Sides {
  const folder = mkdtempSync(join(tmpdir(), 'pages-bench-'));
  const input = typeof document === 'string' ? document : join(folder, 'in.pdf');
  const output = join(folder, 'out.pdf');
  if (typeof document !== 'string') writeFileSync(input, document);
  const writing = (name: string, file: string, args: readonly string[]): Side => ({
    ...command(name, file, args),
    reset: () => rmSync(output, { force: true }),
    answer: () => execFileSync('pdftotext', ['-raw', output, '-'], { encoding: 'utf8', maxBuffer: Infinity }),
  });
  const qpdf = writing('qpdf', 'qpdf', [input, '--pages', '.', range, '--', output]);
  const mutoolRange = range.replace('z', 'N');
  return {
    ours: writing('pages', process.execPath, [PAGES, 'extract', input, range, '-o', output]),
    peers: [
      qpdfTarget === undefined ? qpdf : { ...qpdf, target: qpdfTarget },
      writing('mutool clean', 'mutool', ['clean', '-g', input, output, mutoolRange]),
      // It does less than the others: it drops the links.
      writing('mutool merge', 'mutool', ['merge', '-o', output, input, mutoolRange]),
    ],
    dispose: () => rmSync(folder, { recursive: true }),
  };
}

export function commandWorkloads(): Workload[] {
  const extract = (job: string, prepare: () => Sides): Workload => ({
    group: 'cli',
    name: `pages extract, ${job}`,
    prepare,
  });
  return [
    { group: 'cli', name: 'pages check "1-3, 5"', prepare: startUp },
    extract('reversing a 2,415-page manual', () => extracting(pathOf(LONG_MANUAL), 'z-1', 1.5)),
    extract('10 pages of that manual', () => extracting(pathOf(LONG_MANUAL), '1001-1010')),
    extract('reversing a 113-page manual', () => extracting(pathOf(SHORT_MANUAL), 'z-1')),
    extract('reversing 5,000 generated pages', () => extracting(numberedPdf(5000), 'z-1', 1)),
  ];
}
