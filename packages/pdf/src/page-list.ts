/** A message is one line, so it names no more runs of pages than this. */
const MAX_RUNS = 8;

/** Names ascending pages for a message: `page 3`, `pages 3-5, 9`. */
export function namePages(pages: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  let named = 0;
  for (const page of pages) {
    const run = runs.at(-1);
    if (run?.last === page - 1) run.last = page;
    else if (runs.length < MAX_RUNS) runs.push({ first: page, last: page });
    else break;
    named++;
  }
  const list = runs.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(', ');
  const rest = named < pages.length ? ` and ${pages.length - named} more` : '';
  return `${pages.length === 1 ? 'page' : 'pages'} ${list}${rest}`;
}
