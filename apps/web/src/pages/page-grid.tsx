import { pageRange, rangePages } from '@pages/core';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Outline } from '../link.js';
import type { DrawThumbnail } from '../pdf/thumbnails.js';
import { layOut, pageAfterKey, rowOf } from './grid-layout.js';
import type { Ordering } from './ordering.js';
import { PageCell } from './page-cell.js';

interface Props {
  readonly outline: Outline;
  readonly ordering: Ordering;
  readonly draw: DrawThumbnail | undefined;
  /** Undefined while the spec has a mistake: rewriting it then would lose what was typed. */
  readonly onChange: ((spec: string) => void) | undefined;
}

/** A list box of pages. Only the rows in view exist, so its cost does not grow with the document. */
export function PageGrid({ outline: { pageCount, labels }, ordering, draw, onChange }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [{ width, height, scrollTop }, setView] = useState({ width: 0, height: 0, scrollTop: 0 });
  const [cursor, setCursor] = useState({ active: 1, anchor: 1 });
  const inside = (page: number): number => Math.max(Math.min(page, pageCount), 1);
  const [active, anchor] = [inside(cursor.active), inside(cursor.anchor)];

  const measure = (): void => {
    const element = box.current!;
    setView({ width: element.clientWidth, height: element.clientHeight, scrollTop: element.scrollTop });
  };
  useLayoutEffect(() => {
    // Waiting a frame keeps a change of height from feeding back into the observer.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(box.current!);
    measure();
    return () => observer.disconnect();
  }, []);

  const layout = layOut(pageCount, width, height);
  const { columns, cellWidth, rowHeight, speed } = layout;
  const top = scrollTop * speed;
  const shown = pageRange(
    inside(Math.floor(Math.max(top, 0) / rowHeight) * columns + 1),
    inside(Math.ceil((top + height) / rowHeight) * columns),
  );
  const placesOf = ordering.placesIn(shown);

  const choose = (page: number, extend: boolean): void => {
    setCursor({ active: page, anchor: extend ? anchor : page });
    if (!onChange) return;
    if (extend) onChange(ordering.with(anchor, page));
    else
      onChange(
        ordering.selection.has(page) ? ordering.without(pageRange(page, page)) : ordering.with(page, page),
      );
  };

  const reveal = (page: number): void => {
    const rowTop = rowOf(page, layout) * rowHeight;
    if (rowTop < top) box.current!.scrollTop = Math.floor(rowTop / speed);
    else if (rowTop + rowHeight > top + height)
      box.current!.scrollTop = Math.ceil((rowTop + rowHeight - height) / speed);
    measure();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.altKey ? undefined : pageAfterKey(event.key, active, layout, height);
    const page = inside(target ?? active);
    if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey)) onChange?.('all');
    else if (event.key === ' ' || event.key === 'Enter' || (target !== undefined && event.shiftKey))
      choose(page, event.shiftKey);
    else if (target !== undefined) setCursor({ active: page, anchor: page });
    else return;
    event.preventDefault();
    reveal(page);
  };

  return (
    <div
      ref={box}
      class="grid"
      role="listbox"
      tabIndex={0}
      aria-label="Page grid"
      aria-multiselectable="true"
      aria-readonly={!onChange}
      aria-describedby="grid-help"
      aria-activedescendant={active >= shown.first && active <= shown.last ? `page-${active}` : undefined}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div class="grid-rows" style={{ height: `${layout.scrollHeight}px` }}>
        {Array.from(rangePages(shown), (page) => (
          <PageCell
            key={page}
            page={page}
            pageCount={pageCount}
            label={labels?.[page - 1]}
            places={placesOf(page)}
            isActive={page === active}
            draw={draw}
            style={{
              left: `${((page - 1) % columns) * cellWidth}px`,
              top: `${rowOf(page, layout) * rowHeight - top + scrollTop}px`,
              width: `${cellWidth}px`,
              height: `${rowHeight}px`,
            }}
            onClick={(event) => choose(page, event.shiftKey)}
          />
        ))}
      </div>
    </div>
  );
}
