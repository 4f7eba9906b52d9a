/**
 * Sets the field by which a watcher sees an edit. Only the first versions of `@pages/bitset` call it, and they may be
 * installed beside this package. Use `edited`.
 */
export function signal(value: { _signal: number }, state: number): void {
  try {
    value._signal = state;
  } catch {
    // A frozen set can still be edited, as a frozen native Set can, and nothing watches it.
  }
}
