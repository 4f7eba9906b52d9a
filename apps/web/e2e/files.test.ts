import { numberedPdf, samplePdf } from '@pages/samples';
import { describe, expect, it } from 'vitest';
import {
  download,
  eventually,
  holdBack,
  LOCKED,
  PHONE,
  pictureIn,
  read,
  violations,
  visit,
} from './support.js';

it('opens on the sample, and loads the code that writes PDFs only for a download', async () => {
  const { page, cell, requests } = await visit();
  await pictureIn(cell(1));
  expect(await cell(10).locator('.spoken').textContent()).toBe('Page 10, labelled A-1, output place 5');
  expect(requests.filter((url) => /\/pdf\.worker|dialects/.test(url))).toEqual([]);
  expect((await download(page)).pdf.labels).toEqual(['ii', 'iii', 'iv', '3', 'A-1', 'A-2', 'A-3']);
});

it('opens a dropped PDF, draws it, and downloads the selected pages', async () => {
  const { page, field, cell, opened } = await visit();
  const name = '<img src=x>.pdf';
  await page.evaluate(
    ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, [...samplePdf()]] as const,
  );
  await opened(name);
  await pictureIn(cell(1));
  await field.fill('last, ii, ii');
  expect((await download(page)).pdf.labels).toEqual(['A-3', 'ii', 'ii']);
  // The link has no file, but still has its labels.
  await page.reload();
  await eventually(() => cell(2).locator('.spoken').textContent()).toBe(
    'Page 2, labelled ii, output place 2, 3',
  );
});

it('asks for a password, and keeps the file and the spec when the next file is bad', async () => {
  const { page, choose, opened, button, expectSpec } = await visit('#spec=2-1');
  await choose('locked.pdf', LOCKED);
  await page.getByLabel('Password').fill('no');
  await page.keyboard.press('Enter');
  await page.getByText('That password is wrong').waitFor();
  expect(await page.locator('.entry .primary').isDisabled()).toBe(true);
  expect(await violations(page)).toEqual([]);
  await page.getByLabel('Password').fill('pw');
  await page.keyboard.press('Enter');
  await opened('locked.pdf');
  await choose('notes.pdf', Buffer.from('not a PDF'));
  expect(await page.getByRole('alert').textContent()).toMatch(
    /Could not open notes.pdf: the file is not a PDF.*locked.pdf is still open/,
  );
  expect(await button('Download').isDisabled()).toBe(true);
  await button('Dismiss').click();
  await expectSpec('2-1');
  await button('Download').click();
  await page.getByRole('dialog').waitFor();
  expect(await download(page, 'pw')).toMatchObject({ name: 'locked-pages.pdf', pdf: { pageCount: 2 } });
});

it('says which file is open after the password dialog is cancelled', async () => {
  const { page, choose, open, button } = await visit();
  await open('first.pdf', numberedPdf(2));
  await choose('locked.pdf', LOCKED);
  await page.getByRole('dialog').getByText('Cancel').click();
  await page.getByText(/Could not open locked.pdf: it needs a password. first.pdf is still open/).waitFor();
  expect(await button('Download').isDisabled()).toBe(true);
});

it('has nothing to download while a file opens, until that ends or is cancelled', async () => {
  const { page, choose, opened, button } = await visit('#spec=1');
  const release = await holdBack(page, '**/pdf.worker*');
  await choose('first.pdf', numberedPdf(2));
  await page.getByText('Opening first.pdf').waitFor();
  expect(await button('Download').isDisabled()).toBe(true);
  await button('Cancel').click();
  await eventually(() => button('Download').isEnabled()).toBe(true);
  await choose('second.pdf', numberedPdf(3));
  await eventually(() => button('Download').isDisabled()).toBe(true);
  release();
  await opened('second.pdf');
  expect((await download(page)).name).toBe('second-pages.pdf');
});

describe('the all of a new file', () => {
  it('is replaced by typing', async () => {
    const { page, open, expectSpec } = await visit();
    await open('nine.pdf', numberedPdf(9));
    await page.keyboard.type('2-4');
    await expectSpec('2-4');
  });

  it.each([{}, PHONE])(
    'is replaced after a click in the field, but not after a second: %j',
    async (options) => {
      const { page, field, open, button, expectSpec } = await visit('', options);
      const click = () => ('hasTouch' in options ? field.tap() : field.click());
      await open('nine.pdf', numberedPdf(9));
      await click();
      await page.keyboard.type('2-4');
      await expectSpec('2-4');
      await button('All').click();
      await click();
      await field.click({ position: { x: 120, y: 10 } });
      await page.keyboard.type(', !3');
      await expectSpec('all, !3');
    },
  );
});

describe("the sample's spec", () => {
  it('gives way to all in the first file, also after a reload', async () => {
    const { page, open, expectSpec } = await visit();
    await page.reload();
    await open('three.pdf', numberedPdf(3));
    await expectSpec('all');
    expect(await page.locator('mark').count()).toBe(0);
  });

  it('gives way in a blank document', async () => {
    const { page, expectSpec } = await visit();
    await page.getByLabel('Page count').fill('40');
    await expectSpec('all');
  });

  it.each([false, true])('gives way once edited too, but Undo has it; reloaded: %s', async (reloads) => {
    const { page, cell, open, button, expectSpec } = await visit();
    await cell(1).click();
    if (reloads) await page.reload();
    await open('twenty.pdf', numberedPdf(20));
    await expectSpec('all');
    await button('Undo').click();
    await expectSpec('1-4, 7, 10-12');
    await open('thirty.pdf', numberedPdf(30));
    await expectSpec('1-4, 7, 10-12');
  });
});

describe('pictures', () => {
  it('are drawn where pdf.js refuses the password', async () => {
    const { page, choose, opened, cell } = await visit();
    await choose('euro.pdf', read('files/x-euro-password.pdf'));
    await page.getByLabel('Password').fill('pä€ss');
    await page.keyboard.press('Enter');
    await opened('euro.pdf');
    await pictureIn(cell(1));
  });

  it('are drawn, each its own, for pages that the file does not count', async () => {
    const { open, cell } = await visit();
    await open('low.pdf', read('files/x-low-count.pdf'));
    const pictures = await Promise.all([1, 4, 5, 10].map((page) => pictureIn(cell(page))));
    expect(new Set(pictures).size).toBe(4);
  });

  it.each(['pdfjs.worker', 'renderer'])('are explained away when %s does not load', async (script) => {
    const { page, cell, expectSpec } = await visit('#spec=1');
    await pictureIn(cell(1));
    await page.context().route(`**/${script}*`, (route) => route.abort());
    await page.reload();
    await page.getByText('Some pages have no preview: part of the app did not load').waitFor();
    await cell(2).getByText('No preview').click();
    await expectSpec('1-2');
  });
});
