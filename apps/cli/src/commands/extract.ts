import type { ContentOptions } from '@pages/pdf';
import type { Command } from 'commander';
import { collated, collateOption, type CollateFlag } from '../collate.js';
import { withContentFlags } from '../content-flags.js';
import { addCommand, outputPath, usageError, type JsonFlag, type OutputFlags } from '../flags.js';
import { isTerminal, out, STDOUT, withProgress } from '../io/terminal.js';
import { writeAll } from '../io/write.js';
import { checkOutputPages, PdfFile } from '../pdf-file.js';
import { select, specText, withSpecFlags, type SpecFlags } from '../spec-input.js';
import { WriteReport } from '../write-report.js';

function checkOutput({ output, json }: OutputFlags & JsonFlag): void {
  if (/[\\/]\.{0,2}$/.test(output))
    throw usageError(`-o needs the name of a file, and ${output} is a folder`);
  if (output !== '-') return;
  if (json) throw usageError('-o - and --json both need standard output; give -o a file');
  if (isTerminal(STDOUT))
    throw usageError('-o - would print a PDF on the terminal; pipe or redirect it, or give -o a file');
}

export function addExtract(program: Command): void {
  const command = addCommand(program, 'extract', 'Write the selected pages of a PDF to a new one', [
    'book.pdf "ii-iv, [A-1]-last" -o out.pdf',
    'scan.pdf z-1 -o reversed.pdf',
    'duplex.pdf "1-10, 20-11" --collate -o mended.pdf',
    'book.pdf 1-3 -o - | lp',
  ])
    .requiredOption('-o, --output <file>', 'the PDF to write, or - for standard output', outputPath)
    .option('--force', 'replace it if it exists')
    .addOption(collateOption());
  withSpecFlags(withContentFlags(command))
    .argument('<in.pdf>')
    .argument('[spec]')
    .action(async (path: string, _, flags: SpecFlags & OutputFlags & CollateFlag & ContentOptions) => {
      const { output } = flags;
      checkOutput(flags);
      const text = await specText(command.args.slice(1), flags);
      const file = await PdfFile.open(path, flags);
      const { selection, diagnostics } = select(text, file.pdf, flags);
      checkOutputPages(selection.length);
      const { pages, warnings } = collated(selection, flags);
      const report = new WriteReport(flags);
      report.warn(warnings);
      const writing = await withProgress(async (show) => {
        if (output !== '-') return writeAll([output], flags.force ?? false, () => file.stream(pages, show));
        for (const chunk of await file.stream(pages, show)) if (!out(chunk)) break;
        return [];
      });
      report.warn([...file.warnings(), ...writing]);
      if (output !== '-') report.finish([{ name: output, length: selection.length }], diagnostics);
    });
}
