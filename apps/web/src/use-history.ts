import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { letterOf } from './keys.js';

export const MAX_STEPS = 200;
/** Keys less than this many milliseconds apart are undone together. */
const TYPING_GAP = 1000;

/** Each is undefined while it has nowhere to go. */
export interface Steps {
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

export interface History<State> extends Steps {
  readonly edit: (next: State, isTyping?: boolean) => void;
}

/**
 * Undo and redo for a state that is kept elsewhere. A new `subject` starts afresh, but if a state went with the old
 * one, that is a step to undo.
 */
export function useHistory<State extends object>(
  now: State,
  apply: (state: State) => void,
  subject?: unknown,
): History<State> {
  const last = useRef(now);
  const steps = useMemo(() => {
    const isSame = (Object.keys(now) as (keyof State)[]).every((key) => now[key] === last.current[key]);
    return { past: isSame ? [] : [last.current], future: [] as State[], typedAt: -Infinity };
  }, [subject]);
  last.current = now;
  const travel = (from: State[], to: State[]): (() => void) | undefined => {
    if (from.length === 0) return undefined;
    return () => {
      steps.typedAt = -Infinity;
      to.push(now);
      apply(from.pop()!);
    };
  };
  return {
    edit(next, isTyping = false) {
      const time = performance.now();
      if (!isTyping || time - steps.typedAt > TYPING_GAP)
        steps.past = [...steps.past.slice(1 - MAX_STEPS), now];
      steps.typedAt = isTyping ? time : -Infinity;
      steps.future = [];
      apply(next);
    },
    undo: travel(steps.past, steps.future),
    redo: travel(steps.future, steps.past),
  };
}

/** Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z, anywhere but in a text box that is marked `data-own-undo`. */
export function useHistoryKeys(history: Steps | undefined): void {
  const latest = useRef(history);
  latest.current = history;
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = letterOf(event);
      const isOwn = event.target instanceof HTMLElement && 'ownUndo' in event.target.dataset;
      if (!latest.current || isOwn || event.isComposing || event.altKey) return;
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      latest.current[key === 'y' || event.shiftKey ? 'redo' : 'undo']?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
