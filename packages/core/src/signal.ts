/**
 * Sets the field by which a watcher sees an edit. Kept because the packages are versioned apart, and an installed
 * `@pages/bitset` may import it. Use `edited`.
 */
export function signal(value: { _signal: number }, state: number): void {
  try {
    value._signal = state;
  } catch {
    // A frozen set can still be edited, as a frozen native Set can, and nothing watches it.
  }
}
