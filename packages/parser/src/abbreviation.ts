// Citations shorten the end of a range. The parser doubts such text, and a selection avoids writing it.

/** The page that the end of `36-9` or `98-02` would stand for, typed with `length` digits. It fits if it is above `from`. */
export function inFull(from: number, to: number, length: number): number {
  const unit = 10 ** length;
  const page = from - (from % unit) + to;
  return page < from && to < unit / 10 ? page + unit : page;
}

/** `30-1` and `20-2 even` are how a print dialog is told to go backward. */
export function isReversal(from: number, to: number, hasFilter: boolean): boolean {
  return from < 100 && to < 10 && (to === 1 || hasFilter);
}
