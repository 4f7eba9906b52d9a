// The SPEC operand and the flags that go with it, which every command that selects pages shares.

import {
  MAX_PAGE,
  parsePages,
  renderDiagnostics,
  type Diagnostic,
  type PageSelection,
  type ParseOptions,
  type ParseResult,
} from '@pages/parser';
import { Option, type Command } from 'commander';
import { dialectNamed, dialectOption, usageError, wholeNumber, type JsonFlag } from './flags.js';
import { encodingOption, readText, type EncodingFlag } from './io/read-text.js';
import { err, messagesHaveColor } from './io/terminal.js';
import { localeOption } from './locale.js';
import { passwordOption, PdfFile, type PasswordFlag } from './pdf-file.js';

/** Room for the parser's longest text in any encoding. */
const MAX_SPEC_FILE_BYTES = 32 * 2 ** 20;

const SPEC_GROUP = 'The spec:';

export interface SpecFlags
  extends JsonFlag, PasswordFlag, EncodingFlag, Omit<ParseOptions, 'dialect' | 'pageCount'> {
  readonly count?: number;
  readonly specFile?: string;
  readonly from?: string;
  readonly pdf?: string;
}

export type Document = Pick<ParseOptions, 'pageCount' | 'labels'>;

export interface Selected {
  readonly selection: PageSelection;
  /** Warnings. Without --json they have been shown already. */
  readonly diagnostics: Diagnostic[];
}

/** Ends the command with exit 2. Without --json its diagnostics have been shown already. */
export class BadSpec extends Error {
  constructor(
    readonly diagnostics: Diagnostic[],
    /** A line to show under them. */
    readonly advice?: string,
  ) {
    super('bad spec');
  }
}

function addLabels(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(/\s*,\s*/)];
}

function looksLikePdf(operand: string): boolean {
  return /.\.pdf$/i.test(operand);
}

function pdfAdvice(path: string): string {
  return `to take the page count and labels from a PDF, write --pdf ${/\s/.test(path) ? `"${path}"` : path}`;
}

/** Whether there are more operands than the command has places for. */
function hasExcess(command: Command): boolean {
  const taken = command.opts<SpecFlags>().specFile === undefined ? 0 : 1;
  return command.args.length + taken > command.registeredArguments.length;
}

/** For a command that has no PDF operand. */
export function withDocumentFlags(command: Command): Command {
  return command
    .hook('preAction', () => {
      const path = command.args.find(looksLikePdf);
      if (path !== undefined && hasExcess(command))
        throw usageError(`too many arguments; ${pdfAdvice(path)}`);
    })
    .optionsGroup('The document:')
    .option('--page-count, --count <n>', 'how many pages it has', wholeNumber(1, MAX_PAGE))
    .option('--labels <list>', 'the label of each page, with commas between', addLabels)
    .addOption(
      new Option('--pdf <file>', 'take the count and the labels from a PDF').conflicts(['count', 'labels']),
    );
}

export function withSpecFlags(command: Command): Command {
  return (
    command
      // So that `specText` can say what to do about them.
      .allowExcessArguments()
      .hook('preAction', ({ args, registeredArguments }) => {
        // `-f` could be a range up to a label, but not where there is no room for another operand. Among the specs of
        // `split` there always is, and only a single letter is taken for a flag.
        const shape = registeredArguments.at(-1)?.variadic ? /^-[a-z]$/i : /^-[a-z]+$/i;
        const flag = args.length > registeredArguments.length && args.find((arg) => shape.test(arg));
        if (flag) throw usageError(`unknown option '${flag}'; see --help`);
      })
      .hook('preAction', () => {
        const { offset, numbering } = command.opts<SpecFlags>();
        if (offset && numbering === 'labels')
          throw usageError('--offset and --numbering labels both say what a bare number is; give one');
      })
      .addOption(passwordOption())
      .optionsGroup(SPEC_GROUP)
      .option('--spec-file <file>', 'read it from a file, or from standard input for -')
      .addOption(encodingOption())
      .addOption(dialectOption('--from <dialect>', "read another tool's spelling"))
      .addOption(localeOption())
      .addOption(new Option('--numbering <kind>', 'what a bare number is').choices(['physical', 'labels']))
      .option(
        '--offset <n>',
        'add to each bare number: 12 if page 1 is the 13th',
        wholeNumber(-MAX_PAGE, MAX_PAGE),
      )
      .addOption(
        new Option('--ambiguous <policy>', 'for text with two likely meanings').choices(['error', 'warn']),
      )
      .addOption(
        new Option('--abbreviated <policy>', 'for a short end, as in 123-45').choices(['doubt', 'expand']),
      )
      .addOption(new Option('--past-end <policy>', 'for a page past the end').choices(['error', 'clip']))
      .addOption(new Option('--order <policy>', 'for pages out of order').choices(['keep', 'sort', 'error']))
      .addOption(new Option('--repeats <policy>', 'for a repeated page').choices(['keep', 'drop', 'error']))
      .option('--allow-empty', 'accept a spec that selects nothing')
      .option('--max-pages <n>', 'cap the pages that all items name together', wholeNumber(1))
      .option('--max-selected <n>', 'cap the pages that are left after removals', wholeNumber(1))
  );
}

/** Those that were given of the flags that say how a spec is read. */
export function specFlagsGiven(command: Command): string[] {
  return command.options
    .filter((option) => option.helpGroupHeading === SPEC_GROUP)
    .filter((option) => command.getOptionValue(option.attributeName()) !== undefined)
    .map((option) => `--${option.name()}`);
}

/** The text of the spec, given the operands that stand in its place. */
export async function specText(operands: readonly string[], flags: SpecFlags): Promise<string> {
  const { specFile } = flags;
  const [spec, ...extra] = operands;
  if (specFile !== undefined) {
    if (spec !== undefined) throw usageError('give a SPEC or --spec-file, not both');
    // The line break that ends a file is no part of the spec, and several tools would reject it.
    return (await readText(specFile, MAX_SPEC_FILE_BYTES, flags)).trimEnd();
  }
  if (spec === undefined) throw usageError('give a SPEC such as "1-3, 5", or --spec-file');
  if (extra.length > 0)
    throw usageError(`too many arguments; put a spec with spaces in quotes: "${operands.join(' ')}"`);
  return spec;
}

export async function documentOf(flags: SpecFlags): Promise<Document> {
  if (flags.pdf !== undefined) return (await PdfFile.open(flags.pdf, flags)).pdf;
  const { labels, count: pageCount = labels?.length } = flags;
  if (labels && labels.length !== pageCount)
    throw usageError(`--labels names ${labels.length} pages, but --count is ${pageCount ?? 0}`);
  return { pageCount, labels };
}

export function parseOptions({ pageCount, labels }: Document, flags: SpecFlags): ParseOptions {
  const { numbering, offset, ambiguous, abbreviated, locale } = flags;
  const { pastEnd, order, repeats, allowEmpty, maxPages, maxSelected } = flags;
  const reading = { numbering, offset, ambiguous, abbreviated, locale, dialect: dialectNamed(flags.from) };
  return { pageCount, labels, ...reading, pastEnd, order, repeats, allowEmpty, maxPages, maxSelected };
}

/** Without --json, it shows the diagnostics too. */
export function parseAndShow(text: string, document: Document, flags: SpecFlags): ParseResult {
  const result = parsePages(text, parseOptions(document, flags));
  if (!flags.json && result.diagnostics.length > 0)
    err(`${renderDiagnostics(text, result.diagnostics, { color: messagesHaveColor() })}\n`);
  return result;
}

function adviceFor(text: string, { pageCount }: Document, diagnostics: Diagnostic[]): string | undefined {
  if (pageCount === undefined && looksLikePdf(text) && text.length < 256)
    return `This is where the spec goes; ${pdfAdvice(text)}`;
  if (diagnostics.some(({ code }) => code === 'needs-page-count'))
    return 'Give the page count with --count N or --pdf FILE.';
  return undefined;
}

export function select(text: string, document: Document, flags: SpecFlags): Selected {
  const result = parseAndShow(text, document, flags);
  if (!result.ok) throw new BadSpec(result.diagnostics, adviceFor(text, document, result.diagnostics));
  return result;
}

/** The whole way from the command line to pages, for a command whose only operand is the spec. */
export async function selectFromOperands(command: Command): Promise<Selected & Document> {
  const flags = command.opts<SpecFlags>();
  const text = await specText(command.args, flags);
  const document = await documentOf(flags);
  return { ...select(text, document, flags), pageCount: document.pageCount };
}
