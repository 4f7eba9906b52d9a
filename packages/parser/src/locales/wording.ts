import type { Wording } from '../diagnostics/messages.js';
import type { Writing } from '../language/locale.js';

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

/** For a language that puts a word before its pages. Each pair has the singular and the plural. */
export function wordsFirst(
  and: string,
  sentence: readonly [string, string],
  citation: readonly [string, string],
): Writing {
  const before =
    ([one, many]: readonly [string, string]) =>
    (list: string, count: number): string =>
      `${count === 1 ? one : many} ${list}`;
  return { comma: ', ', and: ` ${and} `, sentence: before(sentence), citation: before(citation) };
}

/** A space keeps a label apart from the characters of Chinese or Japanese: `ii 页`, but `2页`. */
export function spaced(list: string): string {
  return list.replace(/^(?=\D)|(?<=[^\d\]])$|(?<=[a-z]\d+)$/gi, ' ');
}
