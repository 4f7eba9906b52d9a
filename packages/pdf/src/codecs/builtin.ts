interface Host {
  process?: { getBuiltinModule?: (name: string) => unknown };
}

/**
 * One of Node's modules, or undefined on any other platform. It is not imported, so a browser's bundle needs no
 * shim. Edge runtimes have a `getBuiltinModule` that throws.
 */
export function builtin(name: string): unknown {
  try {
    return (globalThis as Host).process?.getBuiltinModule?.(name);
  } catch {
    return undefined;
  }
}
