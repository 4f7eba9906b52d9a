import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Keeps an element's height from a press below it until the person turns to it or to something above it, so that
 * nothing moves under the pointer. Content that cannot scroll or shrink to fit gets its room once the click is over.
 */
export function useHeldHeight(element: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const held = element.current!;
    let isPressed = false;
    const isBelow = ({ target }: Event): boolean =>
      target instanceof Node && held.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_FOLLOWING;
    const release = (): void => void held.style.removeProperty('height');
    const makeRoom = (): void => {
      if (!isPressed && held.scrollHeight > held.clientHeight) release();
    };

    const listeners = new AbortController();
    const on = (type: keyof WindowEventMap, listener: (event: Event) => void): void =>
      addEventListener(type, listener, { signal: listeners.signal, capture: true });
    // A tap has these two as well, and it is between them that the focus moves and a click finds its target.
    on('mousedown', () => (isPressed = true));
    on('mouseup', () => {
      isPressed = false;
      makeRoom();
    });
    on('pointerdown', (event) => {
      if (isBelow(event)) held.style.height = getComputedStyle(held).height;
    });
    for (const type of ['click', 'focusin'] as const)
      on(type, (event) => {
        if (!isBelow(event)) release();
      });
    // A key, such as Undo's, may bring a message too.
    on('keyup', makeRoom);
    return () => listeners.abort();
  }, [element]);
}
