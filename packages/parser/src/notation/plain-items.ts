// Most items are a page or a rising range in ASCII digits, which nothing can doubt. This loop takes them several times
// as fast as `readItem` would. A property test holds the two equal.

const LINE = 0x0a;
const SPACE = 0x20;
const COMMA = 0x2c;
const DASH = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
const EN_DASH = 0x2013;

/** Gives `take` each of the plain items that follow the offset `from`, which is where an item ends or 0, until it says no. */
export function readPlainItems(
  text: string,
  from: number,
  lastPage: number,
  take: (first: number, last: number, start: number, end: number) => boolean,
): void {
  for (let start = from, at = from, first = 0, page = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : COMMA;
    if (code >= ZERO && code <= NINE) {
      page = page * 10 + (code - ZERO);
      const mayBeThousands = at === start + 2 && start === from + 1 && lastPage > 999;
      if (page > lastPage || mayBeThousands) return;
    } else if ((code === DASH || code === EN_DASH) && page > 0 && first === 0) {
      first = page;
      page = 0;
    } else if (code === COMMA || code === LINE || (code === SPACE && at === start)) {
      if (at > start) {
        if (page === 0 || page < first || !take(first || page, page, start, at)) return;
        from = at;
      }
      start = at + 1;
      first = page = 0;
    } else {
      return;
    }
  }
}
