// Each case runs the built package in a process of its own with a small heap. The timeout only catches a hang.

import { execFileSync } from 'node:child_process';
import { expect, it, vi } from 'vitest';

const TIMEOUT = 600_000;
vi.setConfig({ testTimeout: TIMEOUT });

const PRELUDE = `
  import { parsePages, parseSpec, renderDiagnostics, resolveSpec } from '@pages/parser';
  import { basic, formatSpec, pdftk, qpdf } from '@pages/parser/dialects';
  import * as mini from '@pages/parser/mini';
  const list = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join();
  const scattered = (i) => (i * 7919) % 999983 + 1;
`;

function printedBy(script: string, megabytes = 512) {
  const args = [`--max-old-space-size=${megabytes}`, '--input-type=module', '-e', PRELUDE + script];
  return execFileSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: {},
    timeout: TIMEOUT,
  }).trim();
}

it.each([
  ['500,000 items in any order', 'list(500000, scattered)', { order: 'sort', repeats: 'drop' }, 500_000],
  [
    '100,000 items, then 100,000 removals',
    'list(1e5, (i) => `${9 * i + 1}-${9 * i + 9}`) + "," + list(1e5, (i) => `!${9 * i + 5}`)',
    {},
    800_000,
  ],
  ['the most items that fit', '"1,".repeat(4e6)', {}, 4_000_000],
  ['millions of pieces', '"all,".repeat(9) + "!all step 3"', {}, 'too-large'],
  ['a million mistakes', '"x,".repeat(1e6)', {}, 'too-large'],
  ['a million warnings', '"1,200,".repeat(1e6)', { ambiguous: 'warn' }, 2_000_000],
  ['a million digits', '"9".repeat(1e6)', {}, 'past-end'],
  ['millions of wide digits', '"９".repeat(8e6)', {}, 'past-end'],
  ['millions of open brackets', '"[".repeat(8e6)', {}, 'unexpected-text'],
  ['millions of keywords', '"odd ".repeat(2e6)', {}, 'unexpected-text'],
  ['millions of fillers', '"the ".repeat(1.9e6) + "3"', {}, 'too-large'],
  ['a million phrases', '"pg 1 to 2,".repeat(8e5)', {}, 'too-large'],
  ['a million bullets', '"- 3\\n".repeat(1e6)', {}, 'too-large'],
  ['a million headings', '"page\\n".repeat(1e6) + "3"', {}, 'too-large'],
  ['a million pairs', '"[" + "[1,2],".repeat(1e6) + "]"', {}, 'too-large'],
  ['millions of nested brackets', '"[".repeat(4e6) + "3" + "]".repeat(3e6)', {}, 'too-large'],
  ['a million number words', '"hundred ".repeat(1e6)', {}, 'too-large'],
  ['a million doubted removals', '"1-9 except 1" + ", 1".repeat(1e6)', { ambiguous: 'warn' }, 8],
  ['millions of letters without a space', '"字".repeat(4e6)', {}, 'too-large'],
  ['a million signs with no separator', '"1+".repeat(1e6)', {}, 'too-large'],
  ['a million spaces in a mistake', '"page 1" + " ".repeat(1e6) + "x"', {}, 'unexpected-text'],
  ['a million doubts', '"36-9,".repeat(1e6)', { ambiguous: 'warn', maxPages: 1e8 }, 28_000_000],
  ['a million clipped items', '"9-11,".repeat(1e6)', { pageCount: 10, pastEnd: 'clip' }, 2_000_000],
  ['text past the limit', '"1".repeat(8e6 + 1)', {}, 'too-large'],
])('ends on %s', (_, text, options, expected) => {
  const script = `
    const text = ${text};
    const result = parsePages(text, { pageCount: 999999, ...${JSON.stringify(options)} });
    renderDiagnostics(text, result.diagnostics);
    if (result.ok) result.selection.at(-1);
    console.log(result.ok ? result.selection.length : result.diagnostics[0].code);`;
  expect(printedBy(script)).toBe(String(expected));
});

it.each([
  [
    'millions of items in a Spec',
    'resolveSpec(parseSpec("end,".repeat(1.9e6)).spec, { pageCount: 9 })',
    1_900_000,
  ],
  ['millions of removals in one item', 'parsePages("1-9" + "~3".repeat(3e6), { dialect: pdftk })', 8],
])('ends on %s', (_, call, length) => {
  expect(printedBy(`console.log(${call}.selection.length)`)).toBe(String(length));
});

it.each([
  ['a removal with a step', 'parsePages(copies + "!1-999999 step 3")', 'too-large'],
  ['the same in mini', 'mini.parsePages(copies + "!1-999999 step 3")', 'too-large'],
  ['the most pieces that are allowed', 'parsePages(copies + "!1-30000 step 3")', 'ok'],
  ['the same in mini', 'mini.parsePages(copies + "!1-30000 step 3")', 'ok'],
  ['sorted copies', 'parsePages(copies, { order: "sort" })', 'too-large'],
  ['the longest list', 'formatSpec(parsePages("999999-1").selection, basic)', 'ok'],
  [
    'every other page of each copy',
    'formatSpec(parsePages(copies.replaceAll(",", " odd,")).selection, qpdf)',
    'ok',
  ],
])('needs a heap of 64 MB for %s', (_, call, expected) => {
  const script = `
    const copies = "1-999999,".repeat(9);
    const result = ${call};
    JSON.stringify(result);
    console.log(result.diagnostics?.[0]?.code ?? 'ok');`;
  expect(printedBy(script, 64)).toBe(expected);
});
