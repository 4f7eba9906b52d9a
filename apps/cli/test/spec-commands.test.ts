import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, pages, shell } from '../../../tests/command.js';

const json = (args: string[]) => JSON.parse(pages([...args, '--json']).stdout) as unknown;

it.each([
  [['check', '5,1,2,3,3', '--count', '6'], '5, 1-3, 3\n5 pages (4 different) of 6\n1 ███·█· 6\n'],
  [['check', '', '--allow-empty'], '0 pages\n'],
  [['check', '1-2', '--labels', 'i,ii,1,2', '--numbering', 'labels'], '3-4\n2 pages of 4\n1 ··██ 4\n'],
  [['list', '1-3, 6-4', '--collate'], '1\n6\n2\n5\n3\n4\n'],
  [['list', '1-3, 5-4', '--collate', '--reverse', '--zero-based'], '2\n3\n1\n4\n0\n'],
  [['list', '-3'], '1\n2\n3\n'],
  [['list', '--reverse', '-2,5', '--zero-based'], '4\n1\n0\n'],
  [['list', '-ii', '--labels', 'i, ii, 1'], '1\n2\n'],
  [['list', '1', '--labels', 'i,1', '--numbering', 'labels'], '2\n'],
  [['list', '--count', '9', '--', '-r8'], '1\n2\n'],
  [['list', '-3', '--from', 'mutool', '--count', '10'], '8\n'],
  [['list', '3,1,3', '--order', 'sort', '--repeats', 'drop'], '1\n3\n'],
  [['has', 'odd', 'last', '--count', '9'], 'yes\n'],
  [['convert', '1-3, 5', '--to', 'mutool'], '1-3,5\n'],
])('pages %j', (args, stdout) => {
  expect(pages(args)).toEqual({ status: 0, stdout, stderr: '' });
});

it('exits 1 for no', () => {
  expect(pages(['has', '1-3', '4'])).toEqual({ status: 1, stdout: 'no\n', stderr: '' });
});

it('prints one object with --json', () => {
  expect(json(['check', '5, 1-3'])).toEqual({
    ok: true,
    spec: '5, 1-3',
    length: 4,
    ranges: [
      [1, 3],
      [5, 5],
    ],
    diagnostics: [],
  });
  expect(json(['check', '1', '--labels', 'i,1', '--numbering', 'labels'])).toMatchObject({ spec: '2' });
  expect(json(['list', '1-20001'])).toMatchObject({ ok: true, diagnostics: [], pages: { length: 20_001 } });
  expect(json(['has', '1', '1'])).toEqual({ ok: true, diagnostics: [], has: true });
  expect(json(['convert', '2,1', '--to', 'pdftk'])).toEqual({ ok: true, diagnostics: [], spec: '2-1' });
  expect(json(['list', 'evn'])).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'unexpected-text', fix: { replacement: 'even' } }],
  });
  expect(json(['convert', '2,1', '--to', 'cups'])).toMatchObject({
    ok: false,
    error: { code: 'order-not-supported' },
  });
});

it('refuses a doubt with a line for each reading, unless told to warn', () => {
  const args = ['list', '1, last-1', '--count', '3'];
  const { status, stdout, stderr } = pages(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error.*\n.*\n.*\n +. try: 1, r2\n +. to keep it: 1, r1-1\n$/);
  expect(pages([...args, '--ambiguous', 'warn'])).toMatchObject({ status: 0, stdout: '1\n3\n2\n1\n' });
});

it('prints a spec that raises no doubt', () => {
  expect(json(['check', '17-10, 9, 8, 2', '--offset', '1'])).toMatchObject({ spec: '#18-#9, 3' });
});

it('sends warnings to standard error', () => {
  const { status, stdout, stderr } = pages(['list', '2-5', '--count', '2', '--past-end', 'clip']);
  expect([status, stdout]).toEqual([0, '2\n']);
  expect(stderr).toMatch(/^warning\[clipped\]/);
});

it.each([
  [['check', '1-3, 0-5'], /\^\n.*try: 1-3, 1-5\n$/],
  [['check', 'last'], /--count N or --pdf FILE/],
  [['check', '1-9', '--max-pages', '5'], /too-large/],
  [['list', '1-999999,'.repeat(11), '--max-pages', '20000000', '--collate'], /^error: .*10,?000,?000/],
  [['check'], /give a SPEC/],
  [['check', '1-3,', '5'], /in quotes: "1-3, 5"/],
  [['check', '1', '--spec-file', '-'], /not both/],
  [['check', '--spec-file', 'missing\x1b.txt'], /cannot read missing\\u001b\.txt: no such file/],
  [['check', '--spec-file', '/dev/zero'], /larger than the limit/],
  [['check', '1', '--count', '0'], /whole number from 1 to 999999/],
  [['check', '1', '--count', '3', '--labels', 'a,b'], /--labels names 2 pages/],
  [['check', '1', '--cont', '3'], /Did you mean --count/],
  [['check', '1', '--order', '\x1b[2J'], /\\u001b.*keep, sort, error/],
  [['chek', '1'], /Did you mean check/],
  [['has', '1-3'], /and then a PAGE/],
  [['has', '1-3', '0'], /PAGE must be one page/],
  [['has', '1-3', '-1'], /PAGE must be one page/],
  [['has', '1-3', 'last'], /needs --count/],
  [['check', '-f', '1'], /unknown option '-f'/],
  [['convert', '1'], /--to/],
  [['convert', '1-1500 step 3', '--to', 'ghostscript'], /at most 2036 characters/],
  [[], /Usage: pages/],
])('refuses %j', (args, message) => {
  const { status, stdout, stderr } = pages(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at |[^\P{Cc}\n]/u);
});

describe('a spec on standard input', () => {
  const text = '1–2\r\n4\r5\n';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('may be %s', (_, input) => {
    expect(pages(['list', '--spec-file', '-'], { input }).stdout).toBe('1\n2\n4\n5\n');
  });

  it.each([
    ['windows-1252', 'en', '1\x963, 5', '1\n2\n3\n5\n'],
    ['windows-1251', 'ru', '\xf1 4 \xef\xee 5', '4\n5\n'],
    ['shift_jis', 'ja', '\x8a\xef\x90\x94', '1\n3\n5\n'],
    ['gb18030', 'zh', '\xc6\xe6\xca\xfd', '1\n3\n5\n'],
    ['utf-16le', 'en', '1\0-\x002\0', '1\n2\n'],
  ])('is read as %s only with --encoding', (encoding, locale, bytes, stdout) => {
    const args = ['list', '--spec-file', '-', '--count', '5', '--locale', locale];
    const input = Buffer.from(bytes, 'latin1');
    const refusal = pages(args, { input });
    expect([refusal.status, refusal.stdout]).toEqual([2, '']);
    expect(refusal.stderr).toMatch(/standard input is not UTF-8 text.*--encoding/);
    expect(pages([...args, '--encoding', encoding], { input })).toEqual({ status: 0, stdout, stderr: '' });
  });

  it('is refused with a label that names no encoding', () => {
    expect(pages(['list', '--spec-file', '-', '--encoding', 'ansi'], { input: text }).stderr).toMatch(
      /--encoding takes a label such as windows-1252.*, not "ansi"/,
    );
  });

  it("may end in a line break, even where the tool's own grammar has none", () => {
    expect(pages(['has', '--spec-file', '-', '--from', 'qpdf', '2'], { input: '1-3\r\n' }).stdout).toBe(
      'yes\n',
    );
  });
});

it('stops quietly when the reader does', () => {
  expect(shell('set -o pipefail; pages list 1-999999 | head -n 1')).toEqual({
    status: 0,
    stdout: '1\n',
    stderr: '',
  });
});

it('keeps the PDF code and the encodings out of the file that every command loads', () => {
  expect(readFileSync(BIN, 'utf8')).not.toMatch(/FlateDecode|koi8/);
  expect(readFileSync(BIN.replace('pages.cjs', 'pdf.cjs'), 'utf8')).toContain('FlateDecode');
  expect(readFileSync(BIN.replace('pages.cjs', 'text.cjs'), 'utf8')).toContain('koi8');
});
