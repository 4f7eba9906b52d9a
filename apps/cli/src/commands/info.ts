import type { Command } from 'commander';
import { addCommand, type JsonFlag } from '../flags.js';
import { countOf, out, outJson, plain } from '../io/terminal.js';
import { passwordOption, PdfFile, type PasswordFlag } from '../pdf-file.js';

export function addInfo(program: Command): void {
  addCommand(program, 'info', "Show a PDF's page count and labels", ['book.pdf'])
    .argument('<in.pdf>')
    .addOption(passwordOption())
    .action(async (path: string, flags: JsonFlag & PasswordFlag) => {
      const { pageCount, labels } = (await PdfFile.open(path, flags)).pdf;
      if (flags.json) {
        outJson({ pageCount, labels });
      } else if (labels) {
        const width = Math.max(`${pageCount}`.length, 'page'.length);
        const rows = labels.map((label, i) => `${`${i + 1}`.padStart(width)}  ${plain(label)}`.trimEnd());
        out(`${countOf(pageCount, 'page')}\n${'page'.padStart(width)}  label\n${rows.join('\n')}\n`);
      } else {
        out(`${countOf(pageCount, 'page')}, no labels\n`);
      }
    });
}
