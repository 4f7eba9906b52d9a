import {
  chmodSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { numberedPdf, SAMPLE_LABELS, samplePdf } from '@pages/samples';
import { expect, it } from 'vitest';
import { build, stream } from '../../../packages/pdf/test/build.js';
import { BIN, pages, scratch, shell } from '../../../tests/command.js';
import { LOCKED, withBook } from './workspace.js';

it('shows the count and the labels, and lends them to other commands', () => {
  const { cwd, run } = withBook();
  expect(JSON.parse(run('info', 'book.pdf', '--json').stdout)).toEqual({
    pageCount: 12,
    labels: SAMPLE_LABELS,
    isEncrypted: false,
    isPortfolio: false,
    attachments: [],
    warnings: [],
  });
  expect(run('list', 'iv, last', '--pdf', 'book.pdf').stdout).toBe('4\n12\n');
  expect(pages(['info', '-', '--json'], { cwd, input: numberedPdf(2) }).stdout).toBe(
    '{"pageCount":2,"labels":null,"isEncrypted":false,"isPortfolio":false,"attachments":[],"warnings":[]}\n',
  );
});

it('says that a PDF is encrypted', () => {
  const info = (...flags: string[]) => pages(['info', LOCKED, '--password', 'pw', ...flags]).stdout;
  expect(info()).toMatch(/^6 pages\n[^]*\nencrypted\n$/);
  expect(JSON.parse(info('--json'))).toMatchObject({ isEncrypted: true, warnings: [] });
});

it('lists the attachments of a portfolio, with their names as text', () => {
  const { run } = withBook(
    build({
      catalog: '/Collection<<>>/Names<</EmbeddedFiles<</Names[(a)<</F(a\\007.csv)/EF<</F @data>>>>]>>>>',
      pages: [''],
      objects: { data: stream('x'.repeat(1500)) },
    }),
  );
  expect(run('info', 'book.pdf').stdout).toBe(
    '1 page, no labels\na portfolio of 1 attachment\n  a\\u0007.csv (1.5 kB)\n',
  );
  expect(JSON.parse(run('info', 'book.pdf', '--json').stdout)).toMatchObject({
    isPortfolio: true,
    attachments: [{ name: 'a\x07.csv', size: 1500 }],
  });
});

it('refuses damaged pages, names all of them and the flag, and writes nothing', () => {
  const { run, json, files } = withBook(
    build({ pages: ['', '/Contents @c', '/Contents @c'], objects: { c: '<<' } }),
  );
  for (const args of [
    ['extract', 'book.pdf', 'all'],
    ['split', 'book.pdf', '--every', '1'],
    ['split', 'book.pdf', '--max-size', '1MB'],
  ]) {
    const message = expect.stringMatching(/^book.pdf: .*pages 2-3 is lost.*--allow-damaged/) as string;
    expect(json(...args, '-o', 'out')).toMatchObject({ error: { code: 'damaged', message, pages: [2, 3] } });
  }
  expect([run('extract', 'book.pdf', '2', '-o', 'out').status, files()]).toEqual([2, ['book.pdf']]);
  expect(json('split', 'book.pdf', '--every', '1', '--allow-damaged', '-o', 'out').warnings).toEqual([
    {
      code: 'unreadable-object',
      message: expect.stringMatching(/^pages 2-3: part/) as string,
      pages: [2, 3],
    },
  ]);
});

it('warns of a cut in every command, and of a page that lost something by it', () => {
  const whole = Buffer.from(numberedPdf(3));
  const { run, json } = withBook(whole.subarray(0, whole.indexOf('(Page 3)')));
  const codes = (...args: string[]) => json(...args).warnings.map(({ code }) => code);
  expect(run('info', 'book.pdf')).toEqual({
    status: 0,
    stdout: '3 pages, no labels\n',
    stderr: expect.stringMatching(/^warning: the input is cut off.*\n$/) as string,
  });
  expect(codes('info', 'book.pdf')).toEqual(['truncated']);
  expect(codes('extract', 'book.pdf', '1', '-o', 'a.pdf')).toEqual(['truncated']);
  expect(codes('extract', 'book.pdf', '3', '--allow-damaged', '-o', 'b.pdf')).toEqual([
    'truncated',
    'unreadable-object',
  ]);
  expect(codes('split', 'book.pdf', '--max-size', '1MB', '--allow-damaged', '-o', 'c')).toEqual([
    'truncated',
    'unreadable-object',
  ]);
});

it('extracts by label', () => {
  const { run, labelsOf, files } = withBook();
  expect(run('extract', 'book.pdf', 'ii-iv, [A-2]-last, ii', '-o', 'out.pdf')).toEqual({
    status: 0,
    stdout: 'out.pdf: 6 pages\n',
    stderr: '',
  });
  expect(labelsOf('out.pdf')).toEqual(['ii', 'iii', 'iv', 'A-2', 'A-3', 'ii']);
  expect(files()).toEqual(['book.pdf', 'out.pdf']);
});

it('mends a duplex scan, and says when there is nothing to collate', () => {
  const { run, json, labelsOf } = withBook();
  expect(run('extract', 'book.pdf', '[1]-[3], [5]-[4]', '--collate', '-o', 'out.pdf').stderr).toBe('');
  expect(labelsOf('out.pdf')).toEqual(['1', '5', '2', '4', '3']);
  expect(json('extract', 'book.pdf', 'all', '--collate', '-o', 'same.pdf').warnings).toMatchObject([
    { code: 'nothing-to-collate' },
  ]);
  expect(run('list', '1-6', '--collate').stderr).toMatch(/^warning: --collate changes nothing/);
});

it('replaces a file only with --force, through its link and with its permissions', () => {
  const { cwd, run, labelsOf } = withBook();
  symlinkSync('book.pdf', join(cwd, 'link.pdf'));
  chmodSync(join(cwd, 'book.pdf'), 0o600);
  for (const output of ['book.pdf', 'link.pdf'])
    expect(run('extract', 'book.pdf', '1', '-o', output).stderr).toMatch(/--force/);
  expect(labelsOf('book.pdf')).toHaveLength(12);
  expect(run('extract', 'book.pdf', '-2', '-o', 'link.pdf', '--force').status).toBe(0);
  expect(labelsOf('book.pdf')).toEqual(['i', 'ii']);
  expect([
    lstatSync(join(cwd, 'link.pdf')).isSymbolicLink(),
    statSync(join(cwd, 'book.pdf')).mode & 0o777,
  ]).toEqual([true, 0o600]);
});

it('takes a password from a flag or the environment, and keeps it unless told to decrypt', () => {
  const cwd = scratch();
  expect(pages(['info', LOCKED], { env: { PAGES_PASSWORD: 'pw' } }).stdout).toMatch(/^6 pages/);
  const run = (...args: string[]) => pages(args, { cwd, env: { PAGES_PASSWORD: 'pw' } });
  run('extract', LOCKED, '1', '-o', 'kept.pdf');
  expect(pages(['info', 'kept.pdf'], { cwd }).stderr).toMatch(/needs a password/);
  expect(run('info', 'kept.pdf').stdout).toMatch(/^1 page\n[^]*encrypted\n$/);
  run('split', 'kept.pdf', '--max-size', '1MB', '--decrypt', '-o', '.');
  expect(pages(['info', 'kept-1.pdf', '--json'], { cwd }).stdout).toContain('"isEncrypted":false');
});

it.each([
  [['extract', 'missing.pdf', '1', '-o', 'out.pdf'], /no such file/],
  [['extract', BIN, '1', '-o', 'out.pdf'], /not a PDF/],
  [['extract', LOCKED, '1', '-o', 'out.pdf'], /--password/],
  [['extract', LOCKED, '1', '-o', 'out.pdf', '--password', 'no'], /password/],
  [['extract', 'book.pdf', '1', '-o', 'no/out.pdf'], /cannot write no\/out.pdf: no such/],
  [['extract', 'book.pdf', '1', '-o', '.', '--force'], /is a folder/],
  [['extract', 'book.pdf', '!all', '--allow-empty', '-o', 'out.pdf'], /at least one/],
  [['extract', 'book.pdf', 'all,'.repeat(9000), '-o', 'out.pdf'], /limit of 100000/],
  [['extract', 'book.pdf', '1', '-o', '--force'], /starts with a dash/],
  [['split', 'book.pdf', '1', '-o', '/proc/parts'], /cannot write/],
  [['split', 'book.pdf', '-o', 'parts'], /either a SPEC or --every/],
  [['split', 'book.pdf', '1', '--every', '2', '-o', 'parts'], /either a SPEC or --every/],
  [['split', 'book.pdf', '1', '-o', 'book.pdf'], /in the way/],
  [['split', 'book.pdf', '1', '--by-outline', '-o', 'parts'], /either a SPEC or --every/],
  [['split', 'book.pdf', '1', '--level', '2', '-o', 'parts'], /goes with --by-outline/],
  [['split', 'book.pdf', '1', '2', '--spec-file', '-', '-o', 'parts'], /not both/],
  [['split', 'book.pdf', '1', '-v', '-o', 'parts'], /unknown option '-v'/],
  [['split', 'book.pdf', '1', '', '--allow-empty', '-o', 'parts'], /spec 2 selects no pages/],
  [['split', 'book.pdf', 'all,'.repeat(5000), 'all,'.repeat(5000), '-o', 'parts'], /limit of 100000/],
  [['split', 'book.pdf', '1', '-o', '-'], /needs a folder/],
  [['extract', '-', '--spec-file', '-', '-o', 'out.pdf'], /only one input can be -/],
])('gives one line and writes nothing: case %#', (args, message) => {
  const { run, files } = withBook();
  const { status, stdout, stderr } = run(...args);
  expect([status, stdout, stderr.split('\n').length, files()]).toEqual([2, '', 2, ['book.pdf']]);
  expect(stderr).toMatch(message);
});

it('writes nothing for a bad spec', () => {
  const { run, files } = withBook();
  expect([run('split', 'book.pdf', '1, 13', '-o', 'parts').status, files()]).toEqual([2, ['book.pdf']]);
});

it('refuses a cut file that is too large to repair', () => {
  const { cwd, run } = withBook();
  truncateSync(join(cwd, 'book.pdf'), 2 ** 30 + 1);
  expect(run('info', 'book.pdf').stderr).toMatch(
    /^error: book.pdf: the PDF is cut off.* limit of 1,024 MiB\n$/,
  );
});

it('loses nothing when a write fails part way', () => {
  const { cwd, files } = withBook();
  const { stderr } = shell(
    'ulimit -f 1; pages extract book.pdf all -o book.pdf --force; pages split book.pdf all -o a/b',
    cwd,
  );
  expect(stderr).toMatch(/^error: cannot write book.pdf: .*\nerror: cannot write a\/b\/book-1.pdf: .*\n$/);
  expect(files()).toEqual(['book.pdf']);
  expect(readFileSync(join(cwd, 'book.pdf')).equals(samplePdf())).toBe(true);
});

it('splits into files that sort in order', () => {
  const { run, labelsOf, files } = withBook();
  const split = JSON.parse(run('split', 'book.pdf', '--every', '1', '-o', 'each', '--json').stdout) as {
    files: string[];
  };
  expect(split.files).toEqual(files('each').map((name) => join('each', name)));
  expect([split.files[0], labelsOf(split.files[11]!)]).toEqual([join('each', 'book-01.pdf'), ['A-3']]);
  run('split', 'book.pdf', 'last, i-ii, i-ii', '-o', 'groups');
  expect(files('groups').map((name) => labelsOf(join('groups', name)))).toEqual([
    ['A-3'],
    ['i', 'ii'],
    ['i', 'ii'],
  ]);
});

it('splits nothing if one of the names is taken, and makes odd names safe', () => {
  const { cwd, run, files } = withBook();
  writeFileSync(join(cwd, 'book-2.pdf'), 'mine');
  expect([run('split', 'book.pdf', '1, 2', '-o', '.').status, files()]).toEqual([
    2,
    ['book-2.pdf', 'book.pdf'],
  ]);
  writeFileSync(join(cwd, '..\\a\nb.pdf'), samplePdf());
  run('split', '..\\a\nb.pdf', '1', '-o', 'safe');
  expect(files('safe')).toEqual(['_a_b-1.pdf']);
});
