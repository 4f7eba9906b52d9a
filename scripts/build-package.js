// Builds the published package in the current folder:
//
//   dist/       ES modules, which Node loads for `require` too, so that a process has one copy
//   dist/cjs/   CommonJS for loaders such as Jest's, and the declarations
//
// The declarations exist once, and those in dist/ only re-export them. Two sets would make two types of each class.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, relative, resolve } from 'node:path';
import { entriesOf, manifestOf } from './manifest.js';

/** @type {(name: 'typescript') => typeof import('typescript')} */
const load = createRequire(import.meta.url);
// An import would first scan the whole compiler for the names that it exports.
const ts = load('typescript');

const DIST = resolve('dist');

/** @type {Map<string, string>} By absolute path. */
const outputs = new Map();

/** @param {readonly import('typescript').Diagnostic[]} diagnostics */
function stopOn(diagnostics) {
  if (diagnostics.length === 0) return;
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

/** @param {string} file A path in dist/. */
function inCjs(file) {
  return join(DIST, 'cjs', relative(DIST, file));
}

/**
 * The `name` and `examples` of a row in one of the parser's tables serve only its tests. They would add a tenth to a bundle.
 * @type {import('typescript').TransformerFactory<import('typescript').SourceFile>}
 */
const withoutExamples = (context) => {
  /** @type {(property: import('typescript').ObjectLiteralElementLike) => string | undefined} */
  const keyOf = ({ name }) => (name && ts.isIdentifier(name) ? name.text : undefined);
  /** @type {(node: import('typescript').Node) => import('typescript').Node} */
  const visit = (node) => {
    if (!ts.isObjectLiteralExpression(node)) return ts.visitEachChild(node, visit, context);
    const kept = node.properties.filter((property) => !/^(name|examples)$/.test(keyOf(property) ?? ''));
    const isRow = kept.length === node.properties.length - 2;
    return isRow ? context.factory.updateObjectLiteralExpression(node, kept) : node;
  };
  return (file) =>
    /\/src\/(rules|checks)\//.test(file.fileName) ? ts.visitEachChild(file, visit, context) : file;
};

function compile() {
  const config = ts.parseJsonSourceFileConfigFileContent(
    ts.readJsonConfigFile(resolve('tsconfig.json'), (path) => ts.sys.readFile(path)),
    ts.sys,
    process.cwd(),
    undefined,
    resolve('tsconfig.json'),
  );
  stopOn(config.errors);
  const program = ts.createProgram(config.fileNames, config.options);
  stopOn(ts.getPreEmitDiagnostics(program));
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  /** @type {import('typescript').WriteFileCallback} */
  const keep = (file, text) => {
    outputs.set(file.endsWith('.d.ts') ? inCjs(file) : resolve(file), text);
    if (!file.endsWith('.js')) return;
    const unmapped = text.replace(/^\/\/# sourceMappingURL=.*/m, '');
    outputs.set(inCjs(file), ts.transpileModule(unmapped, { compilerOptions }).outputText);
  };
  program.emit(undefined, keep, undefined, false, { before: [withoutExamples] });
}

function addEntries() {
  const { sideEffects } = manifestOf('.');
  outputs.set(
    join(DIST, 'cjs/package.json'),
    `${JSON.stringify({ type: 'commonjs', sideEffects: sideEffects !== false })}\n`,
  );
  for (const { types } of entriesOf('.')) {
    const path = posix.relative(posix.dirname(types.default), types.require).replace(/\.d\.ts$/, '.js');
    outputs.set(resolve(types.default), `export * from '${path.startsWith('.') ? path : `./${path}`}';\n`);
  }
}

/** Touches only what differs, since a release packs one package while it builds those that depend on it. */
function write() {
  for (const [file, content] of outputs) {
    if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    const file = join(DIST, name);
    if (!outputs.has(file) && statSync(file).isFile()) rmSync(file);
  }
}

compile();
addEntries();
write();
