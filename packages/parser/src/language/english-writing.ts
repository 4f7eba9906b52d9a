import type { Writing } from './locale.js';

export const ENGLISH_WRITING: Writing = {
  comma: ', ',
  and: ' and ',
  sentence: (list, count) => `${count === 1 ? 'page' : 'pages'} ${list}`,
  citation: (list, count) => `${count === 1 ? 'p.' : 'pp.'} ${list}`,
};
