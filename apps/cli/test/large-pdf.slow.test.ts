import { execFileSync } from 'node:child_process';
import {
  closeSync,
  ftruncateSync,
  openSync,
  readFileSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { scanPdf } from '@pages/samples';
import { describe, expect, it } from 'vitest';
import { shell } from '../../../tests/command.js';
import { withBook } from './workspace.js';

/** Runs before the command, and tells its peak memory in MB as it ends. */
const PEAK = `process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS / 1024)));`;

/** A folder in which book.pdf is a sparse scan. */
function withScan(pageCount: number, imageBytes?: number) {
  const book = withBook(new Uint8Array());
  const { cwd } = book;
  const descriptor = openSync(join(cwd, 'book.pdf'), 'w');
  for (const { offset, bytes } of scanPdf(pageCount, imageBytes).islands)
    writeSync(descriptor, bytes, 0, bytes.length, offset);
  closeSync(descriptor);
  return {
    ...book,
    qpdf: (...args: string[]) => execFileSync('qpdf', args, { cwd, encoding: 'latin1', maxBuffer: Infinity }),
    /** Runs a script in which `preload` runs before each command. */
    preloaded: (preload: string, script: string) => {
      writeFileSync(join(cwd, 'preload.cjs'), preload);
      return shell(`export NODE_OPTIONS="-r ./preload.cjs"; ${script}`, cwd);
    },
    peak: () => Number(readFileSync(join(cwd, 'peak'), 'utf8')),
  };
}

const marksIn = (text: string) => text.match(/<image \d+|image \d+>/g)?.join(' ');

it('takes pages from a file of 4.5 GB in little memory, and qpdf accepts them', () => {
  const { cwd, qpdf, preloaded, peak } = withScan(450, 10_000_000);
  expect(statSync(join(cwd, 'book.pdf')).size).toBeGreaterThan(4.5e9);
  expect(preloaded(PEAK, 'pages extract book.pdf 450,1,431 -o out.pdf')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(peak()).toBeLessThan(200);
  expect(qpdf('--check', 'out.pdf')).toContain('No syntax or stream encoding errors');
  expect(marksIn(qpdf('--qdf', 'out.pdf', '-'))).toBe(
    '<image 450 image 450> <image 1 image 1> <image 431 image 431>',
  );
});

it('writes and reads a file past 4 GiB whose cross-references are a stream', () => {
  const { cwd, qpdf, preloaded, peak, run } = withScan(45, 100_000_000);
  addObjectStream(join(cwd, 'book.pdf'));
  const script = 'set -o pipefail; pages extract book.pdf z-1 -o - | cp --sparse=always /dev/stdin out.pdf';
  expect(preloaded(PEAK, script)).toMatchObject({ status: 0, stderr: '' });
  expect(peak()).toBeLessThan(300);
  const places = qpdf('--show-xref', 'out.pdf');
  expect([/offset = 4[3-9]\d{8}$/m.test(places), places.includes(': compressed')]).toEqual([true, true]);
  // qpdf fails on any warning, such as that an object is not at its offset.
  expect(qpdf('--show-pages', '--with-images', 'out.pdf').match(/1000 x 100000/g)).toHaveLength(45);
  expect(run('extract', 'out.pdf', 'last', '-o', 'last.pdf').status).toBe(0);
  expect(marksIn(readFileSync(join(cwd, 'last.pdf'), 'latin1'))).toBe('<image 1 image 1>');
});

/** Appends an update that packs an unused object, since an output has object streams if its input has. */
function addObjectStream(path: string) {
  const { size } = statSync(path);
  const descriptor = openSync(path, 'r+');
  const previous = /startxref\n(\d+)/.exec(
    execFileSync('tail', ['-c', '40', path], { encoding: 'latin1' }),
  )![1]!;
  const container = '900 0 obj<</Type/ObjStm/N 1/First 6/Length 7>>stream\n901 0 1\nendstream endobj\n';
  const rows = `01${size.toString(16).padStart(10, '0')}00 02${(900).toString(16).padStart(10, '0')}00>`;
  const entries = `/Type/XRef/W[1 5 1]/Index[900 2]/Size 903/Root 1 0 R/Prev ${previous}/Filter/ASCIIHexDecode`;
  const index = `902 0 obj<<${entries}/Length ${rows.length}>>stream\n${rows}\nendstream endobj\n`;
  writeSync(descriptor, `${container}${index}startxref\n${size + container.length}\n%%EOF\n`, size);
  closeSync(descriptor);
}

it.each([
  ['RC4', '128 --use-aes=n'],
  ['AES-128', '128 --use-aes=y'],
  ['AES-256', '256'],
])('copies images of several chunks under %s, and decrypts them', (_, cipher) => {
  const { qpdf, run } = withScan(2, 2_501_000);
  const encrypt = `--allow-weak-crypto --stream-data=preserve --encrypt pw owner ${cipher} --`.split(' ');
  qpdf('book.pdf', ...encrypt, 'locked.pdf');
  const contentOf = (file: string) =>
    qpdf('--password=pw', '--decrypt', '--qdf', file, '-').match(/<image \d+\0+image \d+>/g);
  const expected = contentOf('book.pdf')!.reverse();
  for (const flags of [[], ['--decrypt']]) {
    expect(
      run('extract', 'locked.pdf', '2,1', '--password', 'pw', ...flags, '-o', 'out.pdf', '--force').status,
    ).toBe(0);
    expect(contentOf('out.pdf')?.map((image, i) => image === expected[i])).toEqual([true, true]);
  }
});

it('replaces its own input with all of its images', () => {
  const { qpdf, run, files } = withScan(3, 2_000_000);
  expect(run('extract', 'book.pdf', '3,1', '-o', 'book.pdf', '--force').status).toBe(0);
  expect(marksIn(qpdf('--qdf', 'book.pdf', '-'))).toBe('<image 3 image 3> <image 1 image 1>');
  expect(files()).toEqual(['book.pdf']);
});

describe('in the middle of a write', () => {
  /** Runs `action` when the second chunk is written. */
  const meanwhile = (action: string) => `const fs = require('node:fs');
    const { writeFileSync } = fs;
    let calls = 0;
    fs.writeFileSync = (...args) => { if (++calls === 2) { ${action} } writeFileSync(...args); };`;
  const failing = (name: string, code: string) =>
    `fs.${name} = () => { throw Object.assign(new Error(), { code: '${code}' }); }`;
  const CHANGED = 'error: cannot read book.pdf: it changed while it was in use\n';

  it.each([
    ['the input is cut', `fs.truncateSync('book.pdf', 3e6)`, CHANGED],
    ['a byte of an image changes', `fs.writeSync(fs.openSync('book.pdf', 'r+'), 'x', 4.5e6)`, CHANGED],
    [
      'the disk fails',
      failing('readSync', 'EIO'),
      'error: cannot read book.pdf: the disk or the connection failed\n',
    ],
    ['the disk fills', failing('writeFileSync', 'ENOSPC'), 'error: cannot write out.pdf: the disk is full\n'],
  ])('if %s, the old output stays', (_, action, stderr) => {
    const { cwd, preloaded, files } = withScan(6);
    writeFileSync(join(cwd, 'out.pdf'), 'old');
    const result = preloaded(meanwhile(action), 'pages extract book.pdf all -o out.pdf --force');
    expect(result).toEqual({ status: 2, stdout: '', stderr });
    expect([readFileSync(join(cwd, 'out.pdf'), 'utf8'), files()]).toEqual([
      'old',
      ['book.pdf', 'out.pdf', 'preload.cjs'],
    ]);
  });

  it('an interrupt leaves nothing', () => {
    const { preloaded, files } = withScan(6);
    const { stdout } = preloaded(
      meanwhile(`process.kill(process.pid, 'SIGTERM')`),
      'pages extract book.pdf all -o out.pdf; echo $?',
    );
    expect([stdout, files()]).toEqual(['143\n', ['book.pdf', 'preload.cjs']]);
  });

  it('a terminal shows the bytes', () => {
    // The clock runs fast, so that every step is drawn.
    const clock = 'let now = 0; Date.now = () => (now += 1000);';
    const script = 'TERM=xterm script -qec \'"$NODE" "$BIN" extract book.pdf all -o out.pdf\' /dev/null';
    const lines = withScan(20).preloaded(clock, script).stdout.split('\r\x1b[K');
    expect(lines.slice(20, 23)).toEqual(['20 of 20 pages', '1 MB of 20 MB', '2.1 MB of 20 MB']);
    expect(lines.slice(-2)).toEqual(['20 MB of 20 MB', 'out.pdf: 20 pages\r\n']);
  });
});

describe('standard input', () => {
  it('is held once', () => {
    const { preloaded, peak, cwd } = withScan(300);
    expect(preloaded(PEAK, 'cat book.pdf | pages extract - 2,300 -o out.pdf').status).toBe(0);
    expect(marksIn(readFileSync(join(cwd, 'out.pdf'), 'latin1'))).toBe(
      '<image 2 image 2> <image 300 image 300>',
    );
    expect(peak()).toBeLessThan(450);
  });

  it('is refused as soon as it passes its limit, with the way out', () => {
    const { preloaded, peak } = withScan(1);
    const { status, stderr } = preloaded(PEAK, 'cat /dev/zero | pages info -');
    expect([status, stderr]).toEqual([
      2,
      'error: standard input is larger than the limit of 1024 MiB; save it as a file, and name that\n',
    ]);
    expect(peak()).toBeLessThan(1200);
  });
});

it('refuses a file past the limit', () => {
  const { cwd, run } = withScan(1);
  const descriptor = openSync(join(cwd, 'book.pdf'), 'r+');
  ftruncateSync(descriptor, 1e10);
  closeSync(descriptor);
  expect(run('info', 'book.pdf').stderr).toBe(
    'error: book.pdf: the file is more than the limit of 9,999,999,999 bytes\n',
  );
});
