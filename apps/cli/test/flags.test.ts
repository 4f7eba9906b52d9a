import { describe, expect, it } from 'vitest';
import { pages } from '../../../tests/command.js';
import { LOCKED, withBook } from './workspace.js';

const twice = (flag: string) => `warning: ${flag} is given more than once; only the last one counts\n`;

describe('a flag that is given twice', () => {
  it.each([
    [['list', 'last', '--count', '3', '--page-count=5'], '5\n', twice('--count')],
    [['list', 'last', '--count', '5', '--count', '05'], '5\n', ''],
    [['list', '1', '--zero-based', '--zero-based'], '0\n', ''],
    [['list', 'b, last', '--labels', 'a,b', '--labels', 'c'], '2\n3\n', ''],
    [['convert', '1, 3', '--to', 'pdftk', '--to', 'qpdf'], '1,3\n', twice('--to')],
    [['list', '-r5', '--order', 'error', '--count', '6', '--order', 'sort'], '1\n2\n', twice('--order')],
    [['list', 'last', '--pdf', LOCKED, '--password', 'no', '--password', 'pw'], '6\n', twice('--password')],
  ])('%j', (args, stdout, stderr) => {
    expect(pages(args)).toEqual({ status: 0, stdout, stderr });
  });

  it('is noticed on every command', () => {
    const { run, files } = withBook();
    expect(run('extract', 'book.pdf', '1', '-o', 'a.pdf', '--output', 'b.pdf').stderr).toBe(
      twice('--output'),
    );
    expect(run('split', 'book.pdf', '--every', '1', '--every', '6', '-o', 'c').stderr).toBe(twice('--every'));
    expect([files(), files('c').length]).toEqual([['b.pdf', 'book.pdf', 'c'], 2]);
    const measure = run('measure', '--cups', '2', '--target', '4', '--max-pours', '1', '--max-pours', '2');
    expect(measure).toMatchObject({ status: 0, stderr: twice('--max-pours') });
  });

  it('is not a flag that overrides the environment', () => {
    expect(pages(['info', LOCKED, '--password', 'pw'], { env: { PAGES_PASSWORD: 'no' } }).stderr).toBe('');
  });
});

it.each([
  [['check', 'book.pdf', '1-3']],
  [['check', 'book.pdf']],
  [['list', '1-3', 'book.pdf']],
  [['list', 'book.pdf', '--spec-file', '-']],
  [['has', 'book.pdf', '1-3', '2']],
  [['has', 'book.pdf', '2']],
  [['convert', 'book.pdf', '1-3', '--to', 'qpdf']],
])('points to --pdf for %j', (args) => {
  const { status, stderr } = pages(args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/write --pdf book.pdf\n$/);
});
