// Where pages stand in the output, and how a click or a drag changes it. Nothing here expands a range.

import { pageRange, PageSet, rangeHas, type PageRange } from '@pages/core';
import { selectionOf, type PageSelection } from '@pages/parser';
import { specOf } from '../spec-of.js';

/** One item's pages, which run steadily up or down. */
interface Stretch {
  readonly pages: PageSelection;
  readonly range: PageRange;
  readonly rises: boolean;
  /** How many pages of the output come before it. */
  readonly offset: number;
}

export class Ordering {
  private readonly stretches: Stretch[];

  constructor(
    readonly selection: PageSelection,
    private readonly pageCount: number,
  ) {
    let length = 0;
    this.stretches = selection.groups.map((pages) => {
      const [first, last] = [pages.at(0)!, pages.at(-1)!];
      length += pages.length;
      return { pages, range: pageRange(first, last), rises: first <= last, offset: length - pages.length };
    });
  }

  /** The places of each page of `window` in the output, counted from 1. */
  placesIn({ first, last }: PageRange): (page: number) => number[] {
    const near = this.stretches.filter(({ range }) => range.first <= last && range.last >= first);
    return (page) => near.flatMap((stretch) => (rangeHas(stretch.range, page) ? placeIn(stretch, page) : []));
  }

  /** The spec without these pages. */
  without(range: PageRange): string {
    return this.specOf(this.selection.filter(this.allBut(new PageSet([range]))));
  }

  /** The spec with the pages from `from` to `to`: in their place if the output ascends, and otherwise at its end. */
  with(from: number, to: number): string {
    const range = pageRange(from, to);
    const { selection, all } = this;
    const ascends = this.stretches.every(
      ({ rises, range }, i) => rises && range.first > (this.stretches[i - 1]?.range.last ?? 0),
    );
    if (ascends)
      return this.specOf(
        selection.filter(all.slice(0, range.first - 1)),
        range,
        selection.filter(all.slice(range.last)),
      );
    const added = selectionOf([range]).filter(this.allBut(selection.toSet()));
    return this.specOf(selection, from <= to ? added : added.backward());
  }

  /** The spec of the pages that this one leaves out. */
  inverted(): string {
    return this.selection.length === 0 ? 'all' : this.specOf(this.allBut(this.selection.toSet()));
  }

  /** The spec without these places of the output. Other repeats of their pages stay. */
  withoutPlaces({ first, last }: PageRange): string {
    return this.spliced([0, first - 1], [last, this.selection.length]);
  }

  /** The spec with these places of the output moved `by` later, or earlier if that is negative. */
  moved({ first, last }: PageRange, by: number): string {
    // Two neighbouring stretches change places.
    const [start, middle, end] = by < 0 ? [first - 1 + by, first - 1, last] : [first - 1, last, last + by];
    return this.spliced([0, start], [middle, end], [start, middle], [end, this.selection.length]);
  }

  private spliced(...slices: [start: number, end: number][]): string {
    return this.specOf(...slices.map(([start, end]) => this.selection.slice(start, end)));
  }

  private get all(): PageSelection {
    return selectionOf([pageRange(1, this.pageCount)]);
  }

  private allBut(pages: PageSet): PageSet {
    return this.all.toSet().difference(pages);
  }

  private specOf(...parts: (PageRange | Iterable<number>)[]): string {
    return specOf(parts, this.pageCount);
  }
}

function placeIn({ pages, rises, offset }: Stretch, page: number): number[] {
  let [low, high] = [0, pages.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rises ? pages.at(middle)! < page : pages.at(middle)! > page) low = middle + 1;
    else high = middle;
  }
  return pages.at(low) === page ? [offset + low + 1] : [];
}
