// Uses @pages/pdf from its tarball alone: in Node, and in a browser's worker.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, it, onTestFinished } from 'vitest';
import { launchChromium } from '../browser.js';
import { fencesOf, ROOT, toProgram, typeErrors } from '../examples.js';
import { serve } from '../site.js';
import { install } from './install.js';
import { run } from './shell.js';

/** AES-256, with object streams. It opens with `pw`. */
const LOCKED = join(ROOT, 'packages/pdf/test/files/canary-aes256-objstm-pw.pdf');

/** Takes two pages of `file`, and reads the result back. */
const EXTRACT = `async (openPdf, file) => {
  const pdf = await openPdf(file, { password: 'pw' });
  const { bytes, warnings } = await pdf.write([6, 1]);
  const excerpt = await openPdf(bytes, { password: 'pw' });
  const bookmarks = excerpt.bookmarks().map(({ title, page }) => title + ' on ' + page);
  return [pdf.isEncrypted, excerpt.isEncrypted, warnings[0].code, ...bookmarks].join(', ');
}`;
const EXTRACTED = 'true, true, attachments-left-out, Chapter 1 on 2, Chapter 6 on 1';

function projectWith(files: Record<string, string>, ...tools: string[]) {
  const project = install(inject('tarballs').pdf!, ...tools);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  return project;
}

it('extracts from an AES-256 file in Node, and brings three libraries and no samples', () => {
  const use = `(${EXTRACT})(openPdf, readFileSync(process.argv[2])).then(console.log);`;
  const project = projectWith({
    'use.mjs': `import { readFileSync } from 'node:fs'; import { openPdf } from '@pages/pdf'; ${use}`,
    'use.cjs': `const { readFileSync } = require('node:fs'); const { openPdf } = require('@pages/pdf'); ${use}`,
  });
  // The flag makes Node load the CommonJS build, as Jest does.
  for (const args of [['use.mjs'], ['use.cjs'], ['--no-experimental-require-module', 'use.cjs']])
    expect(run(project, process.execPath, ...args, LOCKED)).toBe(`${EXTRACTED}\n`);

  const installed = run(project, 'npm', 'ls', '--all', '--parseable').match(/(?<=node_modules\/).+/g);
  expect(installed?.sort()).toEqual(['@noble/ciphers', '@noble/hashes', '@pages/pdf', 'fflate']);
  const files = readdirSync(join(project, 'node_modules/@pages/pdf'), { recursive: true, encoding: 'utf8' });
  expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'docs/pdf.md']));
  expect(files.filter((file) => /sample|\.pdf$/.test(file))).toEqual([]);
});

it("runs its README's example, and has types that need neither Node's nor the DOM's", () => {
  const { body, prints } = fencesOf('packages/pdf/README.md').find(({ language }) => language === 'ts')!;
  const typed = `import { openPdf, type Pdf } from '@pages/pdf';
    export const open: (bytes: ArrayBuffer) => Promise<Pdf> = openPdf;
    // @ts-expect-error
    void openPdf('book.pdf');`;
  const blob = `import type { WriteResult } from '@pages/pdf';
    export const blobOf = ({ bytes }: WriteResult) => new Blob([bytes]);`;
  const project = projectWith({
    'readme.mjs': toProgram(body),
    'a.mts': typed,
    'a.cts': typed,
    'blob.mts': blob,
  });
  cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
  expect(run(project, process.execPath, 'readme.mjs')).toBe(prints);
  const check = (files: string[], options = {}) =>
    typeErrors(
      files.map((file) => join(project, file)),
      { module: ts.ModuleKind.NodeNext, types: [], ...options },
    );
  expect([...check(['a.mts', 'a.cts'], { lib: ['lib.es2022.d.ts'] }), ...check(['blob.mts'])]).toEqual([]);
});

it("extracts from an AES-256 file in a browser's worker, under a strict policy", async () => {
  const project = projectWith(
    {
      'worker.js': `import { openPdf } from '@pages/pdf';
        onmessage = ({ data }) => (${EXTRACT})(openPdf, data).catch(String).then(postMessage);`,
      'index.html': '<!doctype html><title>Worker</title>',
    },
    'esbuild@0.28.2',
  );
  run(project, 'npx', 'esbuild', 'worker.js', '--bundle', '--format=esm', '--outfile=bundle.js');
  const site = await serve(project, { 'content-security-policy': `default-src 'none'; worker-src 'self'` });
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    site.close();
  });
  const page = await browser.newPage();
  await page.goto(site.address);
  const answer = await page.evaluate(
    (bytes) =>
      new Promise((resolve) => {
        const worker = new Worker('bundle.js', { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => resolve(message);
        worker.postMessage(Uint8Array.from(bytes).buffer);
      }),
    [...readFileSync(LOCKED)],
  );
  expect(answer).toBe(EXTRACTED);
});
