// A language is loaded before the view is put into it, so a spec is never read by the wrong one for a moment.

import type { Locale } from '@pages/parser/locales';
import type { Language } from './languages.js';

const loaded = new Map<Language, Locale>();

/** Milliseconds. A request can hang for minutes, and the app waits on this one. */
const PATIENCE = 3000;

/** False if it could not be fetched in time. It is still kept if it comes later. */
export function loadLanguage(language: Language, patience = PATIENCE): Promise<boolean> {
  if (language === 'en' || loaded.has(language)) return Promise.resolve(true);
  return new Promise((resolve) => {
    if (patience < Infinity) setTimeout(resolve, patience, false);
    // Each has a module of its own in locales/, and so a file of its own in the build.
    import(`./locales/${language}.ts`).then(
      (module: { default: Locale }) => {
        loaded.set(language, module.default);
        resolve(true);
      },
      () => resolve(false),
    );
  });
}

/** Undefined for English, which the parser has built in. */
export function localeOf(language: Language): Locale | undefined {
  return loaded.get(language);
}
