import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Takes a file that is dropped anywhere on the page. True while one is held over it. */
function useDrop(onFile: (file: File) => void): boolean {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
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

export function FilePicker({ onFile }: { readonly onFile: (file: File) => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isOver = useDrop(onFile);
  return (
    <>
      <button id="open-pdf" type="button" title="Or drop one anywhere" onClick={() => input.current!.click()}>
        Open a PDF
      </button>
      <input
        ref={input}
        type="file"
        accept=".pdf,application/pdf"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // So that choosing the same file again counts as a change.
          currentTarget.value = '';
        }}
      />
      {isOver && <div class="drop-hint">Drop the PDF to open it</div>}
    </>
  );
}
