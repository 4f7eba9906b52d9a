// Drives the built app in Chromium, served from a folder below the root to prove that its paths are relative.

import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPdf } from '@pages/pdf';
import axe from 'axe-core';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../tests/browser.js';
import { PATIENCE, serve, violationsOf } from '../../../tests/site.js';

const site = await serve(join(import.meta.dirname, '../dist'), {}, '/demo/');
const browser = await launchChromium();

afterAll(async () => {
  await browser.close();
  site.close();
});

export const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: PATIENCE });

export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } };

/** Waits until an element is on the screen, with nothing over its middle. */
export function inSight(target: Locator) {
  const isOnTop = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  return eventually(() => target.evaluate(isOnTop)).toBe(true);
}

/** Holds back the requests that match, until the function that it gives is called. */
export async function holdBack(page: Page, url: string | RegExp) {
  const gate = new EventEmitter();
  const released = once(gate, 'open');
  await page.context().route(url, (route) => released.then(() => route.continue()));
  return () => gate.emit('open');
}

export const violations = (page: Page) => violationsOf(page, axe.source);

/** Opens the app. The test fails if the page throws, or asks for anything but its own files. */
export async function visit(hash = '', options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    locale: 'en-US',
    viewport: { width: 1280, height: 900 },
    ...options,
  });
  context.setDefaultTimeout(PATIENCE);
  const page = await context.newPage();
  const [problems, requests]: [string[], string[]] = [[], []];
  page.on('pageerror', ({ message }) => problems.push(message));
  context.on('request', (request) => requests.push(request.url()));
  context.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  onTestFinished(async () => {
    await context.close();
    const foreign = requests.filter((url) => !url.startsWith(site.address) && !url.startsWith('blob:'));
    expect([problems, foreign]).toEqual([[], []]);
  });
  await page.goto(site.address + hash);
  await page.getByRole('main').waitFor();
  const field = page.getByRole('textbox', { name: 'Pages', exact: true });
  const choose = (name: string, bytes: Uint8Array) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'application/pdf', buffer: Buffer.from(bytes) });
  const opened = (name: string) => page.getByRole('heading', { name, exact: true }).waitFor();
  return {
    page,
    field,
    requests,
    choose,
    opened,
    open: (name: string, bytes: Uint8Array) => choose(name, bytes).then(() => opened(name)),
    cell: (number: number) => page.locator(`#cell-${number}`),
    button: (name: string | RegExp) => page.getByRole('button', { name, exact: true }),
    expectSpec: (spec: string) => eventually(() => field.inputValue()).toBe(spec),
    focused: (target: Locator) => eventually(() => target.evaluate((it) => it.matches(':focus'))).toBe(true),
    press: async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

/** Presses Download: the dialog's, if that is open. */
export async function download(page: Page, password?: string) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).last().click(),
  ]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, pdf: await openPdf(bytes, { password }) };
}

export const read = (path: string) => readFileSync(join(import.meta.dirname, path));
export const LOCKED = read('../../../packages/pdf/test/files/canary-rc4-pw.pdf');

/** Waits for a picture that is more than blank paper, and gives it as a data URL. */
export async function pictureIn(holder: Locator) {
  const canvas = holder.locator('canvas:not([hidden])');
  const colours = (element: HTMLCanvasElement) =>
    new Set(element.getContext('2d')!.getImageData(0, 0, element.width, element.height).data).size;
  await eventually(() => canvas.evaluate(colours)).toBeGreaterThan(10);
  return canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
}
