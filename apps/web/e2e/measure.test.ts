import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually, inSight, PHONE, violations, visit } from './support.js';

const ROOT = join(import.meta.dirname, '../../..');
const GAUGE_BLOCKS = join(ROOT, 'examples/gauge-blocks.csv');
const CALIBRATED = join(ROOT, 'packages/measure/test/cases/gauge-blocks-calibrated.csv');

async function visitMeasure(options?: BrowserContextOptions) {
  const app = await visit('#view=measure', options);
  const { page } = app;
  await page.getByText('Yes, in 4 pours').waitFor();
  const target = page.getByLabel('Target', { exact: true });
  return {
    ...app,
    openTable: (path: string) => page.locator('.table-loader input').setInputFiles(path),
    expectCount: (text: string) => eventually(() => page.locator('#cup-count').textContent()).toBe(text),
    target,
    aimAt: (text: string) => target.fill(text),
    paste: async (label: string, text: string) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.getByLabel(label, { exact: true }).press('ControlOrMeta+V');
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
  await aimAt('41.125 mm');
  await page.getByText('41.125 mm, in 4 pours').waitFor();
});

it('takes a dropped table, shows its amounts as written, and can undo it', async () => {
  const { page, button, drop, expectCount, aimAt } = await visitMeasure();
  await drop('<b>.csv', readFileSync(join(ROOT, 'examples/baking.csv'), 'utf8'));
  await page.getByText('<b>.csv gave 6 cups').waitFor();
  await aimAt('⅔ cup');
  await page.getByText('1/3 cup each').waitFor();
  await button('Undo').click();
  await button('Undo').click();
  await expectCount('3 cups');
  expect(await page.getByText('gave 6 cups').count()).toBe(0);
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

it('keeps the cups when a file is no table, and asks before it leaves out what may be the stock', async () => {
  const { page, button, drop, expectCount } = await visitMeasure();
  await drop('a.csv', 'name,colour\na,x');
  expect(await page.getByRole('alert').textContent()).toContain('a.csv has no header row');
  await drop('b.csv', 'name,size,stok\na,700,1');
  await page.getByText('may be the stock').waitFor();
  await expectCount('3 cups');
  await button('Open it anyway').click();
  await expectCount('1 cup');
  expect(await page.locator(':focus').textContent()).toBe('Open a table');
});

it('offers a choice of encodings for a file that is not UTF-8', async () => {
  const { page, button, expectCount } = await visitMeasure(PHONE);
  const open = (bytes: string) =>
    page
      .locator('.table-loader input')
      .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(bytes, 'latin1') });
  const names = () => page.getByLabel('Name of cup 1').inputValue();
  await open('name;size\nb\xe9quer;700\x96710');
  await page.getByText('a.csv is not UTF-8 text').waitFor();
  await expectCount('3 cups');
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  await button('Open').tap();
  await page.getByText('3 × béquer').waitFor();

  await open('name;size\n\x94\x74;700');
  await page.getByLabel('Encoding').selectOption('shift_jis');
  await button('Open').tap();
  await eventually(names).toBe('杯');
});

it.each([{}, PHONE])(
  'loads a table with bad cells, marks them, and goes to the first: %j',
  async (options) => {
    const { page, drop, button, focused, expectCount } = await visitMeasure(options);
    const sizes = Array.from({ length: 60 }, (_, i) => ({ 44: '#N/A', 50: '25O' })[i] ?? `${100 + i}`);
    await drop('a.csv', ['size', ...sizes].join('\n'));
    await expectCount('60 cups');
    const [first, second] = [page.getByLabel('Low of cup 45'), page.getByLabel('Low of cup 51')];
    await focused(first);
    await inSight(first);
    await inSight(page.getByText('Cup 45: "#N/A" is not a number'));
    await page.getByText('a.csv, row 46, column 1').waitFor();
    expect(await page.locator('[aria-invalid=true]').count()).toBe(2);
    expect(await violations(page)).toEqual([]);
    await page.getByText('gave 60 cups, with 2 to mend.').waitFor();
    await first.fill('1000');
    await page.getByText('gave 60 cups, with 1 to mend.').waitFor();
    expect(await page.getByText('a.csv, row').allTextContents()).toEqual([expect.stringContaining('row 52')]);
    await button('Go to it').click();
    await focused(second);
    await second.fill('1100');
    await page.getByText('Yes, in 2 pours').waitFor();
    await page.getByText('a.csv gave 60 cups.').waitFor();
    await page.getByLabel('Low of cup 1', { exact: true }).fill('x');
    await page.getByText('Cup 1: "x"').waitFor();
    expect(await page.getByText(/a.csv, row|to mend/).count()).toBe(0);
  },
);

it('does not let a sum in as a cup beside a wrong cell', async () => {
  const { page, drop, button, aimAt } = await visitMeasure();
  await aimAt('40');
  await drop('a.csv', 'name,size\na,10\nb,2S\nc,5\nSumme,40');
  await page.getByText('row 5 looks like a total').waitFor();
  await page.getByLabel('Low of cup 2').fill('25');
  await page.getByText('Cup 4: "40 ?" is in doubt').waitFor();
  await button('Remove cup 4').click();
  await page.getByText('Yes, in 3 pours').waitFor();
});

it('drops a refusal or a question once the cups have changed', async () => {
  const { page, drop, button } = await visitMeasure();
  await drop('a.csv', 'name,colour\na,x');
  await page.getByRole('alert').waitFor();
  await button('Baking').click();
  await page.getByRole('alert').waitFor({ state: 'detached' });
  await drop('b.csv', 'name,size,on shelf\na,700,2 boxes');
  await page.getByText('may be the stock').waitFor();
  await button('Undo').click();
  await page.getByRole('alert').waitFor({ state: 'detached' });
});

it('asks before it takes pasted amounts as names', async () => {
  const { page, paste, button, aimAt } = await visitMeasure();
  await aimAt('360');
  await paste('Name of cup 1', '1/2 cup\t120\n1 cup\t240');
  await button('Open it anyway').click();
  await page.getByText('1 × 1/2 cup').waitFor();
});

it('marks a spoiled low among pasted rows, and gives no answer', async () => {
  const { page, paste, focused } = await visitMeasure();
  await paste('Name of cup 1', '100\t110\n#N/A\t260\n400\t410');
  await focused(page.getByLabel('Low of cup 2'));
  await page.getByText('Cup 2, low: "#N/A"').waitFor();
  expect(await page.getByText('Yes, in').count()).toBe(0);
});

it('leaves the cups alone when cells are pasted into the target', async () => {
  const { page, paste, target } = await visitMeasure();
  await paste('Target', '400\t420\r\n');
  await page.getByText('2 × Small cup').waitFor();
  await paste('Target', 'name\tsize\na\t5');
  await page.getByText('The target takes one amount').waitFor();
  expect([await target.inputValue(), await page.locator('#cup-count').textContent()]).toEqual([
    '400-420',
    '3 cups',
  ]);
});

it('undoes an example, a removed row and Clear, also after a look at the other view', async () => {
  const { page, button, press, target, expectCount } = await visitMeasure();
  await page.getByLabel('Name of cup 2').fill('Mine');
  await button('Remove cup 2').click();
  await button('Baking').click();
  await button('Clear').click();
  await page.getByText('Add a cup.').waitFor();
  expect(await target.inputValue()).toBe('');
  await button('Select').click();
  await button('Measure').click();
  await button('Undo').click();
  await expectCount('4 cups');
  await target.focus();
  await press('Control+z');
  await expectCount('2 cups');
  await button('Undo').click();
  await page.getByText('3 × Mine').waitFor();
  await button('Redo').click();
  await expectCount('2 cups');
});

it('shows a new row, and keeps the answer in sight on a phone', async () => {
  const { page, button, focused, aimAt } = await visitMeasure(PHONE);
  await button('Gauge blocks').tap();
  await aimAt('10');
  await inSight(page.getByText('Yes, in 1 pour.'));
  await button('Add a cup').tap();
  await focused(page.getByLabel('Name of cup 88'));
  await inSight(page.getByLabel('Name of cup 88'));
  await inSight(page.getByText('10 mm × 1'));
  await button('Details').tap();
  await inSight(page.getByText('Fewest pours'));
});

it('says that it is searching, in place of the last answer', async () => {
  const { page, aimAt } = await visitMeasure();
  // No question reaches the solver until the test lets it.
  await page.evaluate(`{
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (...args) { released.then(() => post.apply(this, args)); };
  }`);
  await aimAt('200-210');
  await page.getByText('Searching…').waitFor();
  expect(await page.getByText('Yes, in').count()).toBe(0);
  await page.evaluate('release()');
  await page.getByText('Yes, in 1 pour.').waitFor();
});

it('ends a search that is abandoned, and answers the next question', async () => {
  const { page, aimAt } = await visitMeasure();
  const [solver] = page.workers().filter((worker) => worker.url().includes('solver'));
  // As a search that never ends, this worker answers no more.
  await solver!.evaluate('self.postMessage = () => {}');
  await aimAt('200-210');
  await page.getByText('Searching…').waitFor();
  await aimAt('400-420');
  await page.getByText('Yes, in 2 pours.').waitFor();
  await eventually(() => Promise.resolve(page.workers().includes(solver!))).toBe(false);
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
