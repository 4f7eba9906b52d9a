import { pageRange } from '@pages/core';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { GridBox, type GridProps } from './grid-box.js';
import { clamp, stepOfKey } from './grid-layout.js';
import { letterOf } from './keys.js';
import { PageCell } from './page-cell.js';
import { cursorAt, useGrid, type Cursor } from './use-grid.js';

/** Every page of the document, to choose from. */
export function DocumentGrid(props: GridProps): VNode {
  const { outline, ordering, pictures, scale, cursor, onCursor, onChange, onPreview } = props;
  const { selection } = ordering;
  const grid = useGrid(outline.pageCount, scale, cursor);
  const placesOf = ordering.placesIn(grid.shown);
  /** Whether the last choice added pages or took them out, for Shift to carry on. */
  const last = useRef<{ anchor: number; adds: boolean }>(undefined);

  const choose = (next: Cursor, adds: boolean): void => {
    const { anchor, active } = next;
    last.current = { anchor, adds };
    onCursor(next);
    onChange?.(adds ? ordering.with(anchor, active) : ordering.without(pageRange(anchor, active)));
  };
  const carriedOn = (): boolean | undefined =>
    last.current?.anchor === cursor.anchor ? last.current.adds : undefined;

  const press = (page: number, extend: boolean, show: Pick<Cursor, 'showUntil'> = {}): void => {
    const anchor = extend ? cursor.anchor : page;
    let adds = (extend ? carriedOn() : undefined) ?? !selection.has(page);
    // Adding what is all there already can only be meant to take it out, and the other way round.
    if (ordering.isAll(pageRange(anchor, page), adds)) adds = !adds;
    choose({ active: page, anchor, ...show }, adds);
  };

  const onKey = (event: KeyboardEvent): boolean => {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const step = altKey ? undefined : stepOfKey(key, grid.layout);
    const page = clamp(cursor.active + (step ?? 0), 1, outline.pageCount);
    if (letterOf(event) === 'a' && (ctrlKey || metaKey)) onChange?.('all');
    else if (key === ' ' || key === 'Enter') press(page, shiftKey, { showUntil: page });
    else if (step === undefined) return false;
    else if (shiftKey)
      choose({ ...cursorAt(page), anchor: cursor.anchor }, carriedOn() ?? !selection.has(page));
    else onCursor(cursorAt(page));
    return true;
  };

  return (
    <GridBox {...{ grid, cursor, onKey, onPreview }} name="Page grid" class="choosing" isReadOnly={!onChange}>
      {(page) => (
        <PageCell
          key={page}
          {...{ grid, page, outline, pictures }}
          cell={page}
          places={placesOf(page)}
          isSelected={selection.has(page)}
          isActive={page === cursor.active}
          onClick={(event) => press(page, event.shiftKey)}
          onPreview={() => {
            onCursor({ active: page, anchor: page });
            onPreview();
          }}
        />
      )}
    </GridBox>
  );
}
