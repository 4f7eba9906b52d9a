import type { Wording } from '../diagnostics/messages.js';

/** Makes messages that start by quoting what was typed, with a language's own marks round it and its own full stop. */
export function quoting(
  open: string,
  close: string,
  stop = '.',
): (problem: string, advice?: string) => (params: { text: string }) => Wording {
  return (problem, advice = '') =>
    ({ text }) => [open + text + close + problem + stop, advice];
}

/** `4 pages`, with the noun in the form that the language gives that count. */
export function counted(
  tag: string,
  count: number,
  forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string },
): string {
  return `${count} ${forms[new Intl.PluralRules(tag).select(count)] ?? forms.other}`;
}
