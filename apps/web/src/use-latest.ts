import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from './words.js';

export interface Latest<Output> {
  /** The newest answer, which may be to an earlier input. */
  readonly output?: Output;
  readonly failure?: string;
  readonly isStale: boolean;
}

/**
 * Runs slow work for each new input, one at a time, and skips the inputs that were overtaken while it was busy. The
 * work's signal aborts when its own input is overtaken.
 */
export function useLatest<Input, Output>(
  input: Input,
  work: (input: Input, signal: AbortSignal) => Promise<Output>,
): Latest<Output> {
  const [answer, setAnswer] = useState<{ input: Input; output?: Output; failure?: string }>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    const overtaken = new AbortController();
    const { signal } = overtaken;
    queue.current = queue.current.then(async () => {
      try {
        if (!signal.aborted) setAnswer({ input, output: await work(input, signal) });
      } catch (error) {
        if (!signal.aborted) setAnswer({ input, failure: messageOf(error) });
      }
    });
    return () => overtaken.abort();
  }, [input, work]);
  return { ...answer, isStale: answer?.input !== input };
}
