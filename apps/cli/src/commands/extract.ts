import type { Command } from 'commander';
import { addCommand, outputPath, usageError } from '../flags.js';
import { countOf, out, outJson, plain, withProgress } from '../io/terminal.js';
import { writeAll } from '../io/write.js';
import { checkOutputPages, PdfFile } from '../pdf-file.js';
import { select, specText, withSpecFlags, type SpecFlags } from '../spec-input.js';

export interface OutputFlags extends SpecFlags {
  readonly output: string;
  readonly force?: true;
}

export function addExtract(program: Command): void {
  const command = addCommand(program, 'extract', 'Write the selected pages of a PDF to a new one', [
    'book.pdf "ii-iv, [A-1]-last" -o out.pdf',
    'scan.pdf z-1 -o reversed.pdf',
  ])
    .requiredOption('-o, --output <file>', 'the PDF to write', outputPath)
    .option('--force', 'replace it if it exists');
  withSpecFlags(command)
    .argument('<in.pdf>')
    .argument('[spec]')
    .action(async (path: string, _, flags: OutputFlags) => {
      const { output } = flags;
      if (/[\\/]$/.test(output)) throw usageError('-o needs the name of a file');
      const text = specText(command.args.slice(1), flags);
      const file = await PdfFile.open(path, flags);
      const { selection, diagnostics } = select(text, file.pdf, flags);
      checkOutputPages(selection.length);
      await withProgress('pages', (update) =>
        writeAll([output], flags.force ?? false, () => file.write(selection, update)),
      );
      if (flags.json) {
        outJson({ ok: true, diagnostics, files: [output], warnings: file.warningsAsJson() });
      } else {
        file.printWarnings();
        out(`${plain(output)}: ${countOf(selection.length, 'page')}\n`);
      }
    });
}
