import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { numberedPdf } from '@pages/samples';
import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { download, eventually, PHONE, pictureIn, visit } from './support.js';

async function middleOf(target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

async function hold(page: Page, from: Locator, to: { x: number; y: number }) {
  await from.hover();
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

const shift = { modifiers: ['Shift' as const] };

describe('in the document', () => {
  it('rewrites the spec by click, shift-click and keyboard', async () => {
    const { cell, press, expectSpec } = await visit('#spec=1-3&count=12');
    await cell(2).click();
    await expectSpec('1, 3');
    await cell(6).click();
    await cell(8).click(shift);
    await expectSpec('1, 3, 6-8');
    await press('Home', 'Space', 'End', 'Shift+ArrowLeft');
    await expectSpec('3, 6-8, 11-12');
  });

  it('deselects by shift-click, and has All, None and Invert', async () => {
    const { cell, button, expectSpec } = await visit('#spec=2&count=12');
    await button('All').click();
    await cell(3).click();
    await cell(6).click(shift);
    await expectSpec('1-2, 7-12');
    await cell(5).click(shift);
    await button('Invert').click();
    await expectSpec('3-5');
    await button('None').click();
    await expectSpec('');
    expect(await button('Download').isDisabled()).toBe(true);
    await button('Invert').click();
    await expectSpec('all');
  });

  it('replaces the range from an anchor, so that it can shrink and turn round', async () => {
    const { cell, press, expectSpec } = await visit('#spec=7, 12&count=12');
    await cell(3).click();
    await cell(8).click(shift);
    await expectSpec('3-8, 12');
    await cell(5).click(shift);
    await expectSpec('3-5, 7, 12');
    await press('Shift+ArrowLeft');
    await expectSpec('3-4, 7, 12');
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await expectSpec('2-3, 7, 12');
  });

  it.each([
    ['None', '8'],
    ['Invert', '2, 4-7, 9-12'],
  ])('has no anchor after %s', async (action, spec) => {
    const { cell, button, expectSpec } = await visit('#spec=1&count=12');
    await cell(3).click();
    await button(action).click();
    await cell(8).click(shift);
    await expectSpec(spec);
  });

  it('makes a range from the page last clicked after Undo, and from the one last typed', async () => {
    const { field, cell, button, expectSpec } = await visit('#spec=1&count=12');
    await cell(3).click();
    await button('Undo').click();
    await cell(8).click(shift);
    await expectSpec('1, 3-8');
    await field.fill('1, 5');
    await cell(9).click(shift);
    await expectSpec('1, 5-9');
    await field.fill('2-11');
    await cell(4).click(shift);
    await expectSpec('5-11');
  });

  it('does not question its own ranges where pages have labels like them', async () => {
    const { page, cell } = await visit('#spec=1&count=4&labels=["1-1","1-2","1-3","2-1"]');
    for (const number of [2, 3, 4]) await cell(number).click();
    await page.getByText('1-4 · 4 pages').waitFor();
  });

  it('zooms in on a wide page after a tall one', async () => {
    const { page, open, button, press } = await visit('', { viewport: { width: 1600, height: 900 } });
    await open('mixed.pdf', readFileSync(join(import.meta.dirname, 'files/tall-and-wide.pdf')));
    await button('Preview').click();
    await press('ArrowRight');
    const canvas = page.locator('.sheet canvas');
    await eventually(() => canvas.evaluate((it: HTMLCanvasElement) => it.width / it.height)).toBeCloseTo(
      2,
      1,
    );
    await button('Zoom in').click();
    await eventually(() => canvas.boundingBox()).toMatchObject({ width: 2400, height: 1200 });
  });

  it('brings typed pages into view, keeps them there at another size, and stays put under a click', async () => {
    const { page, field, cell, open, expectSpec } = await visit();
    await open('long.pdf', numberedPdf(1500));
    await field.clear();
    await page.keyboard.type('1200-1210');
    await pictureIn(cell(1200));
    expect(await cell(1210).getAttribute('aria-selected')).toBe('true');
    const scrolled = () => page.getByRole('listbox').evaluate((grid) => grid.scrollTop);
    const before = await scrolled();
    await cell(1201).click();
    await expectSpec('1200, 1202-1210');
    expect(await scrolled()).toBe(before);
    await page.getByLabel('Size').press('End');
    await eventually(async () => (await cell(1201).boundingBox())?.width).toBeGreaterThan(900);
    await page.reload();
    await cell(1200).waitFor();
  });

  it('draws the next row before it is scrolled to', async () => {
    const { page, cell, open } = await visit();
    await open('long.pdf', numberedPdf(100));
    await pictureIn(cell(1));
    const last = page.getByRole('listbox').getByRole('option').last();
    await pictureIn(last);
    const grid = (await page.getByRole('listbox').boundingBox())!;
    expect((await last.boundingBox())!.y).toBeGreaterThan(grid.y + grid.height);
  });

  it('previews a page large, leafs on, and selects from there', async () => {
    const { page, cell, press, button, expectSpec } = await visit('#spec=1');
    await cell(2).getByTitle('Preview').click();
    const preview = page.getByRole('dialog', { name: 'Page 2 (ii)' });
    await eventually(() =>
      preview.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.height),
    ).toBeGreaterThan(800);
    await press('ArrowRight', 'Space');
    await button('Zoom in').click();
    await eventually(async () => (await page.locator('.sheet').boundingBox())?.width).toBe(1200);
    await press('Escape');
    await expectSpec('1, 3');
    await page.locator('dialog').waitFor({ state: 'detached' });
    await press('ArrowRight', 'p');
    await page.getByRole('dialog', { name: 'Page 4 (iv)' }).waitFor();
  });

  it.each([5000, 999_999])('keeps the DOM small with %i pages, to the last of them', async (pageCount) => {
    const { page, field, cell, open, expectSpec } = await visit('#count=999999');
    if (pageCount === 5000) await open('long.pdf', numberedPdf(pageCount));
    await field.fill('even');
    await page.getByRole('listbox').press('End');
    await cell(pageCount).click();
    await expectSpec(pageCount === 5000 ? '2-4998 even' : '2-999998 even, 999999');
    expect(await page.locator('*').count()).toBeLessThan(600);
  });
});

describe('in the result', () => {
  it('reorders by drag, unless Escape calls it off, and downloads that order', async () => {
    const { page, cell, button, expectSpec } = await visit('#spec=1-4');
    await button(/^Result/).click();
    await cell(1).dragTo(cell(3));
    await expectSpec('2-3, 1, 4');
    await hold(page, cell(4), await middleOf(cell(1)));
    await eventually(() => cell(1).locator('.spoken').textContent()).toContain('Page 4');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await cell(3).click();
    await cell(4).click(shift);
    await cell(4).dragTo(cell(2));
    await expectSpec('1, 4, 2-3');
    expect((await download(page)).pdf.labels).toEqual(['i', 'iv', 'ii', 'iii']);
  });

  it('does not question an order that it wrote itself', async () => {
    const { page, cell, button, expectSpec } = await visit('#spec=9-10&count=40');
    await button(/^Result/).click();
    await cell(1).dragTo(cell(2));
    await expectSpec('10, 9');
    expect(await page.locator('[part=status] > *').allTextContents()).toEqual(['10-9 · 2 pages']);
  });

  it.each([
    ['Delete', '1, 3-5'],
    ['Control+z', '1-4'],
    ['Alt+End', '1, 3-5, 2'],
  ])('ends a drag at %s, and moves no other page', async (key, spec) => {
    const { page, field, cell, button, press } = await visit('#spec=1-4&count=9');
    await cell(5).click();
    await button(/^Result/).click();
    await hold(page, cell(2), await middleOf(cell(4)));
    await eventually(() => cell(4).locator('.spoken').textContent()).toContain('Page 2');
    await press(key);
    await page.mouse.up();
    await button(/^Document/).click();
    expect(await field.inputValue()).toBe(spec);
  });

  it('scrolls under a drag', async () => {
    const { page, cell, button, expectSpec } = await visit('#count=60');
    await button(/^Result/).click();
    await hold(page, cell(1), { x: 1250, y: 890 });
    await eventually(() => cell(60).locator('.spoken').textContent()).toBe('Page 1, output place 60');
    await page.mouse.up();
    await expectSpec('2-60, 1');
  });

  it.each([
    [1, '2-1, 3-8'],
    // Its grip is where the grid scrolls under a drag.
    [3, '1-2, 4-3, 5-8'],
  ])('reorders by a finger on grip %i that drifts down', async (place, spec) => {
    const { page, cell, button, expectSpec } = await visit('#spec=1-8&count=9', PHONE);
    await button(/^Result/).tap();
    await cell(place).evaluate((it) => it.scrollIntoView({ block: 'nearest' }));
    const screen = await page.context().newCDPSession(page);
    const { x, y } = await middleOf(cell(place).locator('.grip'));
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await screen.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: x + 180, y: y + 20 }],
    });
    await page.evaluate(async () => {
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
    });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectSpec(spec);
  });

  it('keeps the mark on its page through Undo and Redo', async () => {
    const { page, cell, button, press, expectSpec } = await visit('#spec=1-2, 1, 3-4&count=9');
    const marked = () => page.locator('[aria-selected=true] .spoken').allTextContents();
    await button(/^Result/).click();
    await cell(1).click();
    await press('Alt+End', 'Control+z');
    await eventually(marked).toEqual(['Page 1, output place 1']);
    await press('Control+y');
    await eventually(marked).toEqual(['Page 1, output place 5']);
    await press('Control+z', 'End', 'Delete', 'Control+z');
    await eventually(marked).toEqual(['Page 4, output place 5']);
    await press('Delete');
    await expectSpec('1-2, 1, 3');
  });

  it('follows its page when a choice is undone, and marks nothing once that page has gone', async () => {
    const { page, cell, button, press, expectSpec } = await visit('#spec=8-9&count=9');
    const marked = () => page.locator('[aria-selected=true] .spoken').allTextContents();
    await cell(5).click();
    await cell(2).click();
    await button(/^Result/).click();
    await cell(2).click();
    await press('Control+z');
    await eventually(marked).toEqual(['Page 5, output place 1']);
    await press('Control+z', 'Delete');
    expect([await marked(), await button('Remove').isDisabled()]).toEqual([[], true]);
    await press('ArrowRight', 'Delete');
    await expectSpec('8');
  });

  it('reorders and removes by keyboard and by button, and says so', async () => {
    const { page, button, press, expectSpec } = await visit('#spec=5, 1-3, 5&count=9');
    await button(/^Result/).click();
    await page.getByRole('listbox').focus();
    await press('Alt+ArrowRight', 'Alt+ArrowRight');
    await expectSpec('1-2, 5, 3, 5');
    expect(await page.getByRole('status').textContent()).toBe('Page 5 moved to place 3 of 5.');
    await press('Shift+ArrowRight', 'Alt+Home');
    await expectSpec('5, 3, 1-2, 5');
    await press('Delete');
    await button('Move later').click();
    await expectSpec('2-1, 5');
    for (let i = 0; i < 3; i++) await button('Remove').click();
    await page.getByText('No pages are selected').waitFor();
  });
});

it('undoes and redoes clicks, chips, typing, fixes and moves, by key and by button', async () => {
  const { page, field, cell, button, press, expectSpec } = await visit('#spec=1&count=12');
  const steps = ['1', '1, 3', 'odd', '4, evn', '4, even', '2, 4, 4-12 even'];
  await cell(3).click();
  await button('odd').click();
  await field.fill('4, evn');
  await field.press('Tab');
  await button('even').click();
  await button(/^Result/).click();
  await page.getByRole('listbox').focus();
  await press('Home', 'Alt+ArrowRight');
  await expectSpec(steps.at(-1)!);
  await field.focus();
  for (const step of steps.toReversed().slice(1)) {
    await press('Control+z');
    await expectSpec(step);
  }
  expect(await button('Undo').isDisabled()).toBe(true);
  for (const step of steps.slice(1)) {
    await button('Redo').click();
    await expectSpec(step);
  }
  await button('Undo').click();
  await button('last 3').click();
  await eventually(() => button('Redo').isDisabled()).toBe(true);
});
