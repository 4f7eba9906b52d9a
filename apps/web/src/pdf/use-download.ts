import type { PageSelection } from '@pages/parser';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../words.js';
import type { Source } from './source.js';

interface Status {
  readonly isBusy?: true;
  readonly warnings?: readonly string[];
  readonly failure?: string;
}

export interface Download extends Status {
  /** Undefined while there is nothing to download. */
  readonly start: (() => void) | undefined;
}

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
  useEffect(() => setStatus((last) => (last.isBusy ? last : {})), [source, selection]);
  if (!source || !selection) return { ...status, start: undefined };

  const download = async (): Promise<void> => {
    if (status.isBusy) return;
    setStatus({ isBusy: true });
    try {
      const written = await source.write(selection.toString());
      save(written.blob, `${source.name.replace(/\.pdf$/i, '').replace(/\p{C}/gu, '')}-pages.pdf`);
      setStatus({ warnings: written.warnings });
    } catch (error) {
      setStatus({ failure: messageOf(error) });
    }
  };
  return { ...status, start: () => void download() };
}
