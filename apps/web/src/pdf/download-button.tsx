import type { PageSelection } from '@pages/parser';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../words.js';
import type { Source } from './source.js';

interface Props {
  readonly source: Source | undefined;
  readonly selection: PageSelection | undefined;
}

interface Status {
  readonly isBusy?: true;
  readonly warnings?: readonly string[];
  readonly failure?: string;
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

export function DownloadButton({ source, selection }: Props): VNode {
  const [{ isBusy, warnings = [], failure }, setStatus] = useState<Status>({});
  useEffect(() => setStatus((status) => (status.isBusy ? status : {})), [source, selection]);

  const download = async (): Promise<void> => {
    if (!source || !selection || isBusy) return;
    setStatus({ isBusy: true });
    try {
      const written = await source.write(selection);
      save(written.blob, `${source.name.replace(/\.pdf$/i, '').replace(/\p{C}/gu, '')}-pages.pdf`);
      setStatus({ warnings: written.warnings });
    } catch (error) {
      setStatus({ failure: messageOf(error) });
    }
  };

  return (
    <>
      <button type="button" class="primary" disabled={!source || !selection} onClick={() => void download()}>
        {isBusy ? 'Preparing…' : 'Download'}
      </button>
      <div class="toolbar-messages" aria-live="polite">
        {!source && (
          <p class="quiet">There is no file behind these pages. Choose a PDF to download from it.</p>
        )}
        {failure !== undefined && <p class="notice error">Could not write the PDF: {failure}.</p>}
        {warnings.map((warning) => (
          <p key={warning} class="notice warning">
            Downloaded. Note that {warning}.
          </p>
        ))}
      </div>
    </>
  );
}
