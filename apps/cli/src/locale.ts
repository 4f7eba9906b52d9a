import * as exported from '@pages/parser/locales';
import type { Locale } from '@pages/parser/locales';
import { InvalidArgumentError, Option } from 'commander';

const LOCALES: readonly Locale[] = Object.values(exported);

/** `pt` for `pt-BR`, and for `pt_BR.UTF-8` as `$LANG` has it. */
function languageOf(tag: string): string {
  return tag.toLowerCase().replace(/[-_.].*/s, '');
}

export function localeOption(): Option {
  const languages = LOCALES.map(({ tag }) => languageOf(tag));
  return new Option('--locale <language>', 'read its words too, and explain mistakes in it')
    .choices(languages)
    .argParser((tag) => {
      const locale = LOCALES[languages.indexOf(languageOf(tag))];
      if (!locale) throw new InvalidArgumentError(`Allowed choices are ${languages.join(', ')}.`);
      return locale;
    });
}
