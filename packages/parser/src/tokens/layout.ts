// What only the text as a whole can tell. Each is asked once, and takes one pass.

/** The marker that each line starts with, if the lines from `start` on are a list: bullets, or the numbers 1, 2, 3. */
export function listMarker(text: string, start: number): RegExp | undefined {
  if (!text.includes('\n', start)) return undefined;
  const marker =
    /[\t\p{Zs}]*(?:\p{Dash}(?!\p{Dash})|[*>+](?=\s)|[a-z]\)|\(?(\d+)(?:\.(?=\s)|\)))[\t\p{Zs}]*(?=\S)/uy;
  const line = /\S.*/g;
  line.lastIndex = start;
  let count = 0;
  let numbered: boolean | undefined;
  for (let found; (found = line.exec(text));) {
    marker.lastIndex = found.index;
    const [typed, number] = marker.exec(text) ?? [];
    count++;
    numbered ??= !!number;
    // A column with -1 in it counts from the end.
    if (!typed || Number(number ?? 0) !== (numbered ? count : 0) || found[0].trim() === '-1')
      return undefined;
  }
  return count > 1 ? marker : undefined;
}

/** Whether every number stands in a pair, as in a set's JSON: `[[1,3],[5,5]]`. */
export function isListOfPairs(text: string): boolean {
  return !/\d/.test(text.replace(/[[(]\s*\d+\s*,\s*\d+\s*[\])]/g, ''));
}

/** Whether a list of bare numbers has pairs in brackets and is not all pairs in one list: `[[2,4], 7]`, `(2,4), (9,11)`. */
export function mixesPairs(text: string): boolean {
  const groups = /^[\s\d,()[\]]*$/.test(text) ? (text.match(/[[(][\s\d,]*[\])]/g) ?? []) : [];
  const sizes = groups.map((group) => group.match(/\d+/g)?.length ?? 0);
  return sizes.includes(2) && sizes.every((size) => size <= 2) && text.match(/\d+/g)!.length > 2;
}
