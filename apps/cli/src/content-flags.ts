// The flags that give up a safeguard of an output, and the messages that lead to them.
import { formatPages, PageSet } from '@pages/core';
import type { ContentOptions, PdfWarning } from '@pages/pdf';
import type { Command } from 'commander';

export function withContentFlags(command: Command): Command {
  return command
    .option('--decrypt', "leave out an encrypted PDF's passwords and restrictions")
    .option('--keep-attachments', "keep the document's attachments even if pages are dropped")
    .option('--allow-damaged', 'write damaged pages as far as they go');
}

export function contentOptions({ decrypt, keepAttachments, allowDamaged }: ContentOptions): ContentOptions {
  return { decrypt, keepAttachments, allowDamaged };
}

/** The flag that would get past an error of the PDF code, as the end of its message. */
export function adviceFor(code: string, pages: readonly number[] | undefined): string {
  if (code === 'password-needed') return '; give it with --password or PAGES_PASSWORD';
  return code === 'damaged' && pages
    ? '; select other pages, or use --allow-damaged to write what is left'
    : '';
}

/** The warnings of several writes, each code once, with all the pages that it concerns. */
export function mergedWarnings(warnings: readonly PdfWarning[]): PdfWarning[] {
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    const located = alike.filter(({ pages }) => pages);
    const first = located[0] ?? alike[0]!;
    if (code === 'attachments-left-out')
      return { code, message: `${first.message}; use --keep-attachments to keep them` };
    const pages = new PageSet(located.flatMap(({ pages = [] }) => pages));
    if (pages.size === (first.pages?.length ?? 0)) return first;
    // Such a message starts with its pages and a colon.
    const message = `pages ${formatPages(pages)}${first.message.slice(first.message.indexOf(':'))}`;
    return { code, message, pages: [...pages] };
  });
}
