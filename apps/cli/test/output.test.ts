import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { numberedPdf } from '@pages/samples';
import { describe, expect, it, vi } from 'vitest';
import { BIN, shell } from '../../../tests/command.js';
import { LOCKED, withBook } from './workspace.js';

it.each([
  ['keeps a folder that was there', true, ['a', 'book.pdf']],
  ['takes away the folders that it made', false, ['book.pdf']],
])('when interrupted, leaves no file and %s', async (_, exists, left) => {
  const { cwd, files } = withBook(numberedPdf(20_000));
  if (exists) mkdirSync(join(cwd, 'a'));
  const child = spawn(process.execPath, [BIN, 'split', 'book.pdf', '--every', '1', '-o', 'a/b/c'], {
    cwd,
    stdio: 'ignore',
  });
  await vi.waitUntil(() => existsSync(join(cwd, 'a/b/c')) && files('a/b/c').length > 0, {
    timeout: 60_000,
    interval: 5,
  });
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([files(), existsSync(join(cwd, 'a/b'))]).toEqual([left, false]);
});

describe('a path', () => {
  /** `link/..` is `far`, which only the system can tell. */
  function withLink() {
    const book = withBook();
    mkdirSync(join(book.cwd, 'far/away'), { recursive: true });
    symlinkSync('far/away', join(book.cwd, 'link'));
    return book;
  }

  it.each([
    ['x/../y', 'y', 'y/book-1.pdf'],
    ['p/q/.', 'p/q', 'p/q/book-1.pdf'],
    ['./p//q/', 'p/q', 'p/q/book-1.pdf'],
    ['link/new', 'far/away/new', 'link/new/book-1.pdf'],
    ['link/../new', 'far/new', 'link/../new/book-1.pdf'],
    ['link/../new/deep/', 'far/new/deep', 'link/../new/deep/book-1.pdf'],
  ])('%s leads where the system says', (output, folder, printed) => {
    const { json, files, labelsOf } = withLink();
    expect(json('split', 'book.pdf', '2', '-o', output).files).toEqual([printed]);
    expect([files(folder), labelsOf(printed)]).toEqual([['book-1.pdf'], ['ii']]);
  });

  it('through a link replaces the file that it leads to, and not its namesake', () => {
    const { cwd, run, labelsOf } = withLink();
    writeFileSync(join(cwd, 'far/book.pdf'), 'old');
    expect(run('extract', 'book.pdf', '2', '-o', 'link/../book.pdf', '--force').status).toBe(0);
    expect([labelsOf('far/book.pdf'), labelsOf('book.pdf').length]).toEqual([['ii'], 12]);
  });

  it.each([
    [['extract', 'book.pdf', '1', '-o', 'p/q/.'], /needs the name of a file/],
    [['extract', 'book.pdf', '1', '-o', 'x/../y.pdf'], /no such file or folder/],
    [['extract', 'book.pdf', '1', '-o', 'broken', '--force'], /link to something that does not exist/],
    [['split', 'book.pdf', '1', '-o', 'broken/parts'], /link to something that does not exist/],
    [['split', 'book.pdf', '1', '-o', 'x/../book.pdf'], /in the way/],
    [['split', 'book.pdf', '1, 2', '-o', '.', '--force'], /book-2.pdf: it is the same file as book-1.pdf/],
  ])('is refused, and nothing is left: %j', (args, message) => {
    const { cwd, run, files } = withBook();
    symlinkSync('nowhere', join(cwd, 'broken'));
    writeFileSync(join(cwd, 'book-1.pdf'), 'old');
    symlinkSync('book-1.pdf', join(cwd, 'book-2.pdf'));
    const before = files();
    const { status, stderr } = run(...args);
    expect([status, files()]).toEqual([2, before]);
    expect(stderr).toMatch(message);
  });
});

describe('--force', () => {
  const NOBODY = 65_534;
  const isRoot = process.getuid!() === 0;

  it('keeps the owner and the group', () => {
    const { cwd, run, labelsOf } = withBook();
    const book = join(cwd, 'book.pdf');
    // Root can give a file to anybody, and others only to one of their groups.
    const [uid, gid] = isRoot ? [NOBODY, NOBODY] : [process.getuid!(), process.getgroups!()[0]!];
    chownSync(book, uid, gid);
    expect(run('extract', 'book.pdf', '1', '-o', 'book.pdf', '--force').stderr).toBe('');
    expect([statSync(book), labelsOf('book.pdf')]).toMatchObject([{ uid, gid }, ['i']]);
  });

  it('says so when the system will not let it', () => {
    const { cwd } = withBook();
    // Only root can set this up for real, so the system's answers are played: the file is another's, and stays so.
    writeFileSync(
      join(cwd, 'not-mine.cjs'),
      `const fs = require('node:fs');
       const { statSync } = fs;
       fs.statSync = (path, options) =>
         path === 'book.pdf' ? Object.assign(statSync(path), { uid: 12345 }) : statSync(path, options);
       fs.chownSync = () => { throw Object.assign(new Error(), { code: 'EPERM' }); };`,
    );
    const script = 'NODE_OPTIONS="-r ./not-mine.cjs" pages extract book.pdf 1 -o book.pdf --force';
    expect(shell(script, cwd)).toEqual({
      status: 0,
      stdout: 'book.pdf: 1 page\n',
      stderr: 'warning: the system would not keep the owner or group of book.pdf\n',
    });
  });
});

describe('-o -', () => {
  it('prints the PDF and nothing else, to a pipe or a file', () => {
    const { cwd, files, labelsOf } = withBook();
    const script = `pages extract book.pdf 2-4 -o file.pdf >/dev/null
      pages extract book.pdf 2-4 -o - | tee piped.pdf | pages extract - last -o - >last.pdf`;
    expect(shell(script, cwd)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(join(cwd, 'piped.pdf')).equals(readFileSync(join(cwd, 'file.pdf')))).toBe(true);
    expect([labelsOf('last.pdf'), files()]).toEqual([
      ['iv'],
      ['book.pdf', 'file.pdf', 'last.pdf', 'piped.pdf'],
    ]);
  });

  it('sends warnings to standard error', () => {
    const { stdout, stderr } = withBook().run('extract', LOCKED, '1', '--password', 'pw', '-o', '-');
    expect(stdout).toMatch(/^%PDF-.*%%EOF\n?$/s);
    expect(stderr).toMatch(/^warning: .*attachments/);
  });

  it('stops quietly when the reader does', () => {
    const { cwd } = withBook(numberedPdf(3000));
    expect(shell('set -o pipefail; pages extract book.pdf all -o - | head -c 4', cwd)).toEqual({
      status: 0,
      stdout: '%PDF',
      stderr: '',
    });
  });

  it('does not share standard output with --json', () => {
    expect(withBook().json('extract', 'book.pdf', '1', '-o', '-')).toMatchObject({
      ok: false,
      error: { code: 'usage', message: expect.stringContaining('both need standard output') as string },
    });
  });
});
