import { dialects, type Dialect } from '@pages/parser';
import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from 'commander';
import { warn } from './io/terminal.js';
import { UserError } from './user-error.js';

export interface JsonFlag {
  readonly json?: true;
}

export interface OutputFlags {
  readonly output: string;
  readonly force?: true;
}

export function dialectOption(flags: string, description: string): Option {
  return new Option(flags, description).choices(dialects.map(({ name }) => name));
}

export function dialectNamed(wanted: string | undefined): Dialect | undefined {
  return dialects.find(({ name }) => name === wanted);
}

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^[-+]?\d+$/.test(text) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

/** Without this, `-o $UNSET --force` would write a file named --force. */
export function outputPath(text: string): string {
  if (/^[^-]|^-$/.test(text)) return text;
  throw new InvalidArgumentError('Give a name, with ./ before it if it starts with a dash.');
}

export function usageError(message: string): UserError {
  return new UserError('usage', message);
}

/**
 * A command on which `-3`, `-3,5` and `-iv` are operands. Only `--words` and known letters are flags.
 * No value is dropped without a word: a flag either gathers its values in an array, or warns that the last one counts.
 */
export class PagesCommand extends Command {
  override addOption(option: Option): this {
    const values = new Set<unknown>();
    // Commander's listener comes first, so this one sees the parsed value.
    return super
      .addOption(option)
      .on(`option:${option.name()}`, () => {
        const value: unknown = this.getOptionValue(option.attributeName());
        if (!Array.isArray(value)) values.add(value);
      })
      .hook('preAction', () => {
        // The values stay out of the message: one may be a password.
        if (values.size > 1) warn(`--${option.name()} is given more than once; only the last one counts`);
      });
  }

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
