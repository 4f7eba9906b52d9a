// What can be told of a text from its words, without reading it.

/** All that the notation reader knows. */
export const NOTATION_WORDS = ['first', 'last', 'end', 'all', 'odd', 'even', 'step', 'and'];

/** Finds each character of a class, unless it is amid a word or starts one of the notation. Twenty more letters are a word more. */
function beyond(characters: string): RegExp {
  const word = `(?:${NOTATION_WORDS.join('|')})(?!\\p{L})`;
  return new RegExp(`(?<!\\p{L}(?=\\p{L}))(?!${word})${characters}|\\p{L}{20}`, 'giu');
}

const OTHER_WORD = /* @__PURE__ */ beyond('\\p{L}');
const OTHER_WORD_OR_SIGN = /* @__PURE__ */ beyond('[^\\d\\s,;#.~\\p{Dash}]');

/** Whether more than `limit` of its words are beyond the notation. */
export function hasMoreWords(text: string, limit: number): boolean {
  if (text.length <= 2 * limit) return false;
  OTHER_WORD.lastIndex = 0;
  let words = 0;
  while (words <= limit && OTHER_WORD.test(text)) words++;
  return words > limit;
}

/** Whether it has a word beyond the notation. */
export function hasOtherWord(text: string): boolean {
  return text.search(OTHER_WORD) >= 0;
}

/** Whether it has no word and no sign that might remove pages. */
export function onlyAdds(text: string): boolean {
  return text.search(OTHER_WORD_OR_SIGN) < 0;
}
