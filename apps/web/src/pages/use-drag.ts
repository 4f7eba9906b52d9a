import { useEffect, useRef, useState } from 'preact/hooks';
import { cellsDragged } from './grid-layout.js';
import type { Grid } from './use-grid.js';

/** Pixels that the pointer must travel before a press is a drag. */
const SLACK = 5;
/** Within this many pixels of its top or bottom, the grid scrolls under a drag: the further out, the faster. */
const EDGE = 48;
/** Pixels that a drag must first go up or down, or one that starts at the edge would scroll while it goes sideways. */
const LEAD = 24;

export interface Drag {
  /** How many cells the pointer is from where it went down. Undefined while nothing is dragged. */
  readonly by: number | undefined;
  readonly start: (event: PointerEvent) => void;
}

/** Dragging by mouse, pen or finger. A key calls it off, since it may change the cells that the drag counts. */
export function useDrag(grid: Grid, onDrop: (by: number) => void): Drag {
  const [by, setBy] = useState<number>();
  const latest = useRef({ grid, onDrop });
  latest.current = { grid, onDrop };
  const listeners = useRef<AbortController>(undefined);
  useEffect(() => () => listeners.current?.abort(), []);

  const start = (down: PointerEvent): void => {
    listeners.current?.abort();
    const controller = (listeners.current = new AbortController());
    const { signal } = controller;
    const box = grid.box.current!;
    const from = grid.pointOf(down);
    let mayScroll = false;
    let pointer: PointerEvent | undefined;

    const distance = (to: PointerEvent): number =>
      cellsDragged(from, latest.current.grid.pointOf(to), latest.current.grid.layout);
    const follow = (): void => {
      if (signal.aborted || !pointer) return;
      const { top, bottom } = box.getBoundingClientRect();
      const { clientY } = pointer;
      mayScroll ||= Math.abs(clientY - down.clientY) > LEAD;
      if (mayScroll)
        box.scrollTop += (Math.max(clientY - bottom + EDGE, 0) - Math.max(top + EDGE - clientY, 0)) / 3;
      setBy(distance(pointer));
      requestAnimationFrame(follow);
    };
    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      if (!pointer) {
        if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < SLACK) return;
        // The cell that was pressed may scroll out of existence.
        box.setPointerCapture(event.pointerId);
        requestAnimationFrame(follow);
      }
      pointer = event;
    };
    const stop = (): void => {
      controller.abort();
      setBy(undefined);
    };
    const onUp = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      stop();
      if (pointer) latest.current.onDrop(distance(event));
    };
    addEventListener('pointermove', onMove, { signal });
    addEventListener('pointerup', onUp, { signal });
    addEventListener('pointercancel', stop, { signal });
    const onKeyDown = (event: KeyboardEvent): void => {
      if (['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) return;
      // It is not meant for whatever else it would close.
      if (event.key === 'Escape') event.stopPropagation();
      stop();
    };
    addEventListener('keydown', onKeyDown, { signal, capture: true });
  };
  return { by, start };
}
