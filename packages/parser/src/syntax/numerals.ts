// The end of `36-9`, which may stand for another number. Both readers doubt it by these rules, and a selection avoids
// writing it.

/** The page that the end of `36-9` or `98-02` would stand for, typed with so many digits. Undefined if there is none. */
export function inFull(from: number, to: number, digits: number): number | undefined {
  const unit = 10 ** digits;
  const page = from - (from % unit) + to;
  const carried = page < from && to < unit / 10 ? page + unit : page;
  return to < from && carried > from ? carried : undefined;
}

const NUMBERED_LABEL = /^([^[［]{0,39}[^\d[［])(\d{1,7})$/;

/** The same for labels: `S47` for the end of `S43-S7` or `S43-7`. The document may not have it. */
export function labelInFull(from: string, end: string): string | undefined {
  const [, prefix = '', first = ''] = NUMBERED_LABEL.exec(from) ?? [];
  const digits = end.toLowerCase().startsWith(prefix.toLowerCase()) ? end.slice(prefix.length) : end;
  const value = /^\d+$/.test(digits) && inFull(Number(first), Number(digits), digits.length);
  return value ? prefix + `${value}`.padStart(first.length, '0') : undefined;
}

/** `30-1` and `20-2 even` are how a print dialog is told to go backward. */
export function isReversal(from: number, to: number, hasFilter: boolean): boolean {
  return from < 100 && to < 10 && (to === 1 || hasFilter);
}
