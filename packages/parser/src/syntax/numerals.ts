// The end of `36-9`, which may stand for another number. Both readers doubt it by these rules, and a selection avoids
// writing it.

/** The page that the end of `36-9` or `98-02` would stand for, typed with so many digits. Undefined if there is none. */
export function inFull(from: number, to: number, digits: number): number | undefined {
  const unit = 10 ** digits;
  const page = from - (from % unit) + to;
  const carried = page < from && to < unit / 10 ? page + unit : page;
  return to < from && carried > from ? carried : undefined;
}

/** `30-1` and `20-2 even` are how a print dialog is told to go backward. */
export function isReversal(from: number, to: number, hasFilter: boolean): boolean {
  return from < 100 && to < 10 && (to === 1 || hasFilter);
}
