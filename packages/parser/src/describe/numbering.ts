// Which printed labels follow one another, so that a reader can tell what lies between the ends of a range.

import { ROMAN } from '../settings/labels.js';

const ROMAN_DIGITS: Partial<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(numeral: string): number {
  const digits = Array.from(numeral.toLowerCase(), (letter) => ROMAN_DIGITS[letter]!);
  const value = digits.reduce((sum, digit, i) => sum + (digit < (digits[i + 1] ?? 0) ? -digit : digit), 0);
  return ROMAN.test(numeral.toLowerCase()) ? value : NaN;
}

/** A PDF counts a to z, and then aa to zz. */
function letterValue(letters: string): number {
  return 26 * (letters.length - 1) + parseInt(letters[0]!, 36);
}

/** The ways in which a PDF numbers its pages after a prefix. */
const SYSTEMS: readonly (readonly [pattern: RegExp, valueOf: (numeral: string) => number])[] = [
  [/(?<!\d)\d+$/, Number],
  [/(?<![a-z])[ivxlcdm]+$/, romanValue],
  [/(?<![A-Z])[IVXLCDM]+$/, romanValue],
  [/(?<![a-z])([a-z])\1*$/, letterValue],
  [/(?<![A-Z])([A-Z])\1*$/, letterValue],
];

/** The systems in which `next` is the label after `label`, as bits. `i` is before `ii` in one, and before `j` in another. */
export function systemsOf(label: string, next: string): number {
  return SYSTEMS.reduce((bits, [pattern, valueOf], index) => {
    const [a, b] = [pattern.exec(label), pattern.exec(next)];
    const follows =
      a && b && label.slice(0, a.index) === next.slice(0, b.index) && valueOf(b[0]) === valueOf(a[0]) + 1;
    return follows ? bits | (1 << index) : bits;
  }, 0);
}
