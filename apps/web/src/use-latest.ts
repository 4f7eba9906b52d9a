import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from './words.js';

export interface Latest<Output> {
  /** The newest answer, which may be to an earlier input. */
  readonly output?: Output;
  readonly failure?: string;
  readonly isStale: boolean;
}

/** Runs slow work for each new input, one at a time, and skips the inputs that were overtaken while it was busy. */
export function useLatest<Input, Output>(
  input: Input,
  work: (input: Input) => Promise<Output>,
): Latest<Output> {
  const [answer, setAnswer] = useState<{ input: Input; output?: Output; failure?: string }>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      try {
        if (isWanted) setAnswer({ input, output: await work(input) });
      } catch (error) {
        setAnswer({ input, failure: messageOf(error) });
      }
    });
    return () => {
      isWanted = false;
    };
  }, [input, work]);
  return { ...answer, isStale: answer?.input !== input };
}
