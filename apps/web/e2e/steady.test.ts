// Nothing moves under the pointer, and nothing loses its place.

import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { eventually, inSight, PHONE, visit } from './support.js';

const NARROW = { ...PHONE, viewport: { width: 390, height: 844 } };

/** Taps where the target was at first, as a finger does. */
async function tapper(target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return () => target.page().touchscreen.tap(x + width / 2, y + height / 2);
}

it('keeps Move later and Undo under the finger while the spec grows and a message comes and goes', async () => {
  const { field, button, expectSpec } = await visit('#spec=last-1+evn&count=400', NARROW);
  await field.fill('101-110, 201-210');
  await button(/^Result/).tap();
  const [later, undo] = [await tapper(button('Move later')), await tapper(button('Undo'))];
  for (let i = 0; i < 5; i++) await later();
  await expectSpec('102-106, 101, 107-110, 201-210');
  const before = await button('Undo').boundingBox();
  for (let i = 0; i < 6; i++) await undo();
  await expectSpec('last-1 evn');
  expect(await button('Undo').boundingBox()).toEqual(before);
});

it('keeps the pages still while taps on them lengthen the spec, which shows whole once it is tapped', async () => {
  const { page, field, cell, expectSpec } = await visit('#spec=101-110, 201-210&count=400', NARROW);
  const before = await cell(103).boundingBox();
  for (const tap of [await tapper(cell(102)), await tapper(cell(104))]) await tap();
  await expectSpec('101, 103, 105-110, 201-210');
  expect(await cell(103).boundingBox()).toEqual(before);
  const box = page.locator('[part~=field]');
  await box.tap();
  await eventually(() => box.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
  expect(await field.inputValue()).toBe('101, 103, 105-110, 201-210');
});

it('keeps the toolbar still while the count of the result changes', async () => {
  const { button, expectSpec } = await visit('#count=15000');
  const before = await button('Invert').boundingBox();
  await button('Invert').click();
  await expectSpec('');
  expect(await button('Invert').boundingBox()).toEqual(before);
});

it.each([
  ['#show-result', '[aria-label=Result], .nothing'],
  ['.cell.active .magnifier', 'dialog'],
])('takes a click on %s that brings up the messages', async (selector, outcome) => {
  const { page, field, press } = await visit('#spec=1&count=40');
  // With the clock stopped, the messages wait for the field to be left.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await field.clear();
  await page.keyboard.type('1, 21-5, 31-5, 0-3, evn');
  await page.locator(selector).click({ delay: 50 });
  await page.clock.resume();
  await page.locator(outcome).waitFor();
  await press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  await inSight(page.locator('pages-input'));
  expect(await page.locator('.entry').evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

it('keeps each grid where it was scrolled to, through a look at the other and at Measure', async () => {
  const { page, cell, button } = await visit('#count=400');
  const grid = page.getByRole('listbox');
  const scrolled = () => grid.evaluate((it) => it.scrollTop);
  const scroll = async (top: number) => {
    await grid.evaluate((it, to) => it.scrollTo(0, to), top);
    await cell(1).waitFor({ state: 'detached' });
  };
  await scroll(5030);
  await button(/^Result/).click();
  await scroll(2010);
  await button(/^Document/).click();
  await eventually(scrolled).toBe(5030);
  await button('Measure').click();
  await button('Select').click();
  await eventually(scrolled).toBe(5030);
  await button(/^Result/).click();
  await eventually(scrolled).toBe(2010);
});

it("shows the preview's whole title on a phone", async () => {
  const labels = JSON.stringify(['Appendix B, table 12', '2']);
  const { page, button } = await visit(`#spec=1&count=2&labels=${labels}`, NARROW);
  await button('Preview').tap();
  const title = page.getByRole('heading', { name: 'Page 1 (Appendix B, table 12)' });
  expect(await title.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await inSight(button('Close the preview'));
});
