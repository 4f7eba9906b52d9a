/** As many as Node shows of an array. */
const MAX_SHOWN = 100;

/** The text that `console.log` shows for a set. */
export function inspectRanges<T>(name: string, ranges: Iterable<T>, text: (range: T) => string): string {
  const shown: string[] = [];
  for (const range of ranges) {
    shown.push(shown.length < MAX_SHOWN ? text(range) : '…');
    if (shown.length > MAX_SHOWN) break;
  }
  return shown.length > 0 ? `${name} { ${shown.join(', ')} }` : `${name} {}`;
}
