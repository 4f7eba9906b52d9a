import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { letterOf } from './keys.js';

const MAX_STEPS = 200;
/** Keys less than this many milliseconds apart are undone together. */
const TYPING_GAP = 1000;

export interface History<State> {
  readonly edit: (next: State, isTyping?: boolean) => void;
  /** Each is undefined while it has nowhere to go. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

/** Undo and redo for a state that is kept elsewhere. A new `subject` starts afresh. */
export function useHistory<State>(
  now: State,
  apply: (state: State) => void,
  subject: unknown,
): History<State> {
  const steps = useMemo(
    () => ({ past: [] as State[], future: [] as State[], typedAt: -Infinity }),
    [subject],
  );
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

/** Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z, anywhere but in a text box that has a history of its own. */
export function useHistoryKeys<State>(history: History<State> | undefined): void {
  const latest = useRef(history);
  latest.current = history;
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const key = letterOf(event);
      const isOwn = event.target instanceof HTMLInputElement && /text|password/.test(event.target.type);
      if (!latest.current || isOwn || event.isComposing || event.altKey) return;
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      latest.current[key === 'y' || event.shiftKey ? 'redo' : 'undo']?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
