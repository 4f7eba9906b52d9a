import { fold, type Lexicon } from '../language/lexicon.js';
import { nearest } from '../nearest.js';

/** Where a wrong guess would do little harm, or the word is too short to tell, there is no guess. */
const GUESSED = /^(pages?|first|last|end|all|odd|even|step|except|to|upTo|and|from|onward|reverse)$/;

/** The word that someone who typed `word` meant, if that is evident. */
export function intendedWord(word: string, { entries }: Lexicon): string | undefined {
  const typed = fold(word);
  if (typed.length < 3 || /\d/.test(typed)) return undefined;
  const letters = (text: string): string => [...new Set(text)].sort().join('');
  // Many real words are one letter from a short keyword: `seven`, `past`, `stop`. So a slip may drop, swap or double
  // letters, but may bring a new one only into a long word, and in the place of another.
  const close = entries.filter(({ role, spelling }) => {
    const meant = fold(spelling);
    const isPlausible =
      meant.length > typed.length ||
      letters(meant) === letters(typed) ||
      (meant.length === typed.length && (meant.length > 4 || meant === 'page'));
    return GUESSED.test(role) && meant !== 'not' && isPlausible && nearest(typed, [meant]);
  });
  return close.every(({ role }) => role === close[0]!.role) ? close[0]?.spelling : undefined;
}
