// Follows docs/getting-started.md in a new project, with its own files and commands.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it, onTestFinished } from 'vitest';
import { openPdf } from '../../packages/pdf/src/index.js';
import { launchChromium } from '../browser.js';
import { scratch } from '../command.js';
import { fencesOf, ROOT } from '../examples.js';
import { run } from './shell.js';

const fences = fencesOf('docs/getting-started.md');

/** Gives the address of the server. */
async function followThePage() {
  const project = scratch();
  for (const { body } of fences) {
    const name = /^(?:\/\/|<!--) (\w+\.\w+)/.exec(body)?.[1];
    if (name) writeFileSync(join(project, name), body);
  }
  cpSync(join(ROOT, 'examples/book.pdf'), join(project, 'book.pdf'));

  // The tarballs stand in for the registry. The page's `bash` block, which packs them from a clone, is left out.
  const commands = fences
    .flatMap(({ language, body }) => (language === 'sh' ? body.trim().split('\n') : []))
    .map((line) => line.replace('@pages/parser', '@pages/core $&').split(' '))
    .map((words) => words.map((word) => inject('tarballs')[/^@pages\/(\w+)$/.exec(word)?.[1] ?? ''] ?? word));
  const [program, ...args] = commands.pop()!;
  for (const [tool, ...rest] of commands) run(project, tool!, ...rest);

  const server = spawn(program!, args, { cwd: project, env: { ...process.env, PORT: '0' } });
  onTestFinished(() => void server.kill());
  return String(await once(server.stdout, 'data')).trim();
}

it('leads from the field, through the server, to the extracted PDF', async () => {
  const address = await followThePage();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  await page.waitForFunction(`document.querySelector('pages-input').options?.pageCount`);
  await page.getByRole('textbox', { name: 'Pages' }).fill('last, 1-999');
  await page.getByRole('button', { name: '1-12' }).click();
  const submitted = page.waitForRequest(/excerpt/);
  await page.getByRole('button', { name: 'Extract' }).click();

  const excerpt = await openPdf(await (await fetch((await submitted).url())).arrayBuffer());
  expect([excerpt.pageCount, excerpt.labels?.slice(0, 3)]).toEqual([13, ['A-3', 'i', 'ii']]);
  expect(excerpt.bookmarks()).toContainEqual({ title: 'Circles', level: 1, page: 6 });

  const refused = await fetch(`${address}/excerpt.pdf?pages=1-10,+-3`);
  expect([refused.status, await refused.text()]).toEqual([
    400,
    expect.stringContaining('looks-like-removal'),
  ]);
});
