import { closeSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { openPdf } from '@pages/pdf';
import { numberedPdf, scanPdf } from '@pages/samples';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tests/command.js';
import { download, eventually, LOCKED, PHONE, pictureIn, read, violations, visit } from './support.js';

const [ATTACHED, CUT] = [read('files/x-excerpt-leaks.pdf'), read('files/x-cut-images.pdf')];

/** Presses Download, and gives what the dialog says and offers. */
async function ask(page: Page) {
  await page.locator('.entry .primary').click();
  const dialog = page.getByRole('dialog', { name: 'Before you download' });
  await dialog.waitFor();
  return {
    said: (await dialog.locator('p').allTextContents()).join(' '),
    offers: await dialog.locator('label, .notice button').allTextContents(),
    isBarred: await dialog.getByRole('button', { name: 'Download' }).isDisabled(),
  };
}

function downloadsOf(page: Page) {
  const names: string[] = [];
  page.on('download', (file) => names.push(file.suggestedFilename()));
  return names;
}

it('downloads on Enter in the field, unless the spec has a mistake', async () => {
  const { page, field, press } = await visit();
  const saved = page.waitForEvent('download');
  await field.fill('1, evn');
  await press('Enter');
  await field.fill('2-3');
  await press('Enter');
  expect((await openPdf(readFileSync(await (await saved).path()))).labels).toEqual(['ii', 'iii']);
});

it('saves once for a double click', async () => {
  const { page, field, button } = await visit('#spec=1');
  await download(page);
  const names: string[] = [];
  page.on('download', (file) => names.push(file.suggestedFilename()));
  await field.fill('2');
  await button('Download').hover();
  // The second click comes after the file is saved.
  await Promise.all([page.waitForEvent('download'), page.mouse.down().then(() => page.mouse.up())]);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await field.fill('1-3');
  expect((await download(page)).pdf.pageCount).toBe(3);
  expect(names).toHaveLength(2);
});

describe('before the download', () => {
  it('says that the password stays, and removes it only when asked, each time', async () => {
    const { page, choose, opened, press } = await visit('#spec=1-');
    await choose('locked.pdf', LOCKED);
    await page.getByLabel('Password').fill('pw');
    await press('Enter');
    await opened('locked.pdf');
    expect(await ask(page)).toMatchObject({
      offers: ['Remove the passwords and restrictions'],
      isBarred: false,
    });
    await page.getByLabel('Remove the passwords').check();
    expect((await download(page)).pdf.isEncrypted).toBe(false);
    await ask(page);
    await expect(openPdf((await download(page, 'pw')).bytes)).rejects.toMatchObject({
      code: 'password-needed',
    });
  });

  it('names the attachments that an excerpt leaves out, and asks nothing about the whole file', async () => {
    const { page, field, open, button, focused } = await visit('#spec=2', PHONE);
    const names = downloadsOf(page);
    const attachments = (await openPdf(ATTACHED)).attachments();
    await open('report.pdf', ATTACHED);
    const { said, offers } = await ask(page);
    expect([said.includes(attachments[0]!.name), offers]).toEqual([true, ['Keep the attachments']]);
    expect(await violations(page)).toEqual([]);
    await button('Cancel').click();
    await focused(button('Download'));
    await ask(page);
    expect((await download(page)).pdf.attachments()).toEqual([]);
    await ask(page);
    await page.getByLabel('Keep the attachments').check();
    expect((await download(page)).pdf.attachments()).toEqual(attachments);
    await field.fill('all');
    expect((await download(page)).pdf.attachments()).toEqual(attachments);
    expect(names).toHaveLength(3);
  });

  it('names the damaged pages, and downloads them only when asked', async () => {
    const { page, field, open } = await visit('#spec=4,2-3');
    await open('cut.pdf', CUT);
    expect(await ask(page)).toEqual({
      said: expect.stringMatching(/damaged.*pages 3-4/) as string,
      offers: ['Download the damaged pages as they are'],
      isBarred: true,
    });
    await page.getByLabel('Download the damaged').check();
    expect((await download(page)).pdf.pageCount).toBe(3);
    await field.fill('1-2');
    expect(await ask(page)).toEqual({
      said: expect.stringContaining('cut off') as string,
      offers: [],
      isBarred: false,
    });
    expect((await download(page)).pdf.pageCount).toBe(2);
  });

  it('takes a password for locked attachments, and then keeps them', async () => {
    const { page, open, button, expectSpec } = await visit('#spec=1-');
    await open('files.pdf', read('files/locked-attachment.pdf'));
    expect(await ask(page)).toMatchObject({
      offers: expect.arrayContaining(['Give the password']) as string[],
      isBarred: true,
    });
    await button('Give the password').click();
    for (const password of ['no', 'pw']) {
      await page.getByRole('dialog', { name: 'files.pdf has locked attachments' }).waitFor();
      await page.getByLabel('Password').fill(password);
      await page.keyboard.press('Enter');
      await page
        .getByText(password === 'no' ? 'That password is wrong' : 'attachments are unlocked')
        .waitFor();
    }
    await expectSpec('1-');
    await ask(page);
    expect((await download(page, 'pw')).pdf.attachmentBytes()).toBeGreaterThan(0);
  });
});

describe('a slow download, when another file is opened', () => {
  /** Keeps the page's next order from its worker, until the function that this gives is called. */
  async function slowDown(page: Page) {
    const gate = await page.evaluateHandle(() => {
      const held: (() => void)[] = [];
      const post = Reflect.get(Worker.prototype, 'postMessage') as (...args: unknown[]) => void;
      Worker.prototype.postMessage = function (...args: [{ path?: string[] }]) {
        if (held.length === 0 && args[0].path?.[0] === 'write') held.push(() => post.apply(this, args));
        else post.apply(this, args);
      };
      return held;
    });
    return () => gate.evaluate((held) => held[0]!());
  }

  it.each([
    ['is saved under its own name', numberedPdf(3), ['next-pages.pdf', 'slow-pages.pdf'], []],
    [
      'tells of its concerns under its own name',
      CUT,
      ['next-pages.pdf'],
      [expect.stringContaining('from slow.pdf')],
    ],
  ])('holds nothing up, and %s', async (_, bytes, saved, notices) => {
    const { page, open, button } = await visit('#spec=1');
    const names = downloadsOf(page);
    await open('slow.pdf', bytes);
    const release = await slowDown(page);
    await button('Download').click();
    await page.locator('.spinner').waitFor();
    await open('next.pdf', numberedPdf(2));
    await download(page);
    await release();
    await eventually(async () => [names, await page.locator('.notice').allTextContents()]).toEqual([
      saved,
      notices,
    ]);
    expect(await page.locator('dialog, .spinner').count()).toBe(0);
  });
});

describe('a file on disk', () => {
  async function openFromDisk(write: (path: string) => void) {
    const app = await visit('#spec=3-1');
    const path = join(scratch(), 'disk.pdf');
    write(path);
    await app.page.locator('input[type=file]').setInputFiles(path);
    await app.opened('disk.pdf');
    return { ...app, path };
  }

  it.each([
    ['changed', (path: string) => writeFileSync(path, numberedPdf(8))],
    ['deleted', (path: string) => rmSync(path)],
  ])('gives a message and no download once it is %s', async (_, change) => {
    const { page, path, button } = await openFromDisk((to) => writeFileSync(to, numberedPdf(9)));
    const names = downloadsOf(page);
    change(path);
    await button('Download').click();
    await page.getByText(/Could not download from disk.pdf: .*changed, moved or deleted/).waitFor();
    expect(names).toEqual([]);
  });

  it.each([
    // pdf.js starts on this one, and soon holds too much of it.
    [950, 1_000_000],
    // More than 4 GiB.
    [1100, 4_000_000],
  ])('is drawn and cut with %i images of %i bytes', async (pageCount, imageBytes) => {
    const { page, field, cell } = await openFromDisk((path) => {
      // Only what is not zero is written, so the file takes little disk.
      const descriptor = openSync(path, 'w');
      for (const { offset, bytes } of scanPdf(pageCount, imageBytes).islands)
        writeSync(descriptor, bytes, 0, bytes.length, offset);
      closeSync(descriptor);
    });
    await field.fill(`${pageCount - 2}-`);
    expect(await pictureIn(cell(pageCount))).not.toBe(await pictureIn(cell(pageCount - 1)));
    const { bytes, pdf } = await download(page);
    expect([pdf.pageCount, bytes.includes(`image ${pageCount}>`)]).toEqual([3, true]);
  });
});
