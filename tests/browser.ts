import { chromium } from 'playwright-core';
import { findProgram } from './programs.js';

/** Starts the `chromium` on PATH, with its own network traffic turned off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      // Whatever service is left can look up no host.
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
