import type { Dialect } from '@pages/parser';
import { basic, chromium, cups, ghostscript, mutool, pdfcpu, pdftk, qpdf } from '@pages/parser/dialects';
import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from 'commander';
import { UserError } from './user-error.js';

export interface JsonFlag {
  readonly json?: true;
}

const DIALECTS = [basic, qpdf, pdftk, mutool, ghostscript, chromium, cups, pdfcpu];

export function dialectOption(flags: string, description: string): Option {
  return new Option(flags, description).choices(DIALECTS.map(({ name }) => name));
}

export function dialectNamed(wanted: string | undefined): Dialect | undefined {
  return DIALECTS.find(({ name }) => name === wanted);
}

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

/** Without this, `-o $UNSET --force` would write a file named --force. */
export function outputPath(text: string): string {
  if (/^[^-]/.test(text)) return text;
  throw new InvalidArgumentError('Give a name, with ./ before it if it starts with a dash.');
}

export function usageError(message: string): UserError {
  return new UserError('usage', message);
}

/** A command on which `-3`, `-3,5` and `-iv` are operands. Only `--words` and known letters are flags. */
export class PagesCommand extends Command {
  override createCommand(name?: string): Command {
    return new PagesCommand(name);
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    const [first, ...rest] = unknown;
    if (this.commands.length > 0 || first === undefined || /^(--[a-z]|-h$)/i.test(first))
      return { operands, unknown };
    const later = this.parseOptions(rest);
    return { operands: [...operands, first, ...later.operands], unknown: later.unknown };
  }
}

/** Adds a subcommand whose help starts with examples. */
export function addCommand(
  program: Command,
  name: string,
  summary: string,
  examples: readonly string[],
): Command {
  return program
    .command(name)
    .summary(summary)
    .description(
      `${summary}\n\nExamples:\n${examples.map((example) => `  pages ${name} ${example}`).join('\n')}`,
    )
    .option('--json', 'print one JSON object');
}
