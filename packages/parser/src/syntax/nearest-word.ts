/** Whether one letter added, dropped or changed, or two swapped, turns `a` into `b`. */
function oneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  let endA = a.length;
  let endB = b.length;
  while (endA > head && endB > head && a[endA - 1] === b[endB - 1]) {
    endA--;
    endB--;
  }
  if (endA - head < 2 && endB - head < 2) return true;
  return endA === head + 2 && endB === endA && a[head] === b[head + 1] && a[head + 1] === b[head];
}

/** The word that `typed` is a slip of. Undefined unless exactly one is that close, since a guess is no repair. */
export function nearest(typed: string, words: Iterable<string>): string | undefined {
  let found: string | undefined;
  for (const word of words) {
    if (!oneEditApart(typed, word)) continue;
    if (found !== undefined) return undefined;
    found = word;
  }
  return found;
}
