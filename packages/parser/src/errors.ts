import { mustBe } from '@pages/core/internal';
import type { Diagnostic, ErrorCode } from './diagnostics/diagnostic.js';

/** Why a {@link SpecError} was thrown. Later releases may add codes. */
export type SpecErrorCode = ErrorCode | 'invalid-argument' | 'order-not-supported';

/** Thrown by `parsePagesOrThrow` and `formatSpec`, and by any function here on a programmer's mistake. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  /** For a bad spec, the code of its first error. */
  readonly code: SpecErrorCode;
  /** For a bad spec, all of its errors and warnings. Otherwise empty. */
  readonly diagnostics: Diagnostic[];

  constructor(code: SpecErrorCode, message: string, diagnostics: Diagnostic[] = []) {
    super(message);
    this.code = code;
    this.diagnostics = diagnostics;
  }
}

export function invalid(name: string, expected: string, value: unknown): SpecError {
  return new SpecError('invalid-argument', mustBe(name, expected, value));
}

export function checkArgument(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw invalid(name, expected, value);
}

export function checkText(text: unknown): void {
  checkArgument(typeof text === 'string', 'text', 'a string', text);
}

/** Given the `known` names, it refuses any other that has a value: a misspelt option would switch a guard off. */
export function checkOptions(options: unknown, known?: readonly string[]): void {
  checkArgument(typeof options === 'object' && options !== null, 'options', 'an object', options);
  if (!known) return;
  const given = options as Record<string, unknown>;
  for (const name in given) {
    if (!known.includes(name) && given[name] !== undefined)
      throw invalid("an option's name", `one of ${known.join(', ')}`, name);
  }
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    throw invalid(name, `one of ${choices.join(', ')}`, value);
}

export function checkLocale(locale: { readonly words?: object; readonly messages?: object } | null): void {
  checkArgument(
    !!locale?.words && !!locale.messages,
    'locale',
    'a Locale, as in @pages/parser/locales',
    locale,
  );
}
