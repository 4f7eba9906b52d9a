// Playwright drives only its own build of WebKit. Selenium drives WebKitGTK, which needs a display.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http';
import { DriverService } from 'selenium-webdriver/remote';
import { findProgram } from './programs.js';
import { PATIENCE } from './site.js';

/** Starts the WebKit of the `WebKitWebDriver` on PATH, on a display of its own. It reaches a site at 127.0.0.1. */
export async function launchWebKit() {
  const program = findProgram('WebKitWebDriver');
  // It picks a free display and prints its number, and ends when the browser has left it.
  const xvfb = spawn(findProgram('Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-terminate'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = (await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) })) as [Buffer];
  const home = mkdtempSync(join(tmpdir(), 'pages-webkit-'));
  const service = new DriverService.Builder(program)
    .setHostname('127.0.0.1')
    // With no more than this, it knows of no proxy and no desktop, and leaves nothing in the user's folders.
    .setEnvironment({
      PATH: process.env.PATH ?? '',
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      LANG: 'C.UTF-8',
    })
    .build();
  const stop = async () => {
    await service.kill();
    xvfb.kill();
    rmSync(home, { recursive: true, maxRetries: 5 });
  };
  const executor = new Executor(service.start(PATIENCE).then((address) => new HttpClient(address)));
  // The driver stops the rest when it quits, or fails to start.
  const driver = WebDriver.createSession(executor, new Capabilities(), stop);
  await driver.getSession();
  return driver;
}
