import { codeOf } from '../user-error.js';

/** Repeats a read or write on a descriptor that the parent process left non-blocking, until it is ready. */
export function whenReady<T>(action: () => T): T {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
