import type { Attachment } from '@pages/pdf';
import type { Command } from 'commander';
import { addCommand, type JsonFlag } from '../flags.js';
import { countOf, out, outJson, plain, sizeText, warn } from '../io/terminal.js';
import { passwordOption, PdfFile, type PasswordFlag } from '../pdf-file.js';

function labelTable(labels: readonly string[]): string {
  const width = Math.max(`${labels.length}`.length, 'page'.length);
  const rows = labels.map((label, i) => `${`${i + 1}`.padStart(width)}  ${plain(label)}`.trimEnd());
  return `${'page'.padStart(width)}  label\n${rows.join('\n')}\n`;
}

function attachmentList(attachments: readonly Attachment[], isPortfolio: boolean): string {
  const count = countOf(attachments.length, 'attachment');
  const rows = attachments.map(({ name, size }) => `  ${plain(name)} (${sizeText(size)})\n`);
  return `${isPortfolio ? `a portfolio of ${count}` : count}\n${rows.join('')}`;
}

export function addInfo(program: Command): void {
  addCommand(program, 'info', "Show a PDF's page count, labels, attachments, encryption and damage", [
    'book.pdf',
  ])
    .argument('<in.pdf>')
    .addOption(passwordOption())
    .action(async (path: string, flags: JsonFlag & PasswordFlag) => {
      const file = await PdfFile.open(path, flags);
      const { pageCount, labels, isEncrypted, isPortfolio, warnings } = file.pdf;
      const attachments = file.attachments();
      if (flags.json) {
        outJson({ pageCount, labels, isEncrypted, isPortfolio, attachments, warnings });
        return;
      }
      out(`${countOf(pageCount, 'page')}${labels ? `\n${labelTable(labels)}` : ', no labels\n'}`);
      if (isPortfolio || attachments.length > 0) out(attachmentList(attachments, isPortfolio));
      if (isEncrypted) out('encrypted\n');
      for (const { message } of warnings) warn(message);
    });
}
