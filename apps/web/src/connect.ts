import { wrap, type Remote } from 'comlink';

export const NOT_LOADED = 'part of the app did not load; reload the page';

/** Calls a worker's methods. A call fails, instead of waiting for ever, if the worker could not load or has crashed. */
export type Connection<Api> = <T>(call: (api: Remote<Api>) => Promise<T>) => Promise<T>;

/** Rejects if the worker cannot load, or crashes. */
export function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => worker.addEventListener('error', () => reject(new Error(NOT_LOADED))));
}

/** The worker starts with the first call. */
export function connect<Api>(start: () => Worker): Connection<Api> {
  let started: { api: Remote<Api>; failed: Promise<never> } | undefined;
  return (call) => {
    if (!started) {
      const worker = start();
      started = { api: wrap<Api>(worker), failed: failureOf(worker) };
    }
    return Promise.race([call(started.api), started.failed]);
  };
}
