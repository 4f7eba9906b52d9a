import { describe, expect, it } from 'vitest';
import { accessibilityOf, openChromium } from './browsers.js';
import { scenariosIn } from './scenarios.js';

const { browser, visit, show, run, click, press, said, heard } = scenariosIn('Chromium', openChromium);

describe("with what only Chromium's driver can do", () => {
  it('leaves a composition alone', async () => {
    await visit('plain');
    await click('label');
    const { page } = browser();
    const method = await page.context().newCDPSession(page);
    await method.send('Input.imeSetComposition', { text: '２ーk', selectionStart: 3, selectionEnd: 3 });
    // As a framework does when it renders.
    await run(({ host }) => void Object.assign(host, { value: '', options: {} }));
    await run(({ endPause }) => endPause());
    expect([await run(({ box }) => box.value), await said()]).toEqual(['２ーk', []]);
    await method.send('Input.insertText', { text: '２ー４' });
    expect([await said(), await heard()]).toEqual([['2-4 · 3 pages'], ['input ２ー４']]);
  });

  it('shows the mistake in a paste at once', async () => {
    await show('<input value="evn"><pages-input></pages-input>');
    await run(({ find }) => find('input').focus());
    await press('Control+a', 'Control+c', 'Tab', 'Control+v');
    expect(await said()).toEqual([expect.stringContaining('"even"')]);
  });

  it("is described by the page's hint, and by what it says itself", async () => {
    const description = async () => (await accessibilityOf(browser().page, 'probe.box')).description;
    await show('<pages-input value="1-3" aria-describedby="hint"></pages-input><p id="hint">Hint.</p>');
    expect(await description()).toBe('Hint. 1-3 · 3 pages');
    await run(({ host }) => host.removeAttribute('aria-describedby'));
    expect(await description()).toBe('1-3 · 3 pages');
  });
});
