import { pageRange } from '@pages/core';
import type { VNode } from 'preact';
import { letterOf } from '../keys.js';
import { specOfAll } from '../spec-of.js';
import { GridBox, type GridProps } from './grid-box.js';
import { clamp, stepOfKey } from './grid-layout.js';
import type { Ordering } from './ordering.js';
import { PageCell } from './page-cell.js';
import { cursorAt, useGrid, type Cursor } from './use-grid.js';

/**
 * Where Shift extends from, as in a file manager's list: the page last clicked or moved to. Each range from it replaces
 * the one before, so a range can shrink.
 */
export interface Anchor {
  readonly page: number;
  /** A range from a page that was taken out is taken out too. */
  readonly adds: boolean;
  /** The selection without any range from this anchor. */
  readonly base: Ordering;
}

interface Props extends GridProps {
  /** Null after a button has chosen the pages anew. Undefined after typing or Undo, when the cursor stands in. */
  readonly anchor: Anchor | null | undefined;
  /** With the spec that it gives, unless the anchor only moved. */
  readonly onAnchor: (anchor: Anchor, spec?: string) => void;
}

/** Every page of the document, to choose from. */
export function DocumentGrid(props: Props): VNode {
  const { outline, ordering, pictures, scale, cursor, anchor, onAnchor, onCursor, onChange, onPreview } =
    props;
  const { selection } = ordering;
  const grid = useGrid(outline.pageCount, scale, cursor, props.position);
  const places = ordering.placesIn(grid.shown);

  const anchorAt = (page: number, adds = true): Anchor => ({ page, adds, base: ordering });
  const reach = (from: Anchor, to: Cursor): void => {
    const { page, adds, base } = from;
    onCursor(to);
    if (onChange)
      onAnchor(from, adds ? base.with(page, to.active) : base.without(pageRange(page, to.active)));
  };
  // With nothing left to take out, a range can only be meant to add.
  const extend = (from: Anchor, to: Cursor): void =>
    reach(from.adds || from.base.selection.length > 1 ? from : anchorAt(from.page), to);
  const press = (to: Cursor, withShift: boolean): void => {
    const adds = !selection.has(to.active);
    if (withShift && anchor) extend(anchor, to);
    else reach(anchorAt(withShift && anchor !== null ? cursor.active : to.active, adds), to);
  };

  const onKey = (event: KeyboardEvent): boolean => {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const step = altKey ? undefined : stepOfKey(key, grid.layout);
    const to = cursorAt(clamp(cursor.active + (step ?? 0), 1, outline.pageCount));
    if (letterOf(event) === 'a' && (ctrlKey || metaKey)) onChange?.(specOfAll(outline));
    else if (key === ' ' || key === 'Enter') press(to, shiftKey);
    else if (step === undefined) return false;
    else if (shiftKey) extend(anchor ?? anchorAt(cursor.active), to);
    else {
      onCursor(to);
      onAnchor(anchorAt(to.active));
    }
    return true;
  };

  return (
    <GridBox {...{ grid, cursor, onKey, onPreview }} name="Page grid" class="choosing" isReadOnly={!onChange}>
      {(page) => (
        <PageCell
          key={page}
          {...{ grid, page, outline, pictures }}
          cell={page}
          places={places.get(page) ?? []}
          isSelected={selection.has(page)}
          isActive={page === cursor.active}
          onClick={(event) => press({ active: page, anchor: page }, event.shiftKey)}
          onPreview={() => {
            onCursor({ active: page, anchor: page });
            onPreview();
          }}
        />
      )}
    </GridBox>
  );
}
