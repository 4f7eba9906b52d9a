// A language is loaded before the view is put into it, so a spec is never read by the wrong one for a moment.

import type { Locale } from '@pages/parser/locales';
import type { Language } from './languages.js';

const loaded = new Map<Language, Locale>();

/** False if it could not be fetched. Each has a module of its own in locales/, and so a file of its own in the build. */
export async function loadLanguage(language: Language): Promise<boolean> {
  if (language === 'en' || loaded.has(language)) return true;
  try {
    loaded.set(language, ((await import(`./locales/${language}.ts`)) as { default: Locale }).default);
    return true;
  } catch {
    return false;
  }
}

/** Undefined for English, which the parser has built in. */
export function localeOf(language: Language): Locale | undefined {
  return loaded.get(language);
}
