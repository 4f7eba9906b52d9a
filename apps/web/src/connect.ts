import { wrap, type Remote } from 'comlink';

/** Calls a worker's methods. A call fails, instead of waiting for ever, if the worker could not load or has crashed. */
export type Connection<Api> = <T>(call: (api: Remote<Api>) => Promise<T>) => Promise<T>;

/** The worker starts with the first call. */
export function connect<Api>(start: () => Worker): Connection<Api> {
  let started: { api: Remote<Api>; failed: Promise<never> } | undefined;
  return (call) => {
    if (!started) {
      const worker = start();
      const failed = new Promise<never>((_, reject) => {
        worker.addEventListener('error', () =>
          reject(new Error('part of the app did not load; reload the page')),
        );
      });
      started = { api: wrap<Api>(worker), failed };
    }
    return Promise.race([call(started.api), started.failed]);
  };
}
