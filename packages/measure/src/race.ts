import type { Job, Spend } from './work.js';

/** The search has this many steps to itself. Nearly all problems end within them, and never pay for a table. */
const HEAD_START = 500_000;
/** The table's steps for each of the search's. A search that has run this long is the less likely to end. */
const TABLE_SHARE = 2;

/**
 * The answer of whichever ends first, the search or the table, which take turns on one meter. Neither's cost can
 * be told beforehand. The table may give up by returning undefined, which leaves all further work to the search.
 */
export function race<T>(
  search: (spend: Spend) => T,
  startTable: () => Job<{ answer: T } | undefined>,
  spend: Spend,
): T {
  let owed = -HEAD_START;
  let table: ReturnType<typeof startTable> | undefined;
  let won: { answer: T } | undefined;
  try {
    return search((steps) => {
      spend(steps);
      for (owed += steps; owed > 0;) {
        const turn = (table ??= startTable()).next();
        if (turn.done) {
          won = turn.value;
          // Only a throw can leave the search from inside its meter.
          if (won) throw new Error();
          owed = -Infinity;
        } else {
          spend(turn.value);
          owed -= turn.value / TABLE_SHARE;
        }
      }
    });
  } catch (error) {
    if (won) return won.answer;
    throw error;
  }
}
