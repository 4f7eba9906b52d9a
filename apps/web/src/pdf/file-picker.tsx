import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { focusNextButton } from '../focus.js';
import { PasswordDialog } from './password-dialog.js';
import type { PdfOpener } from './use-open-pdf.js';

/** Takes a file that is dropped anywhere on the page. True while one is held over it. */
function useDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) onFile(file);
    };
    const listeners = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listeners.signal });
    return () => listeners.abort();
  }, [onFile]);
  return isOver;
}

export function FilePicker({ opener: { attempt, open, cancel } }: { readonly opener: PdfOpener }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isOver = useDrop(open);
  return (
    <>
      <button type="button" onClick={() => input.current!.click()}>
        Choose or drop a PDF
      </button>
      <input
        ref={input}
        type="file"
        accept=".pdf,application/pdf"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) open(file);
          // So that choosing the same file again counts as a change.
          currentTarget.value = '';
        }}
      />
      <div class="toolbar-messages" aria-live="polite">
        {attempt?.step === 'opening' && (
          <p class="notice">
            <span>
              Opening <bdi>{attempt.file.name}</bdi>…
            </span>
          </p>
        )}
        {attempt?.step === 'failed' && (
          <p class="notice error" role="alert">
            <span>
              Could not open <bdi>{attempt.file.name}</bdi>: {attempt.message}.
            </span>
            <button
              type="button"
              onClick={(event) => {
                focusNextButton(event.currentTarget);
                cancel();
              }}
            >
              Dismiss
            </button>
          </p>
        )}
      </div>
      {attempt?.step === 'password' && (
        <PasswordDialog
          fileName={attempt.file.name}
          wasWrong={attempt.wasWrong}
          onSubmit={(password) => open(attempt.file, password)}
          onCancel={cancel}
        />
      )}
      {isOver && <div class="drop-hint">Drop the PDF to open it</div>}
    </>
  );
}
