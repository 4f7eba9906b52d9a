import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import columns from '../../../packages/cups/test/cases/columns.json' with { type: 'json' };
import files from '../../../packages/cups/test/cases/files.json' with { type: 'json' };
import rows from '../../../packages/cups/test/cases/rows.json' with { type: 'json' };
import { pages, scratch } from '../../../tests/command.js';

const GAUGE_BLOCKS = join(import.meta.dirname, '../../../examples/gauge-blocks.csv');

describe('pages measure', () => {
  it('prints the fewest pours from a file', () => {
    const { status, stdout } = pages(['measure', '--cups-file', GAUGE_BLOCKS, '--target', '87.357 mm']);
    expect([status, stdout.match(/\S+ mm$/gm)]).toEqual([0, ['1.007 mm', '1.35 mm', '5 mm', '80 mm']]);
  });

  it('prints the nearest misses, and exits 1', () => {
    const { status, stdout } = pages(['measure', '--cups', '0.15', '--target', '0.4']);
    expect([status, stdout.match(/Nearest .*/g)]).toEqual([
      1,
      ['Nearest below, up to 0.1 short:', 'Nearest above, up to 0.05 over:'],
    ]);
  });

  it("gives planPours' result with --json", () => {
    const args = ['measure', '--cups', '200-210,450-465,800-850', '--target', '2100-2300', '--json'];
    expect(JSON.parse(pages(args).stdout)).toMatchObject({ possible: true, plan: { totalPours: 4 } });
    expect(JSON.parse(pages([...args, '--max-pours', '2']).stdout)).toMatchObject({
      possible: false,
      below: { low: 1600 },
    });
  });

  it('opens a file in Windows-1252 with --encoding, and names that flag without it', () => {
    const input = Buffer.from('name;size\nbéquer;9±0,5', 'latin1');
    const args = ['measure', '--cups-file', '-', '--target', '8-10'];
    expect(pages(args, { input }).stderr).toMatch(/^error: standard input is not UTF-8 text; .*--encoding/);
    const { stdout, stderr } = pages([...args, '--encoding', 'windows-1252'], { input });
    expect([stdout, stderr]).toEqual([expect.stringMatching(/8.5-9.5 +béquer/), '']);
  });

  it('names the columns that it does not use, and escapes names', () => {
    const { stdout, stderr } = pages(['measure', '--cups-file', '-', '--target', '1'], {
      input: 'name,size,stok,\n\x1b[2J,1,1,1',
    });
    expect(stderr).toMatch(/not used: "stok", "column 4"/);
    expect(stdout).toContain('\\u001b[2J');
  });

  it('takes all of a repeated --cups or --cups-file, and a repeated value once', () => {
    const run = (...args: string[]) => pages(['measure', ...args], { cwd });
    const cwd = scratch();
    writeFileSync(join(cwd, 'a.csv'), 'size,stock\n200,1');
    writeFileSync(join(cwd, 'b.csv'), 'size\n450');
    const yes = { status: 0, stderr: '' };
    expect(run('--cups', '200', '--cups', '450', '--target', '650', '--target', '650')).toMatchObject(yes);
    expect(run('--cups-file', 'a.csv', '--cups-file', 'b.csv', '--target', '650')).toMatchObject(yes);
    expect(run('--cups-file', 'a.csv', '--cups-file', 'a.csv', '--target', '400').status).toBe(1);
  });

  it('keeps a no whose misses are too hard', () => {
    const file = join(
      import.meta.dirname,
      '../../../packages/measure/test/cases/gauge-blocks-calibrated.csv',
    );
    const { status, stdout } = pages(['measure', '--cups-file', file, '--target', '142.612+-0.0002']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^No pours.*Best found below.*Best found above.*may be nearer misses/s);
  });

  it.each([
    [['--cups', '1', '--target', '1', '--target', '2'], /--target is given twice/],
    [['--target', '1'], /--cups or --cups-file/],
    [['--cups', '1,000', '--target', '5'], /write 1000 without a comma/],
    [['--cups', '0,5,1,5', '--target', '2'], /may be part of a number; put semicolons/],
    [['--cups', '1,,2', '--target', '1'], /--cups, cup 2/],
    [['--cups', '1', '--target', '5-3'], /--target: the low, 5, is above the high, 3/],
    [['--cups-file', GAUGE_BLOCKS, '--target', '87.357', '--max-work', '1'], /--max-work/],
  ])('refuses %j', (args, message) => {
    expect(pages(['measure', ...args])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message) as unknown,
    });
  });
});

it.each(files)('answers $file for $target', ({ file, target, pours, refused }) => {
  const { status, stdout } = pages(['measure', '--cups-file', '-', '--target', target, '--json'], {
    input: file,
  });
  const { plan, error } = JSON.parse(stdout) as { plan?: { totalPours: number }; error?: { code: string } };
  expect([status, plan?.totalPours, error?.code]).toEqual(
    refused ? [2, undefined, 'bad-amount'] : [pours ? 0 : 1, pours ?? undefined, undefined],
  );
});

it.each(rows)('loses no row of $file', ({ file, target, pours, refused }) => {
  const { status, stdout, stderr } = pages(['measure', '--cups-file', '-', '--target', target], {
    input: file,
  });
  expect(status).toBe(refused ? 2 : 0);
  expect(refused ? stderr : stdout).toContain(refused ?? `in ${pours} pours`);
});

it.each(columns)('names $refused in $file', ({ file, target, refused }) => {
  const { status, stderr } = pages(['measure', '--cups-file', '-', '--target', target], { input: file });
  expect([status, /^error: .*/m.exec(stderr)?.[0]]).toEqual([2, expect.stringContaining(refused)]);
});

it('answers for the longest table within the limit, in a small heap', () => {
  const { status, stdout } = pages(['measure', '--cups-file', '-', '--target', '12345'], {
    input: `size${'\n1\n7'.repeat(2 ** 18 - 1)}`,
    env: { NODE_OPTIONS: '--max-old-space-size=400' },
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('in 1767 pours')]);
});
