import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { parsePages, type ParseOptions } from '../../packages/parser/src/index.js';
import { SAMPLE_LABELS, samplePdf } from '../../packages/pdf/src/sample/index.js';
import { scratch, shell } from '../command.js';
import {
  DOCUMENTS,
  fencesOf,
  linkPackages,
  linksOf,
  needsLibraries,
  ROOT,
  tableRows,
  toProgram,
  typeErrors,
} from '../examples.js';

const fences = DOCUMENTS.flatMap(fencesOf).filter((fence) => !needsLibraries(fence));
const inLanguage = (wanted: string) => fences.filter(({ language }) => language === wanted);
const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

it.each(inLanguage('ts'))('runs the example at $place', ({ body, prints }) => {
  const cwd = scratch();
  linkPackages(cwd);
  const program = toProgram(body);
  // A result on a line that the pattern missed would go unchecked.
  expect(program).not.toMatch(/\/\/ (=>|throws)/);
  writeFileSync(join(cwd, 'example.js'), program);
  expect(execFileSync(process.execPath, ['example.js'], { cwd, encoding: 'utf8', env: {} })).toBe(
    prints ?? '',
  );
});

it('type-checks every example', () => {
  const folder = scratch();
  linkPackages(folder);
  const files = inLanguage('ts').map(({ place, body }) => {
    const file = join(folder, `${place.replace(/\W/g, '-')}.ts`);
    writeFileSync(file, body);
    return file;
  });
  expect(typeErrors(files, { module: ts.ModuleKind.NodeNext, types: ['node'], skipLibCheck: true })).toEqual(
    [],
  );
});

it.each(inLanguage('console'))('replays the transcript at $place', ({ body }) => {
  const cwd = scratch();
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  const replay = Array.from(
    body.matchAll(/^\$ (.*)$/gm),
    ([line, command]) =>
      `${line}\n${shell(`exec 2>&1; ${command!.replace(/npx (--yes )?pnpm pages/, 'pages')}`, cwd).stdout}`,
  );
  expect(replay.join('')).toBe(body);
});

it('names only scripts that exist', () => {
  const { scripts } = JSON.parse(read('package.json')) as { scripts: object };
  const named = DOCUMENTS.flatMap((file) =>
    Array.from(read(file).matchAll(/npx (?:--yes )?pnpm ([\w:]+)/g), ([, script]) => script!),
  );
  expect(named.filter((script) => !(script in scripts) && script !== 'changeset')).toEqual([]);
});

it.each(DOCUMENTS)('has no broken link in %s', (file) => {
  const targets = linksOf(join(ROOT, file));
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
});

const languageRows = (heading: string) => tableRows('docs/spec-language.md', heading);

it.each(languageRows('Items'))('gives the pages in the table for %s', (spec, pages) => {
  const result = parsePages(spec, { pageCount: 10 });
  expect(result.ok && result.selection.toArray().join(' ')).toBe(pages);
});

it.each(languageRows('Diagnostics'))('gives %s and its fix as the table says', (code, spec, fix, params) => {
  const context: Record<string, ParseOptions> = {
    'needs-page-count': {},
    'unknown-label': { labels: SAMPLE_LABELS },
    'ambiguous-label': { labels: SAMPLE_LABELS },
    'out-of-order': { order: 'error' },
    'repeated-page': { repeats: 'error' },
    'too-large': { maxPages: 100 },
    clipped: { pageCount: 10, pastEnd: 'clip' },
    'looks-like-thousands': {},
    'looks-abbreviated': {},
    'keyword-is-label': { labels: ['y', 'z'] },
  };
  const [found] = parsePages(spec, context[code] ?? { pageCount: 10 }).diagnostics;
  expect([
    found?.code,
    found?.fix?.replacement ?? '',
    Object.keys(found?.params ?? {})
      .sort()
      .join(', '),
  ]).toEqual([code, fix, params]);
});

it('keeps the sample PDF as the project generates it', () => {
  expect(readFileSync(join(ROOT, 'examples/book.pdf')).equals(samplePdf())).toBe(true);
});
