import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { applyFixes, parsePages, type ParseOptions } from '../../packages/parser/src/index.js';
import * as locales from '../../packages/parser/src/locales/index.js';
import { SAMPLE_LABELS, samplePdf } from '../../packages/samples/src/index.js';
import { manifestOf, PNPM } from '../../scripts/manifest.js';
import { scratch, shell } from '../command.js';
import {
  DOCUMENTS,
  fencesOf,
  linkPackages,
  linksOf,
  needsLibraries,
  PUBLISHED,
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
  cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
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
      `${line}\n${shell(`exec 2>&1; ${command!.replace(`npx --yes ${PNPM} pages`, 'pages')}`, cwd).stdout}`,
  );
  expect(replay.join('')).toBe(body);
});

it.each(fencesOf('docs/architecture.md').filter(({ language }) => language === 'js'))(
  'shows a real row at $place',
  ({ body }) => {
    expect(
      read('packages/parser/src/rules/phrases.ts') + read('packages/parser/src/rules/doubts.ts'),
    ).toContain(body);
  },
);

it('names the pinned pnpm in every command, since any of them may be the first in a clone', () => {
  const launchers = DOCUMENTS.flatMap((file) => read(file).match(/npx\s[^`\n]*?pnpm[^\s`]*/g) ?? []);
  expect(new Set(launchers)).toEqual(new Set([`npx --yes ${PNPM}`]));
});

it('names only scripts that exist', () => {
  const { scripts } = JSON.parse(read('package.json')) as { scripts: object };
  const named = DOCUMENTS.flatMap((file) =>
    Array.from(read(file).matchAll(/npx --yes pnpm@\S+ ([a-z][\w:]*)/g), ([, script]) => script!),
  );
  expect(named.filter((script) => !(script in scripts) && !['changeset', 'vitest'].includes(script))).toEqual(
    [],
  );
});

it.each(DOCUMENTS)('has no broken link in %s', (file) => {
  const targets = linksOf(join(ROOT, file));
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
});

it.each(PUBLISHED)('has a README for %s that stands alone, and names the pages in its tarball', (name) => {
  const readme = `packages/${name}/README.md`;
  const named = Array.from(read(readme).matchAll(/`([a-z-]+\.md)`/g), ([, page]) => `docs/${page!}`);
  const packed = manifestOf(join(ROOT, 'packages', name)).files!.filter((file) => file.startsWith('docs/'));
  expect([linksOf(join(ROOT, readme)), named.sort()]).toEqual([[], packed.sort()]);
});

function pagesOf(spec: string, options?: ParseOptions) {
  const result = parsePages(spec, { pageCount: 10, ...options });
  return result.ok ? result.selection.toArray().join(' ') : result.diagnostics;
}

it.each(tableRows('docs/spec-language.md', 'What can be typed'))(
  'reads %s as the table says',
  (spec, pages) => {
    expect(pagesOf(spec)).toBe(pages);
  },
);

it('reads the example of each locale as the table says', () => {
  const rows = tableRows('docs/locales.md', 'Languages');
  expect(rows.map(([tag]) => tag)).toEqual(Object.keys(locales).filter((tag) => tag !== 'en'));
  for (const [tag, spec, pages] of rows)
    expect(pagesOf(spec!, { locale: locales[tag as keyof typeof locales] })).toBe(pages);
});

const doubtRows = tableRows('docs/spec-language.md', 'Doubts');
const errorRows = tableRows('docs/parser.md', 'Diagnostics');

it('has a row for every diagnostic code', () => {
  const keys = Object.keys(locales.en.messages).filter((key) => /[-.]/.test(key));
  expect(new Set([...doubtRows, ...errorRows].map(([code]) => code))).toEqual(
    new Set(keys.map((key) => key.split('.')[0])),
  );
});

it.each(doubtRows)('doubts with %s as the table says', (code, spec, fixed) => {
  const labels = ['i', 'ii', 'iii', '1', '2', '3', '4', '5', 'S1', 'S2', 'S3', 'z'];
  const context: Record<string, ParseOptions> = {
    'looks-like-label': { labels },
    'physical-parity': { labels, numbering: 'labels' },
    'keyword-is-label': { labels },
  };
  const { diagnostics } = parsePages(spec, context[code] ?? { pageCount: 2000 });
  expect(diagnostics).toMatchObject([{ code, severity: 'error' }]);
  expect(applyFixes(spec, diagnostics)).toBe(fixed || spec);
});

it.each(errorRows)('gives %s and its fix as the table says', (code, spec, fix, params) => {
  const context: Record<string, ParseOptions> = {
    'needs-page-count': {},
    'unknown-label': { labels: SAMPLE_LABELS },
    'ambiguous-label': { labels: SAMPLE_LABELS },
    'out-of-order': { order: 'error' },
    'repeated-page': { repeats: 'error' },
    'too-large': { maxPages: 100 },
    clipped: { pageCount: 10, pastEnd: 'clip' },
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
