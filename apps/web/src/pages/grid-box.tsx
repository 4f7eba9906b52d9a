import { rangeHas, rangePages } from '@pages/core';
import type { VNode } from 'preact';
import type { Outline } from '../link.js';
import type { Pictures } from '../pdf/use-pictures.js';
import type { Scale } from './grid-layout.js';
import { letterOf } from '../keys.js';
import type { Ordering } from './ordering.js';
import type { Cursor, Grid, Position } from './use-grid.js';

/** What both grids are given. */
export interface GridProps {
  readonly outline: Outline;
  readonly ordering: Ordering;
  readonly pictures: Pictures | undefined;
  readonly scale: Scale;
  readonly cursor: Cursor;
  readonly position: Position;
  readonly onCursor: (cursor: Cursor) => void;
  /** Undefined while the spec has a mistake: rewriting it then would lose what was typed. */
  readonly onChange: ((spec: string) => void) | undefined;
  /** Opens the preview of the active cell. */
  readonly onPreview: () => void;
}

interface Props extends Pick<GridProps, 'cursor' | 'onPreview'> {
  readonly grid: Grid;
  readonly name: string;
  readonly class: string;
  readonly isReadOnly: boolean;
  /** True if the key was used. */
  readonly onKey: (event: KeyboardEvent) => boolean;
  readonly children: (cell: number) => VNode;
}

export function GridBox({
  grid,
  name,
  isReadOnly,
  cursor,
  onKey,
  onPreview,
  children,
  ...rest
}: Props): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (letterOf(event) === 'p' && !event.ctrlKey && !event.metaKey && !event.altKey) onPreview();
    else if (!onKey(event)) return;
    event.preventDefault();
  };
  return (
    <div
      ref={grid.box}
      class={isReadOnly ? `grid stale ${rest.class}` : `grid ${rest.class}`}
      role="listbox"
      tabIndex={0}
      aria-label={name}
      aria-multiselectable="true"
      aria-readonly={isReadOnly}
      aria-describedby="grid-help"
      aria-activedescendant={rangeHas(grid.shown, cursor.active) ? `cell-${cursor.active}` : undefined}
      onScroll={grid.onScroll}
      onKeyDown={onKeyDown}
    >
      <div class="grid-rows" style={{ height: `${grid.layout.scrollHeight}px` }}>
        {Array.from(rangePages(grid.shown), children)}
      </div>
    </div>
  );
}
