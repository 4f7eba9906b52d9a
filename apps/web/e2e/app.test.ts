import { numberedPdf } from '@pages/samples';
import { describe, expect, it } from 'vitest';
import { download, eventually, violations, visit } from './support.js';

it('underlines a typo, announces it, and repairs it', async () => {
  const { page, field, cell, button, expectSpec } = await visit();
  await field.fill('1, evn');
  expect(await page.locator('mark').textContent()).toBe('evn');
  expect(await page.locator('[aria-live] [part~=error]').textContent()).toContain('Did you mean "even"?');
  expect([await field.getAttribute('aria-invalid'), await button('Download').isDisabled()]).toEqual([
    'true',
    true,
  ]);
  // The grid must not rewrite text that it could not read.
  await cell(5).click();
  await button('even').click();
  await expectSpec('1, even');
  expect(await page.locator('mark').count()).toBe(0);
});

it('spells the selection for each tool when asked, or says why not', async () => {
  const { page, button } = await visit('#spec=3,1');
  expect(await page.getByText('pdftk').count()).toBe(0);
  await button('Other tools').click();
  await button('Copy for pdftk').click();
  await page.getByText('Copied for pdftk').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('3 1');
  expect(await page.getByText('takes each page once').count()).toBe(4);
});

it('downloads and spells a backward range that it wrote itself', async () => {
  const { page, cell, open, button, expectSpec } = await visit('#spec=2-1');
  await open('forty.pdf', numberedPdf(40));
  await cell(17).click();
  await cell(8).click({ modifiers: ['Shift'] });
  await expectSpec('2-1, #17-#8');
  expect((await download(page)).pdf.pageCount).toBe(12);
  await button('Other tools').click();
  await page.getByText('2-1 17-8', { exact: true }).waitFor();
});

it('moves the focus into Other tools, and closes it on Escape', async () => {
  const { page, field, button, press, focused } = await visit();
  const panel = page.getByRole('region', { name: 'In other tools' });
  await button('Other tools').press('Enter');
  await focused(panel);
  await press('Escape');
  await panel.waitFor({ state: 'detached' });
  await focused(button('Other tools'));
  await press('Enter');
  await focused(panel);
  await field.press('Escape');
  await panel.waitFor({ state: 'detached' });
  await focused(field);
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
  await page.getByLabel('Target', { exact: true }).fill('300-310');
  await page.reload();
  await page.getByText('2 × <b>scoop</b>').waitFor();
  expect(await page.locator('.plan h3').allTextContents()).toEqual(['Nearest below', 'Nearest above']);
  await button('Select').click();
  await expectSpec('last 3');
  expect(await page.getByLabel('Page count').inputValue()).toBe('40');
});

describe.each(['light', 'dark'] as const)('in the %s theme', (colorScheme) => {
  it.each([360, 1280])('fits %i px and passes axe', async (width) => {
    const { page, field, button } = await visit('', { colorScheme, viewport: { width, height: 800 } });
    const check = async (ready: string) => {
      await page.getByText(ready).first().waitFor();
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await check('7 pages');
    await button('Preview').click();
    await check('Page 2 (ii)');
    await button('Close the preview').click();
    await button(/^Result/).click();
    await button('Other tools').click();
    await check('ghostscript');
    await field.fill('last-1, evn');
    await check('"evn"');
    await button('Measure').click();
    await check('Fewest pours');
  });
});
