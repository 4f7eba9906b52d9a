// One way to drive the three browsers, so that each scenario is written once.

import type { Page } from 'playwright-core';
import type { KeyInput } from 'puppeteer-core';
import { Key, Origin, type WebElement } from 'selenium-webdriver';
import { launchChromium } from '../../../tests/browser.js';
import { launchFirefox } from '../../../tests/firefox.js';
import { PATIENCE } from '../../../tests/site.js';
import { launchWebKit } from '../../../tests/webkit.js';

export interface Browser {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  back(): Promise<unknown>;
  /** Unlike `evaluate`, this may be asked while a page is being left. */
  address(): Promise<string>;
  /** Waits for the expression's promise, if it gives one. */
  evaluate(expression: string): Promise<unknown>;
  /** Holds the keys down in turn, and lets them go. */
  press(keys: string[]): Promise<void>;
  click(x: number, y: number): Promise<void>;
  /** Whether the browser's own accessibility tree has this name for the text box that the expression gives. */
  isNamed(expression: string, name: string): Promise<boolean>;
  close(): Promise<void>;
}

interface Keyboard {
  down(key: KeyInput): Promise<void>;
  up(key: KeyInput): Promise<void>;
}

async function press(keyboard: Keyboard, keys: string[]) {
  for (const key of keys) await keyboard.down(key as KeyInput);
  for (const key of keys.toReversed()) await keyboard.up(key as KeyInput);
}

/** What Chromium tells a screen reader of the element that the expression gives. */
export async function accessibilityOf(page: Page, expression: string) {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression });
  const { nodes } = await session.send('Accessibility.getPartialAXTree', { objectId: result.objectId! });
  await session.detach();
  const [name, description] = [nodes[0]!.name, nodes[0]!.description].map((it) =>
    `${it?.value ?? ''}`.trim(),
  );
  return { name, description };
}

export async function openChromium() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const driven: Browser = {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    back: () => page.goBack(),
    address: () => Promise.resolve(page.url()),
    evaluate: (expression) => page.evaluate(expression),
    press: (keys) => press(page.keyboard, keys),
    click: (x, y) => page.mouse.click(x, y),
    isNamed: async (expression, name) => (await accessibilityOf(page, expression)).name === name,
    close: () => browser.close(),
  };
  return { ...driven, page };
}

export async function openFirefox(): Promise<Browser> {
  const browser = await launchFirefox();
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  return {
    goto: (address) => page.goto(address),
    reload: () => page.reload(),
    // Puppeteer's own waits for ever for a page that Firefox has kept.
    back: () => page.evaluate(() => void setTimeout(() => history.back())),
    address: () => Promise.resolve(page.url()),
    evaluate: (expression) => page.evaluate(expression),
    press: (keys) => press(page.keyboard, keys),
    click: (x, y) => page.mouse.click(x, y),
    async isNamed(expression, name) {
      // Firefox tells no name, but finds by one. It does not look into shadow trees.
      const parent = (await page.evaluateHandle(`${expression}.parentNode`)).asElement()!;
      const found = await parent.$$(`aria/[name="${name}"][role="textbox"]`);
      const element = await page.evaluateHandle(expression);
      return page.evaluate((wanted, ...all) => all.includes(wanted as Element), element, ...found);
    },
    close: () => browser.close(),
  };
}

const WEBDRIVER_KEYS: Record<string, string> = {
  Backspace: Key.BACK_SPACE,
  Control: Key.CONTROL,
  End: Key.END,
  Enter: Key.RETURN,
  Home: Key.HOME,
  Shift: Key.SHIFT,
  Tab: Key.TAB,
};

export async function openWebKit(): Promise<Browser> {
  const driver = await launchWebKit();
  await driver.manage().setTimeouts({ script: PATIENCE, pageLoad: PATIENCE });
  const evaluate = <T>(expression: string) => driver.executeScript<T>(`return ${expression}`);
  return {
    goto: (address) => driver.get(address),
    reload: () => driver.navigate().refresh(),
    back: () => driver.navigate().back(),
    address: () => driver.getCurrentUrl(),
    evaluate,
    async press(names) {
      // WebKitGTK leaves this key to the program round it.
      if (names.join('+') === 'Control+z') return evaluate(`document.execCommand('undo')`);
      const keys = names.map((name) => WEBDRIVER_KEYS[name] ?? name);
      const actions = driver.actions();
      for (const key of keys) actions.keyDown(key);
      for (const key of keys.toReversed()) actions.keyUp(key);
      return actions.perform();
    },
    click: (x, y) => driver.actions().move({ x, y, origin: Origin.VIEWPORT, duration: 0 }).click().perform(),
    isNamed: async (expression, name) =>
      (await (await evaluate<WebElement>(expression)).getAccessibleName()).trim() === name,
    close: () => driver.quit(),
  };
}
