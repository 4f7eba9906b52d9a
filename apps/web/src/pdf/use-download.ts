import type { PageSelection } from '@pages/parser';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../words.js';
import type { Written } from './pdf.worker.js';
import type { Source } from './source.js';

interface Status {
  readonly isBusy?: true;
  readonly warnings?: Written['warnings'];
  readonly failure?: string;
}

export interface Download extends Status {
  /** Undefined while there is nothing to download. */
  readonly start: ((click: MouseEvent) => void) | undefined;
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

export function useDownload(source: Source | undefined, selection: PageSelection | undefined): Download {
  const [status, setStatus] = useState<Status>({});
  const last = useRef<{ selection: PageSelection; time: number }>(undefined);
  useEffect(() => setStatus((now) => (now.isBusy ? now : {})), [source, selection]);
  if (!source || !selection) return { ...status, start: undefined };

  const download = async (): Promise<void> => {
    setStatus({ isBusy: true });
    try {
      const written = await source.write(selection.toString());
      save(written.blob, `${source.name.replace(/\.pdf$/i, '').replace(/\p{C}/gu, '')}-pages.pdf`);
      setStatus({ warnings: written.warnings });
    } catch (error) {
      setStatus({ failure: messageOf(error) });
    }
  };
  const start = ({ detail: clicks, timeStamp: time }: MouseEvent): void => {
    const isRepeat =
      last.current?.selection === selection && (clicks > 1 || time - last.current.time < DOUBLE_CLICK);
    if (status.isBusy || isRepeat) return;
    last.current = { selection, time };
    void download();
  };
  return { ...status, start };
}
