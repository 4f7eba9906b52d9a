import type { Command } from 'commander';
import { addCommand, type JsonFlag } from '../flags.js';
import { countOf, out, outJson, plain, warn } from '../io/terminal.js';
import { passwordOption, PdfFile, type PasswordFlag } from '../pdf-file.js';

function labelTable(labels: readonly string[]): string {
  const width = Math.max(`${labels.length}`.length, 'page'.length);
  const rows = labels.map((label, i) => `${`${i + 1}`.padStart(width)}  ${plain(label)}`.trimEnd());
  return `${'page'.padStart(width)}  label\n${rows.join('\n')}\n`;
}

export function addInfo(program: Command): void {
  addCommand(program, 'info', "Show a PDF's page count, labels, encryption and damage", ['book.pdf'])
    .argument('<in.pdf>')
    .addOption(passwordOption())
    .action(async (path: string, flags: JsonFlag & PasswordFlag) => {
      const { pageCount, labels, isEncrypted, warnings } = (await PdfFile.open(path, flags)).pdf;
      if (flags.json) {
        outJson({ pageCount, labels, isEncrypted, warnings });
        return;
      }
      out(`${countOf(pageCount, 'page')}${labels ? `\n${labelTable(labels)}` : ', no labels\n'}`);
      if (isEncrypted) out('encrypted\n');
      for (const { message } of warnings) warn(message);
    });
}
