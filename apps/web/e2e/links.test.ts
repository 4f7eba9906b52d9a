import { numberedPdf } from '@pages/samples';
import { describe, expect, it } from 'vitest';
import { download, eventually, holdBack, visit } from './support.js';

/** Links without `lang`, each with its pages. People store links, so these must keep their meaning. */
const STORED = [
  ['#spec=ii-iv%2C+7%2C+%5BA-1%5D-last', '2-4, 7, 10-12'],
  ['#spec=all+except+last', '1-11'],
  ['#spec=last+3%0A1+to+9+odd&count=40', '38-40, 1-9 odd'],
  [
    '#spec=iv-ii%2C+%5BA-2%5D&count=12&labels=%5B%22i%22%2C%22ii%22%2C%22iii%22%2C%22iv%22%2C%221%22%2C%222%22%2C%223%22%2C%224%22%2C%225%22%2C%22A-1%22%2C%22A-2%22%2C%22A-3%22%5D',
    '4-2, 11',
  ],
  ['#spec=1%2C200&count=300', '1, 200'],
] as const;

/** Links whose text is doubted, each with the pages that it has always given and those of its other reading. */
const DOUBTED = [
  ['#spec=last-1%2C+3%3B4', '12-1, 3-4', '11, 3-4'],
  ['#spec=1-10%2C+%213%2C+5&count=30', '1-2, 4-10, 5', '1-2, 4, 6-10'],
  ['#spec=123-45&count=200', '123-45', '123-145'],
  ['#spec=3%2C120&count=4000', '3, 120', '3120'],
  ['#spec=21+bis+5&lang=de&count=40', '21-5', '21-25'],
] as const;

const GERMAN = { locale: 'de-AT' };

it('opens stored links in English, in a German browser', async () => {
  const { page } = await visit(STORED[0][0], GERMAN);
  for (const [hash, pages] of STORED) {
    await page.evaluate((next) => (location.hash = next), hash);
    await eventually(() => page.locator('[part=summary]').textContent()).toMatch(
      new RegExp(`^${pages} · \\d+ pages$`),
    );
    expect(new URL(page.url()).hash).toBe(hash);
  }
});

it.each(DOUBTED)(
  'opens %s with its text and both readings, and no download before one is chosen',
  async (hash, kept, fixed) => {
    const { page, field, button, expectSpec } = await visit(hash);
    const text = new URLSearchParams(hash.slice(1)).get('spec')!;
    const choices = page.locator('[part~=fix]');
    for (const [index, pages] of [fixed, kept].entries()) {
      await expectSpec(text);
      await eventually(() => choices.count()).toBe(2);
      expect([new URL(page.url()).hash, await button('Download').isDisabled()]).toEqual([hash, true]);
      await choices.nth(index).click();
      await eventually(async () =>
        (await page.locator('[part=summary]').textContent())?.replaceAll('#', ''),
      ).toMatch(new RegExp(`^${pages} · `));
      expect(await field.getAttribute('aria-invalid')).toBe('false');
      await button('Undo').click();
    }
  },
);

it("follows the browser's language, fetches no other, and shares it in the link", async () => {
  const { page, field, requests } = await visit('', GERMAN);
  await field.fill('2 bis 5');
  await page.getByText('2-5 · 4 Seiten').waitFor();
  const scripts = await Promise.all(
    requests.filter((url) => url.endsWith('.js')).map(async (url) => (await page.request.get(url)).text()),
  );
  expect(['Seiten', 'страниц'].map((word) => scripts.some((script) => script.includes(word)))).toEqual([
    true,
    false,
  ]);
  const other = await visit(new URL(page.url()).hash, { locale: 'ja-JP' });
  await other.page.getByText('2-5 · 4 Seiten').waitFor();
});

it('keeps the pages through a switch of language, which can be undone', async () => {
  const { page, button, expectSpec } = await visit('#spec=2+bis+5&lang=de&count=9');
  const language = page.getByLabel('Language of the field');
  await language.selectOption('Français');
  await expectSpec('2-5');
  await button('impaires').click();
  await page.getByText('1, 3, …, 9 · 5 pages').waitFor();
  await button('Undo').click();
  await button('Undo').click();
  await expectSpec('2 bis 5');
  expect(await language.inputValue()).toBe('de');
});

it('says so when a language does not load', async () => {
  const { page } = await visit('#spec=2+bis+5&lang=de&count=9');
  await page.context().route(/\/(de|ru)-[^/]+\.js$/, (route) => route.abort());
  await page.getByLabel('Language of the field').selectOption('ru');
  await page.getByText('Русский did not load').waitFor();
  expect(await page.getByLabel('Language of the field').inputValue()).toBe('de');
  await page.reload();
  await page.getByText('English stands in').waitFor();
  expect(page.url()).toContain('lang=de');
});

it('starts in English while a language hangs, and changes over when it comes', async () => {
  const { page } = await visit('#spec=2+bis+5&lang=de&count=9');
  const release = await holdBack(page, /\/de-[^/]+\.js$/);
  await page.reload({ waitUntil: 'commit' });
  await page.getByText('Deutsch has not loaded').waitFor();
  expect(page.url()).toContain('lang=de');
  release();
  await page.getByText('2-5 · 4 Seiten').waitFor();
  expect(await page.getByText('has not loaded').count()).toBe(0);
});

it('still waits for the language after a look at Measure and an edit there', async () => {
  const { page, button } = await visit('#spec=2+bis+5&lang=de&count=9');
  const release = await holdBack(page, /\/de-[^/]+\.js$/);
  await page.reload({ waitUntil: 'commit' });
  await button('Measure').click();
  await button('Baking').click();
  await eventually(() => Promise.resolve(page.url())).toMatch(/view=measure.*lang=de.*tbsp/);
  await button('Select').click();
  release();
  await page.getByText('2-5 · 4 Seiten').waitFor();
});

it('says that a link has lost its target, until one is typed', async () => {
  const { page, button } = await visit('#spec=1&cups=[["a","1100","",""]]');
  const notice = page.getByText('missing or could not be read (target)');
  await button('Measure').click();
  const target = page.getByLabel('Target', { exact: true });
  expect([await target.inputValue(), await notice.count()]).toEqual(['', 1]);
  await target.fill('3300');
  await page.getByText('3 × a').waitFor();
  expect(await notice.count()).toBe(0);
});

it('opens a stored link that has a low and a high for its target', async () => {
  const { page } = await visit('#view=measure&cups=[["a","200","210",""]]&target=["400","420"]');
  await page.getByText('2 × a').waitFor();
  expect(await page.getByLabel('Target', { exact: true }).inputValue()).toBe('400-420');
});

describe('Back', () => {
  it('returns from Measure with the file, the spec and the cups', async () => {
    const { page, field, button, open, opened, expectSpec } = await visit();
    await open('mine.pdf', numberedPdf(9));
    await field.fill('2-4');
    await button('Measure').click();
    await button('Baking').click();
    await page.goBack();
    await opened('mine.pdf');
    await field.fill('2-5');
    await page.goForward();
    await page.getByText('1 7/8 cups, in').waitFor();
    await page.goBack();
    await expectSpec('2-5');
    expect(page.url()).toContain('spec=2-5');
    expect(await download(page)).toMatchObject({ name: 'mine-pages.pdf', pdf: { pageCount: 4 } });
  });

  it('closes the preview and keeps what was chosen there, and a closed preview costs no step', async () => {
    const { page, button, open, opened, press, focused, expectSpec } = await visit();
    await open('mine.pdf', numberedPdf(9));
    await button('Measure').click();
    await button('Select').click();
    await button('Preview').click();
    await press('Space');
    await page.goBack();
    await page.locator('dialog').waitFor({ state: 'detached' });
    await focused(button('Preview'));
    await opened('mine.pdf');
    await expectSpec('2-9');
    await button('Preview').click();
    await press('Space', 'Escape');
    await eventually(() => page.evaluate('history.state.isPreviewing')).toBe(false);
    await expectSpec('1-9');
    await page.goBack();
    await page.getByText('Yes, in 4 pours').waitFor();
  });

  it('goes to the link before, where another was followed', async () => {
    const { page, expectSpec } = await visit('#spec=1');
    await page.evaluate(() => (location.hash = '#spec=2'));
    await expectSpec('2');
    await page.goBack();
    await expectSpec('1');
  });
});
