export type { Messages, Wording } from '../diagnostics/messages.js';
export { en } from '../language/english.js';
export type { Locale, Spellings, Words } from '../language/locale.js';
