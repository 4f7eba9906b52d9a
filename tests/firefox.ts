// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have, over WebDriver BiDi.

import { launch } from 'puppeteer-core';
import { findProgram } from './programs.js';
import { PATIENCE } from './site.js';

/** Those of Firefox's own services that Puppeteer leaves on. Whatever is left can look up no host. */
const QUIET = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
};

/** Starts the Firefox on PATH, with its own network traffic turned off. It reaches a site at 127.0.0.1. */
export function launchFirefox(preferences: Record<string, unknown> = {}) {
  return launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    timeout: PATIENCE,
    extraPrefsFirefox: { ...QUIET, ...preferences },
  });
}
