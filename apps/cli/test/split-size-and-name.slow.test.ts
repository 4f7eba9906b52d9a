import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { weighing } from '../../../packages/pdf/test/build.js';
import { parseSize } from '../src/split/bytes.js';
import { withBook } from './workspace.js';

describe('--max-size', () => {
  const RANGES = ['--name', '{first}-{last}', '-o', '.'];
  const scan = () => withBook(weighing([30_000, 30_000, 30_000, 30_000, 150_000, 100, 100, 100]));

  it('fills each file, and names a page that is too large alone', () => {
    const { cwd, json } = scan();
    const { files, warnings } = json('split', 'book.pdf', '--max-size', '100kB', ...RANGES);
    expect(files).toEqual(['1-3.pdf', '4-4.pdf', '5-5.pdf', '6-8.pdf']);
    expect(files.filter((file) => statSync(join(cwd, file)).size > 100_000)).toEqual(['5-5.pdf']);
    expect(warnings).toMatchObject([{ code: 'part-too-large' }]);
    expect(warnings[0]!.message).toMatch(/over 100 kB .*: page 5 \(150\.\d kB\)$/);
  });

  it('keeps to --every as well', () => {
    const { files, warnings } = scan().json(
      'split',
      'book.pdf',
      '--max-size',
      '0.16MB',
      '--every',
      '3',
      ...RANGES,
    );
    expect([files, warnings]).toEqual([['1-3.pdf', '4-4.pdf', '5-7.pdf', '8-8.pdf'], []]);
  });

  it.each([
    ['20MB', 20_000_000],
    ['20 mb', 20_000_000],
    ['4.1M', 4_100_000],
    ['1.5MiB', 1_572_864],
    ['500KB', 500_000],
    ['1GB', 1e9],
    ['800', 800],
  ])('reads %s', (text, bytes) => {
    expect(parseSize(text)).toBe(bytes);
  });

  it.each(['', '0', 'MB', '-1MB', '1,5MB', '1e3', '20 pages', '5iB'])('refuses %j', (text) => {
    expect(() => parseSize(text)).toThrow('such as 20MB');
  });
});

describe('--name', () => {
  it.each([
    [['--every', '5'], '{name} p{first}-{last}', ['book p1-5.pdf', 'book p6-10.pdf', 'book p11-12.pdf']],
    [['12-10, 3'], '{part}_{first}_{last}.PDF', ['1_12_10.PDF', '2_3_3.PDF']],
    [['1-12'], '$& (50%).pdf', ['$& (50%).pdf']],
  ])('names the parts of %j by %s', (way, pattern, names) => {
    const { json, files } = withBook();
    expect(json('split', 'book.pdf', ...way, '--name', pattern, '-o', 'parts').warnings).toEqual([]);
    expect(files('parts')).toEqual(names.toSorted());
  });

  it('finds the parts of an earlier run by the pattern', () => {
    const { json } = withBook();
    const split = (every: string) =>
      json('split', 'book.pdf', '--every', every, '--name', '({first}+{last})', '-o', '.').warnings;
    expect(split('6')).toEqual([]);
    expect(split('12')[0]!.message).toMatch(/earlier run.*: \(1\+6\).pdf, \(7\+12\).pdf$/);
  });
});

it.each([
  [['--every', '6', '--name', '{name}'], /parts 1 and 2 would both be book.pdf/],
  [['1-2, 1-3', '--name', '{first}'], /would both be 1.pdf/],
  [['--max-size', '3kB', '--name', 'x'], /would both be x.pdf/],
  [['1', '--name', '{page}'], /placeholders are \{name\}, \{part\}/],
  [['1', '--name', 'p-%03d'], /placeholders are/],
  [['1', '--name', '../{part}'], /without slashes/],
  [['1', '--name', '--force'], /no dash/],
  [['1', '--name', '.pdf'], /Give a pattern/],
  [['1', '--name', '{title}'], /goes with --by-outline/],
  [['1', '--max-size', '1MB'], /alone or with --every/],
  [['--by-outline', '--max-size', '1MB'], /alone or with --every/],
])('refuses %j before anything is written', (args, message) => {
  const { run, files } = withBook();
  const { status, stderr } = run('split', 'book.pdf', ...args, '-o', 'parts');
  expect([status, files()]).toEqual([2, ['book.pdf']]);
  expect(stderr).toMatch(message);
});

it.each([
  ['p-%d.pdf', ['looks-like-pattern']],
  ['out/{name}-{part}', ['looks-like-pattern']],
  ['100% done', []],
])('takes -o %s as a folder, and warns of %j', (folder, codes) => {
  const { json, files } = withBook();
  expect(json('split', 'book.pdf', '1', '-o', folder).warnings.map(({ code }) => code)).toEqual(codes);
  expect(files(folder)).toEqual(['book-1.pdf']);
});
