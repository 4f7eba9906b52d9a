import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from '../icon.js';
import type { Outline } from '../link.js';
import { PageImage } from '../pdf/page-image.js';
import type { Pictures } from '../pdf/use-pictures.js';
import { useSize } from '../use-size.js';
import { zoomed } from './grid-layout.js';
import { labelOf } from './page-cell.js';

interface Props {
  readonly page: number;
  readonly outline: Outline;
  readonly pictures: Pictures | undefined;
  readonly shape: number;
  /** Where the preview stands among the cells that it leafs through. */
  readonly cell: number;
  readonly count: number;
  readonly onCell: (cell: number) => void;
  /** Absent in the result, where every page is selected. */
  readonly choice: { readonly isSelected: boolean; readonly toggle: (() => void) | undefined } | undefined;
  readonly onClose: () => void;
}

/** One page, as large as the window allows. */
export function Preview({
  page,
  outline,
  pictures,
  shape,
  cell,
  count,
  onCell,
  choice,
  onClose,
}: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    stage.current!.focus();
    // Only a dialog that is closed gives the focus back, and Back just takes this one away.
    return () => element.close();
  }, []);
  const view = useSize(stage);
  const [isZoomed, setZoomed] = useState(false);
  const [drawn, setDrawn] = useState<{ page: number; shape: number }>();
  // Each drawing is rounded to other pixels, so a page keeps the shape of its first.
  const onDrawn = ({ width, height }: HTMLCanvasElement): void =>
    setDrawn((last) => (last?.page === page ? last : { page, shape: height / width }));
  const room = isZoomed ? zoomed(view, drawn?.shape ?? shape) : view;
  const label = labelOf(page, outline);
  const title = `Page ${page}${label === undefined ? '' : ` (${label})`}`;

  const go = (step: number): void => {
    if (cell + step >= 1 && cell + step <= count) onCell(cell + step);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'ArrowLeft') go(-1);
    else if (event.key === 'ArrowRight') go(1);
    else if (event.key === ' ' && event.target === stage.current) choice?.toggle?.();
    else return;
    event.preventDefault();
  };

  return (
    <dialog ref={dialog} class="card preview" aria-labelledby="preview-title" {...{ onClose, onKeyDown }}>
      <div class="preview-bar">
        <button type="button" class="plain" aria-disabled={cell === 1} onClick={() => go(-1)}>
          <Icon name="previous" label="Previous page" />
        </button>
        <button type="button" class="plain" aria-disabled={cell === count} onClick={() => go(1)}>
          <Icon name="next" label="Next page" />
        </button>
        <h2 id="preview-title" aria-live="polite">
          <bdi>{title}</bdi>
        </h2>
        {choice && (
          <label class="check">
            <input
              type="checkbox"
              checked={choice.isSelected}
              disabled={!choice.toggle}
              onChange={choice.toggle}
            />
            Selected
          </label>
        )}
        <button type="button" class="plain" aria-pressed={isZoomed} onClick={() => setZoomed(!isZoomed)}>
          <Icon name="zoom" label="Zoom in" />
        </button>
        <button type="button" class="plain" onClick={() => dialog.current!.close()}>
          <Icon name="close" label="Close the preview" />
        </button>
      </div>
      <div ref={stage} class={isZoomed ? 'stage' : 'stage fitted'} role="img" aria-label={title} tabIndex={0}>
        <div class="sheet" style={{ width: `${room.width}px`, height: `${room.height}px` }}>
          <PageImage
            page={page}
            name={label ?? `${page}`}
            pictures={pictures}
            room={room}
            onDrawn={onDrawn}
            isUrgent
          />
        </div>
      </div>
    </dialog>
  );
}
