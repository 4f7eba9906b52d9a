import type { ContentOptions } from '@pages/pdf';
import type { Command } from 'commander';
import { withContentFlags } from '../content-flags.js';
import { addCommand, outputPath, usageError, wholeNumber, type OutputFlags } from '../flags.js';
import { inFolder, pathsIn } from '../io/folder.js';
import { sizeText, someOf, withProgress, type ShowProgress } from '../io/terminal.js';
import { writeAll } from '../io/write.js';
import { PdfFile } from '../pdf-file.js';
import { specFlagsGiven, specText, withSpecFlags, type SpecFlags } from '../spec-input.js';
import { planByOutline } from '../split/by-outline.js';
import { planByBytes, planByPages } from '../split/by-size.js';
import { planByItems, planBySpecs } from '../split/by-spec.js';
import { parseSize } from '../split/bytes.js';
import { fileNames, stemOf, strayParts } from '../split/names.js';
import type { Part, Plan } from '../split/part.js';
import { DEFAULT_PATTERN, fieldsOf, folderWarnings, parsePattern, type Pattern } from '../split/pattern.js';
import { codeOf, type Warning } from '../user-error.js';
import { WriteReport } from '../write-report.js';

interface SplitFlags extends SpecFlags, OutputFlags, ContentOptions {
  readonly every?: number;
  readonly maxSize?: number;
  readonly name?: Pattern;
  readonly byOutline?: true;
  readonly level?: number;
}

/** Checks the command line before the PDF is opened. */
async function plannerFor(
  specs: readonly string[],
  flags: SplitFlags,
): Promise<(file: PdfFile) => Plan | Promise<Plan>> {
  const { every, maxSize, byOutline, level, name } = flags;
  const ways = [specs[0] ?? flags.specFile, every ?? maxSize, byOutline].filter((way) => way !== undefined);
  if (ways.length > 1 && maxSize !== undefined) throw usageError('--max-size goes alone or with --every');
  if (ways.length !== 1)
    throw usageError('give either a SPEC or --every N or --by-outline or --max-size SIZE');
  if (level !== undefined && !byOutline) throw usageError('--level goes with --by-outline');
  if (name && fieldsOf(name).includes('title') && !byOutline)
    throw usageError('{title} is the title of a bookmark, so it goes with --by-outline');
  if (byOutline) return (file) => planByOutline(file.bookmarks(), level ?? 1, file.pdf.pageCount);
  if (maxSize !== undefined) return (file) => planByBytes(file, maxSize, every);
  if (every !== undefined) return ({ pdf }) => planByPages(pdf.pageCount, every);
  if (specs.length > 1 && flags.specFile === undefined) return ({ pdf }) => planBySpecs(specs, pdf, flags);
  const text = await specText(specs, flags);
  return ({ pdf }) => planByItems(text, pdf, flags);
}

function unusedFlagWarnings(command: Command, { every, maxSize, byOutline }: SplitFlags): Warning[] {
  const unused = (every ?? maxSize ?? byOutline) ? specFlagsGiven(command) : [];
  if (unused.length === 0) return [];
  return [{ code: 'unused-flags', message: `without a spec, these have no effect: ${unused.join(', ')}` }];
}

function attachmentWarnings(file: PdfFile, copies: number): Warning[] {
  const bytes = copies > 1 ? file.attachmentBytes() : 0;
  if (bytes === 0) return [];
  const sizes = `${sizeText(bytes)} each, ${sizeText(bytes * copies)} in all`;
  return [
    { code: 'attachments-copied', message: `the attachments are copied into all ${copies} files: ${sizes}` },
  ];
}

/** A part's error names its own damaged pages. A layout of every part's pages names them all. */
async function refuseAll(file: PdfFile, parts: readonly Part[], error: unknown): Promise<never> {
  if (codeOf(error) === 'damaged') await file.stream(new Set(parts.flatMap(({ pages }) => [...pages])));
  throw error;
}

function strayWarnings(paths: readonly string[]): Warning[] {
  if (paths.length === 0) return [];
  const message = `these look like parts from an earlier run, and were left as they are: ${someOf(paths)}`;
  return [{ code: 'earlier-parts', message }];
}

export function addSplit(program: Command): void {
  const command = addCommand(
    program,
    'split',
    'Write several PDFs: by spec, by bookmark, by pages or by size',
    [
      'book.pdf "i-iv, [1]-[5], [A-1]-last" -o one-for-each-item',
      'book.pdf "1, 2-3" "1, 4-5" -o one-for-each-spec',
      'book.pdf --by-outline -o chapters',
      'scan.pdf --every 2 -o sheets',
      'scan.pdf --max-size 20MB --name "{name}_{first}-{last}" -o uploads',
    ],
  )
    .requiredOption('-o, --output <folder>', 'the folder to write into; it is made if need be', outputPath)
    .option('--every <n>', 'cut after every N pages, instead of by a spec', wholeNumber(1))
    .option(
      '--max-size <size>',
      'make files of at most this size, such as 20MB; alone or with --every',
      parseSize,
    )
    .option('--by-outline', 'cut at each top-level bookmark, and name the files after them')
    .option('--level <n>', 'with --by-outline, cut at bookmarks down to this depth', wholeNumber(1))
    .option(
      '--name <pattern>',
      'name the files, with {name}, {part}, {first}, {last} and {title}',
      parsePattern,
    )
    .option('--force', 'replace files that exist');
  withSpecFlags(withContentFlags(command))
    .argument('<in.pdf>')
    .argument('[specs...]')
    .action(async (path: string, specs: string[], flags: SplitFlags) => {
      const { output, name: pattern = DEFAULT_PATTERN } = flags;
      if (output === '-')
        throw usageError('split writes several files, so -o needs a folder; extract can write to -');
      const plan = await plannerFor(specs, flags);
      const file = await PdfFile.open(path, flags);
      const { parts, firstNumber = 1, diagnostics = [], warnings = [] } = await plan(file);
      const stem = stemOf(path);
      const names = fileNames(pattern, stem, parts, firstNumber);
      const report = new WriteReport(flags);
      // Ahead of the work, while there is time to stop it.
      report.warn([
        ...folderWarnings(output),
        ...unusedFlagWarnings(command, flags),
        ...warnings,
        ...(flags.keepAttachments ? attachmentWarnings(file, parts.length) : []),
      ]);
      const files = await inFolder(output, async () => {
        const paths = pathsIn(output, names);
        const writing = await withProgress((show) =>
          writeAll(paths, flags.force ?? false, (index) => {
            const showPart: ShowProgress = (text) =>
              show(() => `file ${index + 1} of ${parts.length}: ${text()}`);
            return file
              .stream(parts[index]!.pages, showPart)
              .catch((error: unknown) => refuseAll(file, parts, error));
          }),
        );
        report.warn([...file.warnings(), ...writing]);
        return paths;
      });
      report.warn(strayWarnings(pathsIn(output, strayParts(output, pattern, stem, names))));
      report.finish(
        files.map((name, index) => ({ name, length: parts[index]!.length })),
        diagnostics,
      );
    });
}
