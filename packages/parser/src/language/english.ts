import { ENGLISH_MESSAGES } from './english-messages.js';
import { ENGLISH_WORDS } from './english-words.js';
import type { Locale } from './locale.js';

/** The default. Spread it to replace single messages. */
export const en: Locale = { tag: 'en', words: ENGLISH_WORDS, messages: ENGLISH_MESSAGES };
