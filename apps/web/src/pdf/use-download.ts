import type { PageSelection } from '@pages/parser';
import type { ContentOptions } from '@pages/pdf';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../words.js';
import type { Order } from './pdf.worker.js';
import type { Source } from './source.js';

/** A download that waits for the person. */
export interface Question extends Order {
  readonly confirm: (options: ContentOptions) => void;
  readonly cancel: () => void;
}

export interface Download {
  /** Undefined while there is nothing to download. */
  readonly start: ((click: MouseEvent) => void) | undefined;
  /** Undefined unless a download from this source is being prepared. */
  readonly percent: number | undefined;
  readonly question: Question | undefined;
  /** It names its file, which may have been left meanwhile. */
  readonly failure: { readonly name: string; readonly reason: string } | undefined;
}

/** Milliseconds. A small file is saved before the second half of a double click or a double tap. */
const DOUBLE_CLICK = 500;

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  // The browser may ask where to save before it reads the data.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A download that is under way when another source comes is still saved, and holds nothing up. */
export function useDownload(source: Source | undefined, selection: PageSelection | undefined): Download {
  const [percents] = useState(() => new Map<Source, number>());
  const [, redraw] = useState({});
  const [stopped, setStopped] = useState<{ from: Source; order?: Order; reason: string }>();
  const last = useRef<{ selection: PageSelection; time: number }>(undefined);
  useEffect(() => setStopped(undefined), [source, selection]);

  const download = async (from: Source, order: Order): Promise<void> => {
    setStopped(undefined);
    percents.set(from, 0);
    redraw({});
    try {
      const written = await from.write(order, (percent) => {
        // Progress comes by a channel of its own, so it may come late.
        if (percents.has(from)) percents.set(from, percent);
        redraw({});
      });
      if (written instanceof Blob) {
        save(written, `${from.name.replace(/\.pdf$/i, '').replace(/\p{C}/gu, '')}-pages.pdf`);
      } else {
        // The dialog takes the rest of a double click, so the next click is a new one, however soon it comes.
        last.current = undefined;
        setStopped({
          from,
          order: { ...order, concerns: written },
          reason: 'it needs an answer first. Open it again',
        });
      }
    } catch (error) {
      setStopped({ from, reason: messageOf(error) });
    }
    percents.delete(from);
    redraw({});
  };
  const start = (
    from: Source,
    pages: PageSelection,
    { detail: clicks, timeStamp: time }: MouseEvent,
  ): void => {
    const isRepeat =
      last.current?.selection === pages && (clicks > 1 || time - last.current.time < DOUBLE_CLICK);
    if (percents.has(from) || isRepeat) return;
    last.current = { selection: pages, time };
    void download(from, { spec: String(pages), options: {}, concerns: [] });
  };

  const order = stopped?.from === source ? stopped?.order : undefined;
  return {
    start: source && selection && ((click) => start(source, selection, click)),
    percent: source && percents.get(source),
    question: source &&
      order && {
        ...order,
        confirm: (options) => void download(source, { ...order, options }),
        cancel: () => setStopped(undefined),
      },
    failure: stopped && !order ? { name: stopped.from.name, reason: stopped.reason } : undefined,
  };
}
