import type { ComponentChildren, VNode } from 'preact';

interface Props {
  /** Undefined while there is nothing for it to do. */
  readonly run: (() => void) | undefined;
  readonly title?: string;
  readonly children: ComponentChildren;
}

/** A toolbar button. When it has nothing left to do it keeps the focus, which a disabled one would drop. */
export function Action({ run, title, children }: Props): VNode {
  return (
    <button type="button" class="plain" title={title} aria-disabled={!run} onClick={run}>
      {children}
    </button>
  );
}
