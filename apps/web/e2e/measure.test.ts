import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually, violations, visit } from './support.js';

const ROOT = join(import.meta.dirname, '../../..');
const GAUGE_BLOCKS = join(ROOT, 'examples/gauge-blocks.csv');
const CALIBRATED = join(ROOT, 'packages/measure/test/cases/gauge-blocks-calibrated.csv');

async function visitMeasure(options?: BrowserContextOptions) {
  const app = await visit('#view=measure', options);
  const { page } = app;
  await page.getByText('Yes, in 4 pours').waitFor();
  return {
    ...app,
    openTable: (path: string) => page.locator('.table-loader input').setInputFiles(path),
    expectCount: (text: string) => eventually(() => page.locator('#cup-count').textContent()).toBe(text),
    aimAt: async (target: string) => {
      await page.getByLabel('Target high').fill('');
      await page.getByLabel('Target low').fill(target);
    },
    paste: async (label: string, text: string) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.getByLabel(label).press('ControlOrMeta+V');
    },
    drop: (name: string, text: string) =>
      page.evaluate(
        ([fileName, content]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([content], fileName));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
        },
        [name, text] as const,
      ),
  };
}

it('opens a table, counts its cups, and keeps them in the link', async () => {
  const { page, requests, openTable, expectCount, aimAt } = await visitMeasure();
  expect(requests.filter((url) => url.includes('load-table'))).toEqual([]);
  await openTable(GAUGE_BLOCKS);
  await expectCount('87 cups');
  await aimAt('87,3570');
  await page.reload();
  await page.getByText('1 × 1.007 mm').waitFor();
  await expectCount('87 cups');
});

it('takes a dropped table, shows its amounts as written, and can undo it', async () => {
  const { page, button, drop, expectCount, aimAt } = await visitMeasure();
  await drop('<b>.csv', readFileSync(join(ROOT, 'examples/baking.csv'), 'utf8'));
  await page.getByText('<b>.csv gave 6 cups').waitFor();
  await aimAt('⅔ cup');
  await page.getByText('1/3 cup each').waitFor();
  await button('Undo').click();
  await expectCount('3 cups');
});

it('spreads pasted rows over the cells, and leaves one value to its field', async () => {
  const { page, paste, expectCount } = await visitMeasure();
  await paste('Name of cup 3', 'Pot\t1000\t1050\r\nPan\t2100\t2200\r\n');
  await expectCount('4 cups');
  await page.getByText('1 × Pan').waitFor();
  await paste('Stock of cup 4', '0\n');
  await page.getByText('1 × Pot').waitFor();
  await paste('Low of cup 1', 'Cup\tVolume\nsmall\t700 ml');
  await expectCount('1 cup');
  await page.getByText('3 × small').waitFor();
});

it('keeps the cups when a table is bad, and asks before it leaves out what may be the stock', async () => {
  const { page, button, drop, expectCount } = await visitMeasure();
  await drop('a.csv', 'name,size\na,x');
  expect(await page.getByRole('alert').textContent()).toContain('a.csv, row 2, column 2 (size)');
  await drop('b.csv', 'name,size,stok\na,700,1');
  await page.getByText('may be the stock').waitFor();
  await expectCount('3 cups');
  await button('Open it anyway').click();
  await expectCount('1 cup');
  expect(await page.locator(':focus').textContent()).toBe('Open a table');
});

it.each([
  ['light', 1280],
  ['dark', 360],
] as const)('says when the misses are only the best found: %s, %i px', async (colorScheme, width) => {
  const { page, openTable, expectCount, aimAt } = await visitMeasure({
    colorScheme,
    viewport: { width, height: 900 },
  });
  await openTable(CALIBRATED);
  await expectCount('112 cups');
  await aimAt('142.612±0.0002');
  await page.locator('.answer[aria-busy=false]').getByText('The no is certain').waitFor();
  expect(await page.locator('.plan h3').allTextContents()).toEqual(['Best found below', 'Best found above']);
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
});
