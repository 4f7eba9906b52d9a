import { inFull } from '../syntax/numerals.js';

export type Abbreviation = 'chicago' | 'minimal';

/** The end of a rising range, with as many digits as the Citation Style Language keeps in this style. */
function shortEnd(first: number, last: number, style: Abbreviation): string {
  const [from, to] = [`${first}`, `${last}`];
  if (from.length !== to.length) return to;
  let same = 0;
  while (from[same] === to[same]) same++;
  if (style === 'minimal') return to.slice(same);
  // The Chicago Manual of Style, 16th edition: `71–72` and `100–104`, `101–8`, `321–28`.
  if (first < 100 || first % 100 === 0) return to;
  return to.slice(first % 100 < 10 ? same : Math.min(same, to.length - 2));
}

/** A range between two printed ends. An arrow shows that `36→9` is not short for 36–39, nor `S36→S9` for S36–S39. */
export function rangeText(from: string, to: string, abbreviate: Abbreviation | undefined): string {
  const [first, last] = [Number(from), Number(to)];
  const areNumbers = /^[1-9]\d{0,6}$/.test(from) && /^\d+$/.test(to);
  const [, , start, end] = /^(\D*)(\d{1,7})\n\1(\d+)$/i.exec(`${from}\n${to}`) ?? [];
  if (end && inFull(Number(start), Number(end), end.length)) return `${from}→${to}`;
  const canShorten = areNumbers && first < last && !to.startsWith('0');
  return `${from}–${abbreviate && canShorten ? shortEnd(first, last, abbreviate) : to}`;
}
