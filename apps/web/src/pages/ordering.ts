// Where pages stand in the output, and how a click or a drag changes it. Nothing here expands a range.

import { pageRange, PageSet, type PageRange } from '@pages/core';
import { selectionOf, type PageSelection } from '@pages/parser';
import type { Outline } from '../link.js';
import { specOf, specOfAll } from '../spec-of.js';

export class Ordering {
  constructor(
    readonly selection: PageSelection,
    private readonly outline: Outline,
  ) {}

  /** The places of a page in the output, counted from 1. */
  placesOf(page: number): number[] {
    return this.selection.positionsOf([page]).toArray();
  }

  /** The same for each page of `window` that has a place, in one pass over the output. */
  placesIn(window: PageRange): Map<number, number[]> {
    const { selection } = this;
    const places = new Map<number, number[]>();
    for (const place of selection.positionsOf(new PageSet([window]))) {
      const page = selection.at(place - 1)!;
      if (!places.has(page)) places.set(page, []);
      places.get(page)!.push(place);
    }
    return places;
  }

  /** The spec without these pages. */
  without(range: PageRange): string {
    return this.specOf(this.selection.filter(this.allBut(new PageSet([range]))));
  }

  /** The spec with the pages from `from` to `to`: in their place if the output ascends, and otherwise at its end. */
  with(from: number, to: number): string {
    const range = pageRange(from, to);
    const { selection, all } = this;
    const runs = [...selection.runs()];
    const ascends = runs.every(({ first, step }, i) => step > 0 && first > (runs[i - 1]?.last ?? 0));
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
    return this.selection.length === 0
      ? specOfAll(this.outline)
      : this.specOf(this.allBut(this.selection.toSet()));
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
    return selectionOf([pageRange(1, this.outline.pageCount)]);
  }

  private allBut(pages: PageSet): PageSet {
    return this.all.toSet().difference(pages);
  }

  private specOf(...parts: (PageRange | Iterable<number>)[]): string {
    return specOf(parts, this.outline);
  }
}
