import { parsePages } from '@pages/parser';
import type { Command } from 'commander';
import { addCommand, usageError } from '../flags.js';
import { out, outJson } from '../io/terminal.js';
import {
  documentOf,
  select,
  specText,
  withDocumentFlags,
  withSpecFlags,
  type Document,
  type SpecFlags,
} from '../spec-input.js';
import { EXIT_NO } from '../user-error.js';

/** A number, even one past the end, or else any one page of the spec language: `last`, `ii`. It is numbered as the spec is. */
function readPage(text: string, { pageCount, labels }: Document, flags: SpecFlags): number {
  const { numbering, offset = 0, locale } = flags;
  if (/^\d+$/.test(text) && numbering !== 'labels' && Number(text) + offset >= 1)
    return Number(text) + offset;
  // `-3` and `3-3` name ranges, however short.
  const result = /^[^[]*-/.test(text)
    ? undefined
    : parsePages(text, { pageCount, labels, numbering, offset, locale });
  if (result?.ok && result.selection.length === 1) return result.selection.at(0)!;
  if (result?.diagnostics[0]?.code === 'needs-page-count')
    throw usageError(`"${text}" needs --count N or --pdf FILE`);
  if (offset < 0 && /^\d+$/.test(text))
    throw usageError(`with --offset ${offset}, PAGE starts at ${1 - offset}`);
  throw usageError(`PAGE must be one page, such as 3, not "${text}"`);
}

export function addHas(program: Command): void {
  const command = addCommand(program, 'has', 'Tell whether a spec selects a page: exit 0 for yes, 1 for no', [
    '"1-3, 5" 4',
    'odd last --count 9',
  ]);
  withSpecFlags(withDocumentFlags(command))
    .usage('[options] [spec] <page>')
    .argument('[spec]')
    .argument('[page]')
    .action(async (_spec, _page, flags: SpecFlags) => {
      const { args } = command;
      if (args.length < (flags.specFile === undefined ? 2 : 1))
        throw usageError('give a SPEC and then a PAGE, as in: pages has "1-3, 5" 4');
      const text = await specText(args.slice(0, -1), flags);
      const document = await documentOf(flags);
      const { selection, diagnostics } = select(text, document, flags);
      const has = selection.has(readPage(args.at(-1)!, document, flags));
      if (flags.json) outJson({ ok: true, diagnostics, has });
      else out(has ? 'yes\n' : 'no\n');
      if (!has) process.exitCode = EXIT_NO;
    });
}
