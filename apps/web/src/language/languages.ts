// The languages that the field reads and answers in. The rest of the app is in English.

/** Each one's examples mean `1-3, 5`, `odd`, `all except last` and `last 3`. */
export const LANGUAGES = {
  en: { name: 'English', examples: ['1-3, 5', 'odd', 'all except last', 'last 3'] },
  de: { name: 'Deutsch', examples: ['1 bis 3, 5', 'ungerade', 'alle außer der letzten', 'letzte 3'] },
  es: { name: 'Español', examples: ['1 a 3, 5', 'impares', 'todas menos la última', 'últimas 3'] },
  fr: { name: 'Français', examples: ['1 à 3, 5', 'impaires', 'tout sauf la dernière', '3 dernières'] },
  it: { name: 'Italiano', examples: ['da 1 a 3, 5', 'dispari', "tutte tranne l'ultima", 'ultime 3'] },
  pt: { name: 'Português', examples: ['1 a 3, 5', 'ímpares', 'todas exceto a última', 'últimas 3'] },
  ru: { name: 'Русский', examples: ['с 1 по 3, 5', 'нечётные', 'все кроме последней', 'последние 3'] },
  ja: { name: '日本語', examples: ['1から3、5', '奇数', '最後のページ以外', '最後の3ページ'] },
  zh: { name: '中文', examples: ['1到3，5', '奇数页', '除了最后一页', '最后3页'] },
};

/** After each language's own: a backward range, and a mistake with a repair. */
export const COMMON_EXAMPLES = ['9-1', '0-3, 5'];

export type Language = keyof typeof LANGUAGES;

export function isLanguage(code: string): code is Language {
  return Object.hasOwn(LANGUAGES, code);
}

/** The first of a browser's languages, such as `pt-BR`, that the field has. */
export function preferredOf(tags: readonly string[]): Language {
  return tags.map((tag) => tag.split('-')[0]!.toLowerCase()).find(isLanguage) ?? 'en';
}
