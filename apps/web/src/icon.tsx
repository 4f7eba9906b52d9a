import type { VNode } from 'preact';

const PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  previous: 'm12 4-6 6 6 6',
  next: 'm8 4 6 6-6 6',
  close: 'm5 5 10 10m0-10L5 15',
  zoom: 'M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0m-1.4 3.6L17 17M7 9h4M9 7v4',
  globe: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M3 10h14M10 3c-4 4-4 10 0 14 4-4 4-10 0-14',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  grip: 'M4 6h12M4 10h12M4 14h12',
};

/** With a `label`, it names the button that holds it. */
export function Icon({ name, label }: { readonly name: keyof typeof PATHS; readonly label?: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 20 20" role="img" aria-label={label} aria-hidden={label === undefined}>
      <path d={PATHS[name]} />
    </svg>
  );
}
