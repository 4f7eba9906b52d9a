import { rangeHas } from '@pages/core';
import type { VNode } from 'preact';
import {
  blockOf,
  limitMove,
  moveBlock,
  placeBeforeMove,
  removeBlock,
  type Arrangement,
} from './arranging.js';
import { GridBox, type GridProps } from './grid-box.js';
import { clamp, stepOfKey } from './grid-layout.js';
import { PageCell } from './page-cell.js';
import { useDrag } from './use-drag.js';
import { cursorAt, useGrid } from './use-grid.js';

interface Props extends GridProps {
  readonly onArrange: (arrangement: Arrangement | undefined) => void;
}

/** The chosen pages in the order of the output, of which there must be some. Its cells are places, not pages. */
export function ResultGrid(props: Props): VNode {
  const { outline, ordering, pictures, scale, cursor, onCursor, onChange, onArrange, onPreview } = props;
  const { selection } = ordering;
  const grid = useGrid(selection.length, scale, cursor, props.position);
  const block = blockOf(cursor);
  const isMarked = (place: number): boolean => !cursor.marksNothing && rangeHas(block, place);
  const drag = useDrag(grid, (by) => onArrange(moveBlock(ordering, cursor, by)));
  // During a drag, the cells already stand where a drop would leave them.
  const by = limitMove(block, drag.by ?? 0, selection.length);

  const onKey = ({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean => {
    const step = stepOfKey(key, grid.layout);
    if (key === 'Delete' || key === 'Backspace') onArrange(removeBlock(ordering, cursor));
    else if (key === 'Enter' || key === ' ') onPreview();
    else if (step === undefined) return false;
    else if (altKey || ctrlKey || metaKey) onArrange(moveBlock(ordering, cursor, step));
    else {
      const next = cursorAt(clamp(cursor.active + step, 1, selection.length));
      onCursor(shiftKey ? { ...next, anchor: cursor.anchor } : next);
    }
    return true;
  };

  const onPointerDown = (event: PointerEvent, place: number): void => {
    // A finger anywhere but on the grip is scrolling.
    const isScroll = event.pointerType === 'touch' && !(event.target as Element).closest('.grip');
    if (!onChange || isScroll || event.button !== 0 || event.shiftKey) return;
    if (!isMarked(place)) onCursor({ active: place, anchor: place });
    drag.start(event);
  };

  return (
    <GridBox
      {...{ grid, cursor, onKey, onPreview }}
      name="Result"
      class={drag.by === undefined ? 'arranging' : 'arranging dragging'}
      isReadOnly={!onChange}
    >
      {(cell) => {
        const place = placeBeforeMove(cell, block, by);
        return (
          <PageCell
            key={place}
            {...{ grid, cell, outline, pictures }}
            page={selection.at(place - 1)!}
            places={[cell]}
            isSelected={isMarked(place)}
            isActive={place === cursor.active}
            onPointerDown={(event) => onPointerDown(event, place)}
            onClick={({ shiftKey }) =>
              onCursor({ active: place, anchor: shiftKey && !cursor.marksNothing ? cursor.anchor : place })
            }
            onPreview={() => {
              onCursor({ active: place, anchor: place });
              onPreview();
            }}
          />
        );
      }}
    </GridBox>
  );
}
