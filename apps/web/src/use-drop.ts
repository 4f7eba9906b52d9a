import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Takes a file that is dropped anywhere on the page. True while one is held over it. With `isFirst`, no other user of
 * this hook sees the file.
 */
export function useDrop(onFile: (file: File) => void, isFirst = false): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onFile);
  latest.current = onFile;
  useLayoutEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (isFirst) event.stopPropagation();
      setOver(event.type === 'dragover');
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) latest.current(file);
    };
    const listeners = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listeners.signal, capture: isFirst });
    return () => listeners.abort();
  }, [isFirst]);
  return isOver;
}
