// Finds the examples in the Markdown files, and makes them runnable.

import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { manifestOf } from '../scripts/manifest.js';

export const ROOT = join(import.meta.dirname, '..');
export const PUBLISHED = readdirSync(join(ROOT, 'packages')).filter(
  (name) => !manifestOf(join(ROOT, 'packages', name)).private,
);

export const DOCUMENTS = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...PUBLISHED.map((name) => `packages/${name}/README.md`),
];

export interface Fence {
  /** The file and the line. */
  place: string;
  language: string;
  body: string;
  /** A `text` fence right after a `ts` one is what that prints. */
  prints?: string | undefined;
}

export function fencesOf(file: string): Fence[] {
  const markdown = readFileSync(join(ROOT, file), 'utf8');
  return Array.from(
    markdown.matchAll(/^```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms),
    ({ 1: language, 2: body, 3: prints, index }) => ({
      place: `${file}:${markdown.slice(0, index).split('\n').length}`,
      language: language!,
      body: body!,
      prints,
    }),
  );
}

/** A recipe that opens with its file's name needs other libraries, so the packaging tests run it. */
export function needsLibraries({ place, body }: Fence) {
  return place.startsWith('docs/use-it-with.md') && /^\/\/ \w+\.tsx?\n/.test(body);
}

/** The cells of the tables under a heading, without their heads and the backticks. */
export function tableRows(file: string, heading: string) {
  const section = readFileSync(join(ROOT, file), 'utf8').split(`## ${heading}\n`)[1]!.split('\n## ')[0]!;
  return section
    .split('\n')
    .filter((line, i, lines) => /^\| [^-]/.test(line) && !lines[i + 1]?.startsWith('| -'))
    .map((line) =>
      line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    );
}

/** The files that a Markdown file links to. */
export function linksOf(path: string) {
  return Array.from(
    readFileSync(path, 'utf8').matchAll(/\]\((?!https:)([^)#]+)[^)]*\)/g),
    ([, target]) => target!,
  );
}

/** Turns `expression; // => value` and `expression; // throws 'code'` into assertions. */
export function toProgram(source: string) {
  const asserted = source
    .replace(
      /^(\s*)(if \(.*?\) )?(.+); \/\/ => (.+)$/gm,
      (_, indent: string, guard: string | undefined, actual: string, expected: string) => {
        const check = `assert.deepEqual(${actual}, ${expected});`;
        return indent + (guard ? `${guard}${check} else assert.fail();` : check);
      },
    )
    .replace(/^(\s*)(.+); \/\/ throws ('.+')$/gm, '$1assert.throws(() => $2, { code: $3 });');
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  return `import assert from 'node:assert/strict';\n${ts.transpileModule(asserted, { compilerOptions }).outputText}`;
}

/** Makes `folder` a project in which the built packages are installed. */
export function linkPackages(folder: string) {
  mkdirSync(join(folder, 'node_modules/@pages'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const name of PUBLISHED)
    symlinkSync(join(ROOT, 'packages', name), join(folder, 'node_modules/@pages', name));
  for (const name of ['@types', 'playwright-core'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
}

/** What the type checker says about these files, under `strict`. */
export function typeErrors(files: string[], options: ts.CompilerOptions) {
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName ?? ''}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}
