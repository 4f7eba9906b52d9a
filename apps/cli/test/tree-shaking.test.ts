// Here, because this package has both the parser and a bundler.

import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

function dialectsBundledWith(contents: string) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return [
    ...new Set(outputFiles[0]!.text.match(/basic|qpdf|pdftk|mutool|ghostscript|chromium|cups|pdfcpu/g)),
  ];
}

it('bundles no dialect with parsePages, and only the dialect that is imported', () => {
  expect(dialectsBundledWith('export { parsePages } from "@pages/parser"')).toEqual([]);
  expect(dialectsBundledWith('export { formatSpec, pdftk } from "@pages/parser/dialects"')).toEqual([
    'pdftk',
  ]);
});
