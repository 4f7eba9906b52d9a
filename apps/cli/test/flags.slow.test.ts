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

describe("the parser's options", () => {
  it.each([
    [['list', '1-2, #1, last', '--offset', '12', '--count', '20'], '13\n14\n1\n20\n'],
    [['list', '0-1', '--offset=+1'], '1\n2\n'],
    [['list', '--offset', '-100', '101-102'], '1\n2\n'],
    [['check', '1-2', '--offset', '2'], '3-4\n2 pages\n1 ··██ 4\n'],
    [['convert', '1-2', '--offset', '2', '--to', 'qpdf'], '3-4\n'],
    [['has', '0-2', '0', '--offset', '1'], 'yes\n'],
    [['has', '#13', '1', '--offset', '12'], 'yes\n'],
    [['has', '1', '#13', '--offset', '12'], 'yes\n'],
    [['list', '1-9 except 2-8', '--max-selected', '2'], '1\n9\n'],
    [['list', '2-3', '--ambiguous', 'error'], '2\n3\n'],
    [['list', 'pp. 123–5', '--abbreviated', 'expand'], '123\n124\n125\n'],
    [['list', '1', '--locale', 'en_GB.UTF-8'], '1\n'],
  ])('%j', (args, stdout) => {
    expect(pages(args)).toEqual({ status: 0, stdout, stderr: '' });
  });

  it.each([
    [['list', '1', '--offset', '1.5'], /whole number from -999999 to 999999/],
    [['list', '1', '--offset', '1', '--numbering', 'labels'], /--offset and --numbering labels/],
    [['has', '101', '100', '--offset', '-100'], /PAGE starts at 101/],
    [['list', '1', '--locale', 'constructor'], /Allowed choices are .*en/],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = pages(args);
    expect(status).toBe(2);
    expect(stderr).toMatch(message);
  });

  it.each([
    ['check', 'SPEC', '--count', '12'],
    ['list', 'SPEC', '--count', '12'],
    ['has', 'SPEC', '1', '--count', '12'],
    ['convert', 'SPEC', '--to', 'qpdf', '--count', '12'],
    ['extract', 'book.pdf', 'SPEC', '-o', 'out.pdf'],
    ['split', 'book.pdf', 'SPEC', '-o', 'parts'],
    ['split', 'book.pdf', '1', 'SPEC', '-o', 'parts'],
  ])('reach %s %s %s', (...args) => {
    const { json } = withBook();
    const failure = (spec: string, ...flags: string[]) =>
      json(...args.map((arg) => (arg === 'SPEC' ? spec : arg)), ...flags).diagnostics;
    expect(failure('1-3', '--max-selected', '2')).toMatchObject([{ code: 'too-large' }]);
    expect(failure('1-3', '--offset', '10')).toMatchObject([{ code: 'past-end' }]);
    expect(failure('1-3 except 5', '--ambiguous', 'error')).toMatchObject([{ severity: 'error' }]);
  });
});
