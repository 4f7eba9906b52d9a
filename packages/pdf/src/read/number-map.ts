/** A map from object numbers. They are nearly always dense, and then an array is several times faster than a `Map`. */
export class NumberMap<T extends object> {
  readonly #values: (T | undefined)[] = [];
  readonly #numbers: number[] = [];

  get size(): number {
    return this.#numbers.length;
  }

  get(number: number): T | undefined {
    return this.#values[number];
  }

  set(number: number, value: T): void {
    if (this.#values[number] === undefined) this.#numbers.push(number);
    this.#values[number] = value;
  }

  /** In the order in which the numbers were first set. */
  forEach(visit: (value: T, number: number) => void): void {
    for (const number of this.#numbers) visit(this.#values[number]!, number);
  }
}
