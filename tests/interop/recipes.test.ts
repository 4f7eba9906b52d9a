// Calls the recipes in docs/dialects.md with the real tools.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openPdf } from '../../packages/pdf/src/index.js';
import { launchChromium } from '../browser.js';
import { scratch } from '../command.js';
import { fencesOf, linkPackages, ROOT, toProgram } from '../examples.js';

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

it('prints with Playwright', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<p style="break-after: page">text</p>'.repeat(6));
  const { call } = await recipe('printToPdf');
  expect((await openPdf(await call(page, '5, 1 to 3, 2'))).pageCount).toBe(4);
});

it('extracts with qpdf', async () => {
  const { folder, call } = await recipe('extract');
  await call(BOOK, 'last, first 2', join(folder, '-out.pdf'));
  expect((await openPdf(readFileSync(join(folder, '-out.pdf')))).labels).toEqual(['A-3', 'i', 'ii']);
});

it('hands lp its arguments', async () => {
  const { folder, call } = await recipe('print');
  // A stand-in, since the real lp needs a printer.
  writeFileSync(join(folder, 'lp'), '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.arguments"\n', { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  await call(BOOK, '9-, 1-3', 12);
  expect(readFileSync(join(folder, 'lp.arguments'), 'utf8')).toBe(`-o\npage-ranges=1-3,9-12\n${BOOK}\n`);
});
