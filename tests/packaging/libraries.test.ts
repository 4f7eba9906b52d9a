import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, inject, it } from 'vitest';
import { fencesOf, linksOf, toProgram, typeErrors } from '../examples.js';
import { install } from './install.js';
import { run } from './shell.js';

it.each([
  { name: 'core', layer: ['core'], manual: ['sets.md'], use: 'String(new lib.PageSet([1, 2]))' },
  {
    name: 'bitset',
    layer: ['bitset', 'core'],
    manual: ['sets.md'],
    use: 'String(lib.PageBitset.from([1, 2], 9))',
  },
  {
    name: 'parser',
    layer: ['core', 'parser'],
    manual: ['dialects.md', 'locales.md', 'parser.md', 'spec-language.md'],
    use: 'String(lib.parsePagesOrThrow("1, 2"))',
  },
  {
    name: 'measure',
    layer: ['measure'],
    manual: ['measure.md'],
    use: 'lib.canMeasure([[1, 2]], 1, 2) && "1-2"',
  },
])('installs @pages/$name with only its own layer', ({ name, layer, manual, use }) => {
  // Offline, anything else that it asked for would fail to install.
  const project = install('--offline', ...layer.map((needed) => inject('tarballs')[needed]!));
  const visible = (folder: string) =>
    readdirSync(join(project, folder)).filter((entry) => !entry.startsWith('.'));
  expect([visible('node_modules'), visible('node_modules/@pages')]).toEqual([['@pages'], layer]);
  const installed = join(project, 'node_modules/@pages', name);
  expect(
    ['README.md', 'CHANGELOG.md', 'LICENSE', 'dist/index.d.ts', 'dist/index.js.map'].filter(
      (file) => !existsSync(join(installed, file)),
    ),
  ).toEqual([]);
  expect(JSON.parse(readFileSync(join(installed, 'dist/index.js.map'), 'utf8'))).toHaveProperty(
    'sourcesContent',
  );

  const pages = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.md'),
  );
  const linked = pages.flatMap((page) =>
    linksOf(join(installed, page)).map((link) => join(dirname(page), link)),
  );
  expect(pages.sort()).toEqual(['CHANGELOG.md', 'README.md', ...manual.map((page) => join('docs', page))]);
  expect(linked.filter((file) => !existsSync(join(installed, file)))).toEqual([]);

  expect(run(project, process.execPath, '-p', `const lib = require('@pages/${name}'); ${use}`)).toBe('1-2\n');
  const examples = fencesOf(`packages/${name}/README.md`).filter(({ language }) => language === 'ts');
  const files = examples.flatMap(({ body, prints }, i) => {
    writeFileSync(join(project, `${i}.mjs`), toProgram(body));
    expect(run(project, process.execPath, `${i}.mjs`)).toBe(prints ?? '');
    return ['mts', 'cts'].map((extension) => {
      const file = join(project, `${i}.${extension}`);
      writeFileSync(file, body);
      return file;
    });
  });
  expect(files).not.toEqual([]);
  expect(typeErrors(files, { module: ts.ModuleKind.NodeNext, types: [] })).toEqual([]);
  expect(
    typeErrors(files, {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    }),
  ).toEqual([]);
});
