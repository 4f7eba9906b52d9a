import { join, parse } from 'node:path';
import { pageRange, rangePages } from '@pages/core';
import type { Diagnostic } from '@pages/parser';
import type { Command } from 'commander';
import { addCommand, outputPath, usageError, wholeNumber } from '../flags.js';
import { countOf, out, outJson, plain, withProgress } from '../io/terminal.js';
import { inFolder, writeAll } from '../io/write.js';
import { checkOutputPages, PdfFile } from '../pdf-file.js';
import { select, specText, withSpecFlags } from '../spec-input.js';
import type { OutputFlags } from './extract.js';

interface SplitFlags extends OutputFlags {
  readonly every?: number;
}

interface Parts {
  readonly groups: readonly Iterable<number>[];
  readonly diagnostics: Diagnostic[];
}

/** Fifty characters are at most 200 bytes, which leaves room for the number within any file system's 255. */
const MAX_STEM = 50;

/** Numbered to one width, so that they sort in order. Labels stay out: they repeat, and can hold a slash. */
function fileNames(input: string, count: number): string[] {
  const safe = parse(input)
    .name.replace(/[\p{C}\\/:*?"<>|]/gu, '_')
    .replace(/^[-.]+/, '');
  const stem = Array.from(safe).slice(0, MAX_STEM).join('') || 'part';
  return Array.from(
    { length: count },
    (_, i) => `${stem}-${`${i + 1}`.padStart(`${count}`.length, '0')}.pdf`,
  );
}

function evenParts(pageCount: number, size: number): Parts {
  checkOutputPages(pageCount);
  const groups = Array.from(rangePages(pageRange(1, pageCount), { step: size }), (first) =>
    rangePages(pageRange(first, Math.min(first + size - 1, pageCount))),
  );
  return { groups, diagnostics: [] };
}

function specParts(text: string, file: PdfFile, flags: SplitFlags): Parts {
  const { selection, diagnostics } = select(text, file.pdf, flags);
  checkOutputPages(selection.length);
  return { groups: selection.groups, diagnostics };
}

export function addSplit(program: Command): void {
  const command = addCommand(
    program,
    'split',
    'Write one PDF for each item of a spec, or for every N pages',
    ['book.pdf "i-iv, [1]-[5], [A-1]-last" -o parts', 'scan.pdf --every 2 -o sheets'],
  )
    .requiredOption('-o, --output <folder>', 'the folder to write into; it is made if need be', outputPath)
    .option('--every <n>', 'cut after every N pages, instead of by a spec', wholeNumber(1))
    .option('--force', 'replace files that exist');
  withSpecFlags(command)
    .argument('<in.pdf>')
    .argument('[spec]')
    .action(async (path: string, spec: string | undefined, flags: SplitFlags) => {
      const { output, every } = flags;
      if ((every === undefined) === ((spec ?? flags.specFile) === undefined))
        throw usageError('give either a SPEC or --every N');
      const text = every === undefined ? specText(command.args.slice(1), flags) : '';
      const file = await PdfFile.open(path, flags);
      const { groups, diagnostics } =
        every === undefined ? specParts(text, file, flags) : evenParts(file.pdf.pageCount, every);
      const files = fileNames(path, groups.length).map((name) => join(output, name));
      await withProgress('files', (update) =>
        inFolder(output, () =>
          writeAll(files, flags.force ?? false, (index) => {
            update(index, files.length);
            return file.write(groups[index]!);
          }),
        ),
      );
      if (flags.json) {
        outJson({ ok: true, diagnostics, files, warnings: file.warningsAsJson() });
      } else {
        file.printWarnings();
        out(files.map((name, i) => `${plain(name)}: ${countOf([...groups[i]!].length, 'page')}\n`).join(''));
      }
    });
}
