// Drives the built app in Chromium, served from a folder below the root to prove that its paths are relative.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPdf } from '@pages/pdf';
import { numberedPdf, samplePdf } from '@pages/pdf/sample';
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../../tests/browser.js';

const LOCKED = readFileSync(join(import.meta.dirname, '../../../packages/pdf/test/files/canary-rc4-pw.pdf'));
const server = await preview({
  root: join(import.meta.dirname, '..'),
  base: '/demo/',
  preview: { host: '127.0.0.1', port: 0 },
  logLevel: 'silent',
});
const address = server.resolvedUrls!.local[0]!;
const browser = await launchChromium();

afterAll(async () => {
  await browser.close();
  await server.close();
});

const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000 });

/** Opens the app. The test fails if the page throws, or asks for anything but its own files. */
async function visit(hash = '', options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const page = await context.newPage();
  const [problems, requests]: [string[], string[]] = [[], []];
  page.on('pageerror', ({ message }) => problems.push(message));
  context.on('request', (request) => requests.push(request.url()));
  context.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  onTestFinished(async () => {
    await context.close();
    expect([
      problems,
      requests.filter((url) => !url.startsWith(address) && !url.startsWith('blob:')),
    ]).toEqual([[], []]);
  });
  await page.goto(address + hash);
  const field = page.getByLabel('Pages', { exact: true });
  return {
    page,
    field,
    requests,
    cell: (number: number) => page.locator(`#page-${number}`),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    choose: (name: string, bytes: Uint8Array) =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'application/pdf', buffer: Buffer.from(bytes) }),
    expectSpec: (spec: string) => eventually(() => field.inputValue()).toBe(spec),
  };
}

async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  return { name: file.suggestedFilename(), pdf: await openPdf(readFileSync(await file.path())) };
}

async function violations(page: Page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => (globalThis as unknown as { axe: typeof axe }).axe.run());
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`);
}

it('opens on the sample, and loads the PDF code only for a download', async () => {
  const { page, cell, requests } = await visit();
  await eventually(() => cell(10).locator('.spoken').textContent()).toBe(
    'Page 10, labelled A-1, output place 5',
  );
  expect(requests.filter((url) => /pdf|thumbnails/.test(url))).toEqual([]);
  expect((await download(page)).pdf.labels).toEqual(['ii', 'iii', 'iv', '3', 'A-1', 'A-2', 'A-3']);
});

it('underlines a typo, announces it, and repairs it', async () => {
  const { page, field, cell, button, expectSpec } = await visit();
  await field.fill('1, evn');
  expect(await page.locator('mark.error').textContent()).toBe('evn');
  expect(await page.locator('[aria-live] .error').textContent()).toContain('Did you mean "even"?');
  expect([await field.getAttribute('aria-invalid'), await button('Download').isDisabled()]).toEqual([
    'true',
    true,
  ]);
  // The grid must not rewrite text that it could not read.
  await cell(5).click();
  await button('Change to even').click();
  await expectSpec('1, even');
  expect(await page.locator('mark').count()).toBe(0);
});

it('waits for the end of a composition', async () => {
  const { page, field, expectSpec } = await visit('#spec=');
  await field.focus();
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: '２ーk', selectionStart: 3, selectionEnd: 3 });
  await expectSpec('２ーk');
  expect(await page.locator('#spec-messages').textContent()).toContain('No pages are given');
  await input.send('Input.insertText', { text: '２ー４' });
  await eventually(() => page.getByRole('option', { selected: true }).count()).toBe(3);
});

it('rewrites the spec by click, shift-click and keyboard', async () => {
  const { page, cell, expectSpec } = await visit('#spec=1-3');
  await cell(2).click();
  await expectSpec('1, 3');
  await cell(6).click();
  await cell(8).click({ modifiers: ['Shift'] });
  await expectSpec('1, 3, 6-8');
  for (const key of ['Home', 'Space', 'End', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  await expectSpec('3, 6-8, 11-12');
});

it('spells the selection for each tool, or says why not', async () => {
  const { page, button } = await visit('#spec=3,1');
  await button('Copy for pdftk').click();
  await page.getByText('Copied for pdftk').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('3 1');
  expect(await page.getByText('takes each page once').count()).toBe(4);
});

it('opens a dropped PDF, draws it, and downloads the selected pages', async () => {
  const { page, field, cell } = await visit();
  const name = '<img src=x>.pdf';
  await page.evaluate(
    ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, [...samplePdf()]] as const,
  );
  await page.getByRole('heading', { name }).waitFor();
  const colours = (canvas: HTMLCanvasElement) =>
    canvas.width > 0
      ? new Set(canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data).size
      : 0;
  await eventually(() => cell(1).locator('canvas').evaluate(colours)).toBeGreaterThan(10);
  await field.fill('last, ii, ii');
  expect((await download(page)).pdf.labels).toEqual(['A-3', 'ii', 'ii']);
  // The link has no file, but still has its labels.
  await page.reload();
  await eventually(() => cell(2).locator('.spoken').textContent()).toBe(
    'Page 2, labelled ii, output place 2, 3',
  );
});

it('asks for a password, and keeps the file and the spec when the next file is bad', async () => {
  const { page, choose, expectSpec } = await visit('#spec=2-1');
  await choose('locked.pdf', LOCKED);
  await page.getByLabel('Password').fill('no');
  await page.keyboard.press('Enter');
  await page.getByText('That password is wrong').waitFor();
  expect(await violations(page)).toEqual([]);
  await page.getByLabel('Password').fill('pw');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'locked.pdf', exact: true }).waitFor();
  await choose('notes.pdf', Buffer.from('not a PDF'));
  expect(await page.getByRole('alert').textContent()).toContain(
    'Could not open notes.pdf: the file is not a PDF',
  );
  await expectSpec('2-1');
  expect(await download(page)).toMatchObject({ name: 'locked-pages.pdf', pdf: { pageCount: 2 } });
  await page.getByText('has no password').waitFor();
});

it('solves cup problems, and a link brings back the whole view', async () => {
  const { page, field, button, expectSpec } = await visit();
  await page.getByLabel('Page count').fill('40');
  await field.fill('last 3');
  await button('Measure').click();
  await page.getByText('Yes, in 4 pours').waitFor();
  await button('Gauge blocks').click();
  await page.getByText('1 × 1.007 mm').waitFor();
  await button('Kitchen').click();
  await button('Remove cup 3').press('Enter');
  await eventually(() => page.locator(':focus').textContent()).toBe('Add a cup');
  await page.getByLabel('Name of cup 1').fill('<b>scoop</b>');
  await page.getByLabel('Target low').fill('300');
  await page.getByLabel('Target high').fill('310');
  await page.reload();
  await page.getByText('2 × <b>scoop</b>').waitFor();
  expect(await page.locator('.plan h3').allTextContents()).toEqual(['Nearest below', 'Nearest above']);
  await button('Select').click();
  await expectSpec('last 3');
  expect(await page.getByLabel('Page count').inputValue()).toBe('40');
});

it.each([5000, 999_999])('keeps the DOM small with %i pages, to the last of them', async (pageCount) => {
  const { page, field, cell, choose, expectSpec } = await visit('#count=999999');
  if (pageCount === 5000) {
    await choose('long.pdf', numberedPdf(pageCount));
    await cell(1).locator('canvas').waitFor({ state: 'attached' });
  }
  await field.fill('even');
  await page.getByRole('listbox').focus();
  await page.keyboard.press('End');
  await cell(pageCount).click();
  await expectSpec(pageCount === 5000 ? '2-4998 even' : '2-999998 even, 999999');
  expect(await page.locator('*').count()).toBeLessThan(600);
});

describe.each(['light', 'dark'] as const)('in the %s theme', (colorScheme) => {
  it.each([360, 1280])('fits %i px and passes axe', async (width) => {
    const { page, field, button } = await visit('', { colorScheme, viewport: { width, height: 800 } });
    const check = async (ready: string) => {
      await page.getByText(ready).first().waitFor();
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await check('ghostscript');
    await field.fill('last-1, evn');
    await check('Change to');
    await button('Measure').click();
    await check('Fewest pours');
  });
});
