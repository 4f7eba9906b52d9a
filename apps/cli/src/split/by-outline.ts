import type { Bookmark } from '@pages/pdf';
import { someOf } from '../io/terminal.js';
import { checkOutputPages } from '../pdf-file.js';
import { UserError, type Warning } from '../user-error.js';
import { stretch, type Plan } from './part.js';

interface Heading {
  readonly title: string;
  readonly level: number;
  /** Its page, or else the first page of those under it. Infinity if there is none. */
  readonly start: number;
  /** The same for the bookmarks right under it. */
  readonly childStart: number;
}

function headingsOf(bookmarks: readonly Bookmark[]): Heading[] {
  const headings: Heading[] = [];
  // Read from the bottom, a bookmark's children are the deeper ones that no other has claimed.
  const unclaimed: Heading[] = [];
  for (const { title, level, page } of [...bookmarks].reverse()) {
    let childStart = Infinity;
    while ((unclaimed.at(-1)?.level ?? 0) > level) childStart = Math.min(childStart, unclaimed.pop()!.start);
    const heading = { title, level, start: page ?? childStart, childStart };
    headings.push(heading);
    unclaimed.push(heading);
  }
  return headings.reverse();
}

function warningsFor(headings: readonly Heading[], depth: number, partCount: number): Warning[] {
  const warnings: Warning[] = [];
  const lost = headings.filter(({ level, start }) => level <= depth && start === Infinity);
  if (lost.length > 0) {
    const titles = someOf(lost.map(({ title }) => `"${title.replace(/^(.{60}).+/su, '$1…')}"`));
    warnings.push({
      code: 'bookmark-without-page',
      message: `these bookmarks lead to no page, and get no file: ${titles}`,
    });
  }
  if (partCount === 1 && headings.some(({ level, start }) => level > depth && start < Infinity)) {
    warnings.push({
      code: 'one-bookmark',
      message: `one bookmark holds all the others; to cut at those, add --level ${depth + 1}`,
    });
  }
  return warnings;
}

/**
 * A part for each bookmark down to `depth`, from its page to the page before the next, in page order. Bookmarks that
 * share a page each get it. Pages before the first are part 0, so that the nth bookmark is always file n.
 */
export function planByOutline(bookmarks: readonly Bookmark[], depth: number, pageCount: number): Plan {
  const headings = headingsOf(bookmarks);
  const cuts = headings
    .filter(({ level, start }) => level <= depth && start < Infinity)
    // A chapter that opens with its first section has no page of its own.
    .filter(({ level, start, childStart }) => level === depth || start !== childStart)
    .sort((a, b) => a.start - b.start);
  const [first] = cuts;
  if (!first) {
    const lack =
      bookmarks.length === 0 ? 'the PDF has no bookmarks' : 'no bookmark of the PDF leads to a page';
    throw new UserError('no-outline', `${lack}; split it by a SPEC or --every N`);
  }
  const chapters = cuts.map(({ title, start }, index) => {
    const next = cuts[index + 1]?.start ?? pageCount + 1;
    return { ...stretch(start, Math.max(start, next - 1)), title };
  });
  const hasFront = first.start > 1;
  const parts = hasFront ? [stretch(1, first.start - 1), ...chapters] : chapters;
  checkOutputPages(parts.reduce((sum, { length }) => sum + length, 0));
  return { parts, firstNumber: hasFront ? 0 : 1, warnings: warningsFor(headings, depth, cuts.length) };
}
