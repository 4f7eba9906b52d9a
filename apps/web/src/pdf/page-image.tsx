import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../words.js';
import type { Box } from './renderer.js';
import type { Pictures } from './use-pictures.js';

interface Props {
  readonly page: number;
  /** Stands in for the picture. */
  readonly name: string;
  readonly pictures: Pictures | undefined;
  /** In CSS pixels. */
  readonly room: Box;
  readonly isUrgent?: true;
  readonly onDrawn?: (picture: HTMLCanvasElement) => void;
}

/** Milliseconds for which a page must stay in view, at one size, to be worth drawing. */
const SETTLING_TIME = 80;

/** Text drawn at twice its size and scaled down is much easier to read than text drawn small. */
function sharp({ width, height }: Box): Box {
  const density = Math.min(Math.max(devicePixelRatio, width < 400 ? 2 : 1), 3);
  return { width: width * density, height: height * density };
}

function copy(picture: HTMLCanvasElement, canvas: HTMLCanvasElement, box: Box): void {
  const scale = Math.min(box.width / picture.width, box.height / picture.height);
  canvas.width = Math.max(Math.round(picture.width * scale), 1);
  canvas.height = Math.max(Math.round(picture.height * scale), 1);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
}

/** Shows at once whatever picture of the page is at hand, and then a sharp one. */
export function PageImage({ page, name, pictures, room, isUrgent, onDrawn }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [state, setState] = useState<'waiting' | 'drawn' | 'failed'>('waiting');

  useLayoutEffect(() => {
    const box = sharp(room);
    let shown: HTMLCanvasElement | undefined;
    const show = (picture: HTMLCanvasElement | undefined): void => {
      if (picture && picture !== shown) {
        copy((shown = picture), canvas.current!, box);
        pictures?.onDrawn(picture);
        onDrawn?.(picture);
      }
      setState(picture ? 'drawn' : 'waiting');
    };
    show(pictures?.painter.kept(page));
    if (!pictures || room.width <= 0) return undefined;

    const request = new AbortController();
    const paint = async (): Promise<void> => {
      try {
        const picture = await pictures.painter.paint(page, box, request.signal, isUrgent);
        if (!request.signal.aborted) show(picture);
      } catch (error) {
        if (request.signal.aborted) return;
        setState('failed');
        pictures.onFailed(messageOf(error));
      }
    };
    const timer = setTimeout(() => void paint(), isUrgent ? 0 : SETTLING_TIME);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [page, pictures, room.width, room.height]);

  return (
    <>
      <canvas ref={canvas} width={0} height={0} hidden={state !== 'drawn'} />
      {state !== 'drawn' && (
        <span class="stand-in">
          <bdi>{name}</bdi>
          {state === 'failed' && <small>No preview</small>}
        </span>
      )}
    </>
  );
}
