// Installs the tarballs beside the tools and libraries that users have. They are pinned in consumer/, outside the
// workspace, as they would triple a newcomer's first install.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { entriesOf } from '../../scripts/manifest.js';
import { fencesOf, needsLibraries, PUBLISHED, ROOT, tableRows, typeErrors } from '../examples.js';
import { NODES, outputOf, run } from './shell.js';

const DOC = 'docs/use-it-with.md';
const ENTRIES = PUBLISHED.flatMap((name) =>
  entriesOf(join(ROOT, 'packages', name)).map(({ subpath }) => `@pages/${name}${subpath.slice(1)}`),
);

const project = mkdtempSync(join(tmpdir(), 'pages-consumer-'));
const node = (...args: string[]) => run(project, process.execPath, ...args);

function write(name: string, text: string) {
  writeFileSync(join(project, name), text);
  return join(project, name);
}

/** The binary in the package that npm chose for this platform. */
function binary(scope: string, path: string) {
  const folder = join(project, 'node_modules', scope);
  return join(folder, readdirSync(folder)[0]!, path);
}

/** Runs a test runner, and gives the last count of passes in its report. */
function passes(file: string, ...args: string[]) {
  const { stdout, stderr } = outputOf(project, file, ...args);
  const [, before, after] = [...(stdout + stderr).matchAll(/(\d+) pass|# pass (\d+)/g)].at(-1)!;
  return Number(before ?? after);
}

const vitest = (file: string) => passes(process.execPath, 'node_modules/vitest/vitest.mjs', 'run', file);

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'consumer'), project, { recursive: true });
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...Object.values(inject('tarballs')));
  for (const path of ['node_modules/@pages', 'required.cjs'])
    cpSync(join(project, path), join(project, 'other-copy', path), { recursive: true });
  write('entries.json', JSON.stringify(ENTRIES));
}, 900_000);

afterAll(() => rmSync(project, { recursive: true }));

describe('the rules for values', () => {
  const RULES = 26;

  it.each(['29', '30'])('hold in Jest %s, in CommonJS', (major) => {
    const jest = `node_modules/jest${major}/bin/jest.js`;
    expect(node(jest, '--version').split('.')[0]).toBe(major);
    const config = JSON.stringify({ testRegex: 'jest.test.cjs', transform: {} });
    expect(passes(process.execPath, jest, '--no-cache', '--config', config)).toBe(RULES + ENTRIES.length);
  });

  it('hold in Vitest', () => {
    expect(vitest('runners/vitest.test.js')).toBe(RULES);
  });

  it.each(NODES)('hold in %s, which loads one copy', (file) => {
    expect(passes(file, '--test-reporter=tap', 'runners/node.test.js')).toBe(RULES);
    expect(run(project, file, 'one-copy.js')).toBe('[]\n');
  });

  it('have the limits that the docs give for Immer and MobX', () => {
    expect(passes(process.execPath, '--test-reporter=tap', 'stores.test.js')).toBe(2);
  });

  it('hold in Bun, which loads one copy', () => {
    const bun = binary('@oven', 'bin/bun');
    expect(passes(bun, 'test', './runners/bun.test.js')).toBe(RULES);
    expect(run(project, bun, 'one-copy.js')).toBe('[]\n');
  });

  it('hold in Deno, which loads one copy', () => {
    const deno = binary('@deno', 'deno');
    const flags = ['--allow-read', '--allow-env', '--no-check', '--no-lock'];
    expect(passes(deno, 'test', ...flags, 'runners/node.test.js')).toBe(RULES);
    expect(run(project, deno, 'run', ...flags, 'one-copy.js')).toBe('[]\n');
  });
});

describe('TypeScript 5.0', () => {
  const source = `
    ${ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
    import type { PageSet } from '@pages/core';
    import { parsePagesOrThrow } from '@pages/parser';
    export const set: PageSet = parsePagesOrThrow('1-3').slice(1).toSet();
    // @ts-expect-error: the types are there, and are not any.
    export const wrong = () => parsePagesOrThrow(1);
    console.log(String(set));`;
  const tsc = (...args: string[]) =>
    node(
      'node_modules/typescript5/bin/tsc',
      '--strict',
      '--target',
      'es2022',
      '--types',
      'none',
      '--typeRoots',
      'types',
      ...args,
    );

  beforeAll(() => {
    mkdirSync(join(project, 'types/none'), { recursive: true });
    write('types/none/index.d.ts', '');
  });

  it.each([
    ['commonjs', 'node', 'cts'],
    ['node16', 'node16', 'cts'],
    ['node16', 'node16', 'mts'],
    ['esnext', 'bundler', 'mts'],
  ])('compiles %s with %s resolution from .%s', (module, resolution, extension) => {
    const file = write(`${resolution}.${extension}`, source);
    tsc('--module', module, '--moduleResolution', resolution, file);
    expect(node(file.replace(/ts$/, 'js'))).toBe('2-3\n');
  });

  it('has one type for a class, whether imported or required', () => {
    write('made.cts', `import { PageSet } from '@pages/core'; export const made = new PageSet([1]);`);
    const user = `import { PageSet } from '@pages/core'; import { made } from './made.cjs';
      const set: PageSet = made; console.log(set instanceof PageSet);`;
    tsc('--module', 'node16', write('user.mts', user));
    expect(node('user.mjs')).toBe('true\n');
  });
});

describe(DOC, () => {
  const check = (files: string[]) =>
    typeErrors(files, {
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
      skipLibCheck: true,
    });

  it('has recipes that type-check and work with the real libraries', () => {
    mkdirSync(join(project, 'recipes'));
    const files = fencesOf(DOC)
      .filter(needsLibraries)
      .map(({ body }) => write(`recipes/${/^\/\/ (.+)/.exec(body)![1]!}`, body));
    expect(check(files)).toEqual([]);
    expect(vitest('recipes.test.js')).toBe(files.length);
  });

  /** For `1-3, 7`. */
  const APIS: Record<string, [type: string, value: unknown]> = {
    'Electron print': [
      `import('electron').WebContentsPrintOptions['pageRanges']`,
      [
        { from: 0, to: 2 },
        { from: 6, to: 6 },
      ],
    ],
    'Electron printToPDF': [`import('electron').PrintToPDFOptions['pageRanges']`, '1-3,7'],
    IPP: [
      'number[][]',
      [
        [1, 3],
        [7, 7],
      ],
    ],
    'Mistral OCR': [`import('@mistralai/mistralai/models/components').OCRRequest['pages']`, [0, 1, 2, 6]],
    'Amazon Textract': [`import('@aws-sdk/client-textract').Query['Pages']`, ['1-3', '7']],
    'Azure Document Intelligence': ['string', '1-3,7'],
    'Google Document AI': ['number[]', [1, 2, 3, 7]],
  };
  const IMPORTS = `
    import { PageBitset } from '@pages/bitset';
    import { PageSet, RangeSet } from '@pages/core';
    import { parsePagesOrThrow, parseSpec } from '@pages/parser';
    import { chromium, cups, formatSpec } from '@pages/parser/dialects';`;

  it('gives each API the type and the pages that it wants', () => {
    const rows = tableRows(DOC, 'Print and OCR APIs');
    const start = `${IMPORTS} const selection = parsePagesOrThrow('1-3, 7');`;
    // An assignment to unknown or any would prove nothing.
    const typed = rows.map(
      ([api, , line], i) =>
        `const v${i}: ${APIS[api!]![0]} = ${line!};\n// @ts-expect-error\nconst no${i}: ${APIS[api!]![0]} = true;`,
    );
    expect(check([write('apis.ts', [start, ...typed].join('\n'))])).toEqual([]);
    const values = `console.log(JSON.stringify([${rows.map(([, , line]) => line).join()}]));`;
    expect(JSON.parse(node(write('apis.js', start + values)))).toEqual(
      Object.values(APIS).map(([, value]) => value),
    );
  });

  const SAMPLES: Record<string, string> = {
    'A selection': `parsePagesOrThrow('2-1', { labels: ['i', '1', '2'], numbering: 'labels' })`,
    Spec: `parseSpec('1, 5-').spec`,
    PageSet: 'new PageSet([1, 2, 9])',
    RangeSet: 'RangeSet.fromJSON([[0, 5]])',
    PageBitset: 'PageBitset.from([1, 9], 12)',
  };

  it.each(tableRows(DOC, 'Workers'))('sends %s to a worker', (kind, send, rebuild) => {
    const script = `${IMPORTS}
      import { isDeepStrictEqual } from 'node:util';
      import { isMainThread, Worker, workerData as sent } from 'node:worker_threads';
      const value = ${SAMPLES[kind]!};
      if (isMainThread) new Worker(new URL(import.meta.url), { workerData: ${send} });
      else console.log(isDeepStrictEqual(${rebuild}, value));`;
    expect(node(write('worker.js', script))).toBe('true\n');
  });
});
