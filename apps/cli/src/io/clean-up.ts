import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Step = () => void;

/** One stack for the process, so that an interrupt undoes inner work before the outer work that holds it. */
const steps: Step[] = [];

function unwind(depth: number): void {
  while (steps.length > depth) steps.pop()!();
}

function interrupt(signal: NodeJS.Signals): void {
  unwind(0);
  process.removeAllListeners(signal).kill(process.pid, signal);
}

/** Runs work that leaves things to clean up. They go, the newest first, when it ends, fails or is interrupted. */
export async function withCleanUp<T>(work: (atEnd: (step: Step) => void) => Promise<T>): Promise<T> {
  const depth = steps.length;
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work((step) => steps.push(step));
  } finally {
    unwind(depth);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** A signal is only seen when the event loop polls, and it surely does between two immediates. */
export async function allowInterrupt(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
