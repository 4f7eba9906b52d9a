// Calls the recipes in docs/dialects.md with the real tools.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openPdf } from '../../packages/pdf/src/index.js';
import { numberedPdf } from '../../packages/samples/src/index.js';
import { launchChromium } from '../browser.js';
import { scratch } from '../command.js';
import { fencesOf, linkPackages, ROOT, toProgram } from '../examples.js';
import { span } from '../helpers.js';

const BOOK = join(ROOT, 'examples/book.pdf');

async function recipe(name: string) {
  const folder = scratch();
  linkPackages(folder);
  const file = join(folder, 'recipe.js');
  writeFileSync(
    file,
    toProgram(fencesOf('docs/dialects.md').find(({ body }) => body.includes(`function ${name}(`))!.body),
  );
  const exported = (await import(file)) as Record<string, (...args: unknown[]) => Promise<Uint8Array>>;
  return { folder, call: exported[name]! };
}

function pagesIn(pdf: Uint8Array) {
  const text = String(execFileSync('pdftotext', ['-', '-'], { input: pdf }));
  return Array.from(text.matchAll(/Page (\d+)/g), ([, page]) => Number(page));
}

it('prints with Playwright, and counts the pages only where it must', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // More pages than one node of Chromium's page tree holds, and a title that looks like a page.
  const body = span(1, 11).map((number) => `<p style="break-after: page">Page ${number}</p>`);
  await page.setContent(`<title>&lt;&lt;/Type /Page</title>${body.join('')}`);
  const printing = vi.spyOn(page, 'pdf');
  const { call } = await recipe('printToPdf');
  for (const [typed, pages, prints] of [
    ['1 to 3, 5', [1, 2, 3, 5], 1],
    ['all', span(1, 11), 1],
    ['5-', span(5, 11), 1],
    ['odd', [1, 3, 5, 7, 9, 11], 2],
    ['last 2', [10, 11], 2],
  ] as const) {
    printing.mockClear();
    expect([pagesIn(await call(page, typed)), printing.mock.calls.length]).toEqual([pages, prints]);
  }
  await expect(call(page, '5, 1 to 3, 2')).rejects.toMatchObject({ code: 'order-not-supported' });
  await expect(call(page, 'evn')).rejects.toThrow('Did you mean "even"?');
  await expect(call(page, '1-10, -3')).rejects.toThrow('already selected');
});

it('extracts with qpdf', async () => {
  const { folder, call } = await recipe('extract');
  await call(BOOK, 'last, first 2', join(folder, '-out.pdf'));
  expect((await openPdf(readFileSync(join(folder, '-out.pdf')))).labels).toEqual(['A-3', 'i', 'ii']);
});

it('extracts from a file that qpdf has to repair', async () => {
  const { folder, call } = await recipe('extract');
  const [input, output] = [join(folder, 'in.pdf'), join(folder, 'out.pdf')];
  const damaged = Buffer.from(numberedPdf(5))
    .toString('latin1')
    .replace(/startxref\s+\d+/, 'startxref\n1');
  writeFileSync(input, damaged, 'latin1');
  expect(() => execFileSync('qpdf', ['--show-npages', input], { stdio: 'ignore' })).toThrow(
    expect.objectContaining({ status: 3 }),
  );
  await call(input, 'last, 2', output);
  expect(pagesIn(readFileSync(output))).toEqual([5, 2]);
});

it('prints the right pages with lp, even where the default is two to a sheet', async () => {
  const { folder, call } = await recipe('print');
  const input = join(folder, 'in.pdf');
  writeFileSync(input, numberedPdf(12));
  // A stand-in, since the real lp needs a printer. Its options go to the real filter, after the printer's defaults.
  writeFileSync(join(folder, 'lp'), '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.arguments"\n', { mode: 0o755 });
  vi.stubEnv('PATH', `${folder}:${process.env.PATH!}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(call(input, '2-3, 2', 12)).rejects.toMatchObject({ code: 'order-not-supported' });
  await call(input, '2-3, 11-', 12);
  const args = readFileSync(join(folder, 'lp.arguments'), 'utf8').trimEnd().split('\n');
  const options = ['number-up=2', ...args.filter((_, index) => args[index - 1] === '-o')].join(' ');
  const filter = ['1', 'user', 'title', '1', options, args.at(-1)!];
  const printed = execFileSync('/usr/lib/cups/filter/pdftopdf', filter, { stdio: 'pipe' });
  expect(pagesIn(printed)).toEqual([2, 3, 11, 12]);
});
