import { wrap, type Remote } from 'comlink';

export const NOT_LOADED = 'part of the app did not load; reload the page';

/**
 * Calls a worker's methods. A call fails, instead of waiting for ever, if the worker could not load or has crashed.
 * A busy worker hears no message, so a `signal` that aborts during its call ends the worker.
 */
export type Connection<Api> = <T>(call: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** Rejects if the worker cannot load, or crashes. */
export function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => worker.addEventListener('error', () => reject(new Error(NOT_LOADED))));
}

/** The worker starts with the first call, and again with the first after it was ended. */
export function connect<Api>(start: () => Worker): Connection<Api> {
  let started: { worker: Worker; api: Remote<Api>; failed: Promise<never> } | undefined;
  return (call, signal) => {
    if (!started) {
      const worker = start();
      started = { worker, api: wrap<Api>(worker), failed: failureOf(worker) };
    }
    const { worker, api, failed } = started;
    return new Promise((resolve, reject) => {
      const end = (): void => {
        worker.terminate();
        started = undefined;
        reject(new DOMException('The call was abandoned', 'AbortError'));
      };
      signal?.addEventListener('abort', end);
      Promise.race([call(api), failed])
        .finally(() => signal?.removeEventListener('abort', end))
        .then(resolve, reject);
    });
  };
}
