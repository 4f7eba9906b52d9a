import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useDrop } from '../use-drop.js';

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
