// A set's storage is hidden from Vue, which would wrap every node of it. So each set has one plain field, which every
// question reads and every edit changes. Anything that watches the set through a Proxy sees that.

/** Call after an edit, with a number that differs from the last if the edit changed anything. */
export function signal(value: { _signal: number }, state: number): void {
  try {
    value._signal = state;
  } catch {
    // A frozen set can still be edited, as a frozen native Set can, and nothing watches it.
  }
}
