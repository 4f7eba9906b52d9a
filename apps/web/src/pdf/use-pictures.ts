import { useMemo, useState } from 'preact/hooks';
import type { Painter } from './painter.js';

/** Height over width, until a page has been drawn. */
const USUAL_SHAPE = 1.3;

/** A document's painter, and the way to tell the view what became of a page. */
export interface Pictures {
  readonly painter: Painter;
  readonly onDrawn: (picture: HTMLCanvasElement) => void;
  readonly onFailed: (reason: string) => void;
}

interface Findings {
  /** Height over width, of the first page that was drawn. */
  readonly shape: number;
  /** Why the first page that could not be drawn could not. */
  readonly failure: string | undefined;
}

export function usePictures(painter: Painter | undefined): Findings & { pictures: Pictures | undefined } {
  const [, redraw] = useState({});
  const { found, pictures } = useMemo(() => {
    const found: { shape?: number; failure?: string } = {};
    const note = <Key extends keyof typeof found>(key: Key, value: (typeof found)[Key]): void => {
      if (found[key] !== undefined) return;
      found[key] = value;
      redraw({});
    };
    const pictures: Pictures | undefined = painter && {
      painter,
      // A banner or a till receipt must not set the shape of every cell.
      onDrawn: ({ width, height }) => note('shape', Math.min(Math.max(height / width, 0.5), 1.6)),
      onFailed: (reason) => note('failure', reason),
    };
    return { found, pictures };
  }, [painter]);
  return { pictures, shape: found.shape ?? USUAL_SHAPE, failure: found.failure };
}
