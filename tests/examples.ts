// Finds the examples in the Markdown files, and makes them runnable.

import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '..');
export const PUBLISHED = ['core', 'bitset', 'parser', 'measure'];

export const DOCUMENTS = [
  'README.md',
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
