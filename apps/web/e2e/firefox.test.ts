import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PagesInput } from '@pages/input';
import { openPdf } from '@pages/pdf';
import { numberedPdf, samplePdf } from '@pages/samples';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tests/command.js';
import { launchFirefox } from '../../../tests/firefox.js';
import { PATIENCE, serve } from '../../../tests/site.js';

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: PATIENCE });

it('opens, reorders and downloads in Firefox, until the file changes', async () => {
  const [folder, downloads] = [scratch(), scratch()];
  writeFileSync(join(folder, 'book.pdf'), samplePdf());
  const site = await serve(join(import.meta.dirname, '../dist'));
  onTestFinished(site.close);
  const browser = await launchFirefox({
    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const problems: unknown[] = [];
  page.on('pageerror', (error) => problems.push(error));
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(site.address);
  const expectSpec = (spec: string) =>
    eventually(() => page.$eval('pages-input', (field: PagesInput) => field.value)).toBe(spec);
  const middleOf = async (selector: string) => (await page.waitForSelector(selector))!.clickablePoint();

  await (await page.waitForSelector('input[type=file]'))!.uploadFile(join(folder, 'book.pdf'));
  await expectSpec('all');
  await page.waitForSelector('#cell-1 canvas:not([hidden])');
  await page.locator('button::-p-text(None)').click();
  await page.click('#cell-1');
  await page.keyboard.down('Shift');
  await page.click('#cell-4');
  await page.keyboard.up('Shift');
  await expectSpec('1-4');

  await page.click('#show-result');
  const [from, to] = [await middleOf('.arranging #cell-1'), await middleOf('.arranging #cell-3')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  await expectSpec('2-3, 1, 4');

  await page.click('.entry .primary');
  const saved = async () => (await openPdf(readFileSync(join(downloads, 'book-pages.pdf')))).labels;
  await eventually(saved).toEqual(['ii', 'iii', 'i', 'iv']);

  writeFileSync(join(folder, 'book.pdf'), numberedPdf(900));
  await page.locator('button::-p-text(Remove)').click();
  await page.click('.entry .primary');
  await page.waitForSelector('.notice.error::-p-text(changed)');
  expect([readdirSync(downloads), problems]).toEqual([['book-pages.pdf'], []]);
});
