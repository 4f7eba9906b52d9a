/**
 * Counts the times that something was looked for which the file has lost. Every read of a document passes here, so
 * no part of a write can step over a hole without a warning.
 */
export class Losses {
  #count = 0;

  note(): void {
    this.#count++;
  }

  /** Runs `work`, and tells whether it met a loss. */
  watch<T>(work: () => T): { result: T; isWhole: boolean } {
    const before = this.#count;
    const result = work();
    return { result, isWhole: this.#count === before };
  }

  /** Runs `work`, and gives its result for a cache. Whoever takes it from there meets the same loss again. */
  remember<T>(work: () => T): () => T {
    const { result, isWhole } = this.watch(work);
    return () => {
      if (!isWhole) this.note();
      return result;
    };
  }
}
