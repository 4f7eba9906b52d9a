// Serves a built site to the browser tests, and checks its pages.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Page } from 'playwright-core';

/** Milliseconds that a test waits for the page. It only catches a hang, so it is long enough for a busy machine. */
export const PATIENCE = 90_000;

/** Like stock nginx, it has no type for `.mjs`. */
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'application/javascript',
};

/** A plain file server on this machine, with the folder at `base`. */
export async function serve(folder: string, headers: Record<string, string> = {}, base = '/') {
  const server = createServer((request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    const missing = () => response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    if (!path.startsWith(base)) missing();
    else
      readFile(join(folder, path.slice(base.length))).then(
        (body) => response.writeHead(200, { ...headers, 'content-type': type }).end(body),
        missing,
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => void server.close(),
  };
}

/** What axe finds on the page, given its source. */
export async function violationsOf(page: Page, axeSource: string) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate<{ violations: { id: string; nodes: { html: string }[] }[] }>(
    'axe.run()',
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join()}`);
}
