import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { numberedPdf, scanPdf } from '@pages/samples';
import { LONG_MANUAL, pathOf, SHORT_MANUAL } from './manuals.js';
import type { Side, Sides, Workload } from './workload.js';

export const PAGES = createRequire(import.meta.url).resolve('@pages/cli/dist/pages.cjs');

/** Without this, qpdf would also compress a scan's images, which the others copy. */
const COPY_STREAMS = '--stream-data=preserve';

/** A whole process. It throws unless the process exits 0. */
function command(name: string, file: string, args: readonly string[]): Side {
  return { name, run: () => void execFileSync(file, args) };
}

/** As `command`, with its peak memory, which GNU time gives in KiB. */
function measured(name: string, file: string, args: readonly string[]): Side {
  const peakMemory = (): number => {
    const { status, stderr } = spawnSync('time', ['-f', '%M', file, ...args], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`${name} failed under GNU time. Install the Debian package time.`);
    return (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6;
  };
  return { ...command(name, file, args), peakMemory };
}

function startUp(): Sides {
  return {
    ours: command('pages', process.execPath, [PAGES, 'check', '1-3, 5']),
    peers: [{ ...command('node -e 0', process.execPath, ['-e', '0']), target: 1 / 1.5 }],
  };
}

/** Makes the input at `path`. */
type Make = (path: string) => void;

interface Targets {
  /** qpdf's time over ours. */
  readonly qpdf?: number;
  readonly maxMemory?: number;
}

/** A scan with an image of 1 MB on each page. The file is sparse, so that it takes little disk. */
function scan(pageCount: number): Make {
  return (path) => {
    const descriptor = openSync(path, 'w');
    for (const { offset, bytes } of scanPdf(pageCount).islands)
      writeSync(descriptor, bytes, 0, bytes.length, offset);
    closeSync(descriptor);
  };
}

/** Under AES-256, with an empty user password. */
function encrypted(make: Make): Make {
  return (path) => {
    make(path);
    execFileSync('qpdf', [path, COPY_STREAMS, '--encrypt', '', 'owner', '256', '--', '--replace-input']);
  };
}

/** Races commands on a file, or on one that is made for them. */
function onDocument(document: string | Make, sidesFor: (input: string, output: string) => Sides): Sides {
  const folder = mkdtempSync(join(tmpdir(), 'pages-bench-'));
  const input = typeof document === 'string' ? document : join(folder, 'in.pdf');
  if (typeof document !== 'string') document(input);
  return { ...sidesFor(input, join(folder, 'out.pdf')), dispose: () => rmSync(folder, { recursive: true }) };
}

function counting(document: Make, maxMemory: number): Sides {
  const counter = (name: string, file: string, args: readonly string[]): Side => ({
    ...measured(name, file, args),
    answer: () => parseInt(execFileSync(file, args, { encoding: 'utf8' })),
  });
  return onDocument(document, (input) => ({
    ours: counter('pages', process.execPath, [PAGES, 'info', input]),
    peers: [counter('qpdf', 'qpdf', ['--show-npages', input])],
    maxMemory,
  }));
}

/** Selects pages beside qpdf and mutool. The outputs must hold the same text. */
function extracting(
  document: string | Make,
  range: string,
  { qpdf: target, maxMemory }: Targets = {},
  qpdfFlags: readonly string[] = [],
): Sides {
  return onDocument(document, (input, output) => {
    const writing = (name: string, file: string, args: readonly string[]): Side => ({
      ...measured(name, file, args),
      reset: () => rmSync(output, { force: true }),
      answer: () =>
        execFileSync('pdftotext', ['-raw', output, '-'], { encoding: 'utf8', maxBuffer: Infinity }),
    });
    const qpdf = writing('qpdf', 'qpdf', [input, ...qpdfFlags, '--pages', '.', range, '--', output]);
    const mutoolRange = range.replace('z', 'N');
    const mutool = [
      writing('mutool clean', 'mutool', ['clean', '-g', input, output, mutoolRange]),
      // It does less than the others: it drops the links and the encryption.
      writing('mutool merge', 'mutool', ['merge', '-o', output, input, mutoolRange]),
    ];
    return {
      ours: writing('pages', process.execPath, [PAGES, 'extract', input, range, '-o', output]),
      peers: [target === undefined ? qpdf : { ...qpdf, target }, ...mutool],
      maxMemory,
    };
  });
}

function extractingScan(document: Make, range: string, targets: Targets): Sides {
  return extracting(document, range, targets, [COPY_STREAMS]);
}

export function commandWorkloads(): Workload[] {
  const extract = (job: string, prepare: () => Sides): Workload => ({
    group: 'cli',
    name: `pages extract, ${job}`,
    prepare,
  });
  const generated: Make = (path) => writeFileSync(path, numberedPdf(5000));
  return [
    { group: 'cli', name: 'pages check "1-3, 5"', prepare: startUp },
    { group: 'cli', name: 'pages info, a 500 MB scan', prepare: () => counting(scan(500), 100) },
    extract('reversing a 2,415-page manual', () => extracting(pathOf(LONG_MANUAL), 'z-1', { qpdf: 1.5 })),
    extract('10 pages of that manual', () => extracting(pathOf(LONG_MANUAL), '1001-1010')),
    extract('reversing a 113-page manual', () => extracting(pathOf(SHORT_MANUAL), 'z-1')),
    extract('reversing 5,000 generated pages', () => extracting(generated, 'z-1', { qpdf: 1 })),
    extract('3 pages of a 500 MB scan', () => extractingScan(scan(500), '1,250,500', { maxMemory: 100 })),
    extract('reversing a 500 MB scan', () => extractingScan(scan(500), 'z-1', { maxMemory: 200 })),
    extract('3 pages of a 4.5 GB scan', () => extractingScan(scan(4500), '1,2250,4500', { maxMemory: 120 })),
    extract('reversing a 200 MB scan under AES-256', () =>
      extractingScan(encrypted(scan(200)), 'z-1', { qpdf: 1 }),
    ),
  ];
}
