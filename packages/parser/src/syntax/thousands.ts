// Whether `1,200` may be one number. Both readers doubt it by this rule.

/** Where the page count is not known, `95,108` is far more likely a list than a page. */
const HIGHEST_LIKELY = 9999;
/** The same, where the list would have a range that runs backward. */
export const HIGHEST_IN_RANGE = 99_999;

/** At a mark: the digits on its two sides, if they are shaped like the halves of one number. `001,002` is not. */
const HALVES = /(?<=(?<!\p{Nd})(?![0０])(\p{Nd}{1,3}))[,，\p{Zs}](\p{Nd}{3})(?!\p{Nd})/uy;
/** No list is written like `1,050` or `100,000`. */
const PADDED = /^(..?,0..|.+,000)$/;
/** Each comma or space that joins two things as tightly as a thousands mark would. */
const MARKS = /(?<=\S)[,，](?=[\p{L}\p{N}!#])|(?<=\p{Nd})\p{Zs}(?=\p{Nd})/gu;
/** At a mark: a third number follows, as in `1,200,300`, or it stands between ranges, as in `1-5,100-102`. */
const IN_LIST = /(.)\d+\1\d|(?<=\d[-–~]\d+).\d+[-–~]\d/y;
/** At a mark: the last of `950-1,200` or `1,200,1,300`, which as lists would fall back to page 1. */
const AFTER_FALL = /(?<=\b(?:\d{3}[-–~]|\d[, ]\d{3}[, ])\d)./y;

/** At either mark of `12,345-12,350`, or the one that is left in `12345-12,350`. */
const IN_GROUPED_RANGE = /.\d{3}[-–~]\d\d,\d{3}\b|(?<=(?:,|\d\d)\d{3}[-–~]\d\d),/y;

/** What is known of the latest text, so that a long one is searched once and not for each of its items. */
let latest = { text: '', separates: new Map<string, boolean>() };

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** As in `1,200`, whatever the mark and the width of the digits. */
function halvesAt(text: string, at: number): string {
  return matchAt(HALVES, text, at)?.slice(1).join().normalize('NFKC') ?? '';
}

/** Whether the text has the mark between items, and nowhere evidently within a number of at most so many digits. */
function separates(text: string, mark: string, digits: number): boolean {
  let isList = false;
  for (const { index } of text.matchAll(MARKS)) {
    if (text[index] !== mark) continue;
    const halves = halvesAt(text, index);
    if (PADDED.test(halves) || (halves && matchAt(AFTER_FALL, text, index))) return false;
    isList ||= !halves || halves.length > digits + 1 || !!matchAt(IN_LIST, text, index);
  }
  return isList;
}

/** Whether the character at an offset may stand within a number, given the `highest` that names a page. */
export function isThousandsMark(text: string, at: number, highest: number | undefined): boolean {
  const halves = halvesAt(text, at);
  if (!halves) return false;
  if (PADDED.test(halves)) return true;
  highest ??= matchAt(IN_GROUPED_RANGE, text, at) ? HIGHEST_IN_RANGE : HIGHEST_LIKELY;
  const digits = `${highest}`.length;
  if (halves.length > digits + 1 || Number(halves.replace(',', '')) > highest) return false;

  if (text !== latest.text) latest = { text, separates: new Map() };
  // An equal text at another address would be compared in full each time.
  latest.text = text;
  const key = `${text[at]!}${digits}`;
  if (!latest.separates.has(key)) latest.separates.set(key, separates(text, text[at]!, digits));
  return !latest.separates.get(key);
}
