/**
 * Remembers what a function gives for 16-bit numbers, such as UTF-16 units and glyphs. Reading it
 * costs a fraction of reading a `Map`, and it takes memory only near the numbers that were asked for.
 */
export class LazyTable<Value> {
  readonly #pages = new Array<Value[] | undefined>(256);
  readonly #compute: (key: number) => Value;

  /** `compute` must not return `undefined`. */
  constructor(compute: (key: number) => Value) {
    this.#compute = compute;
  }

  get(key: number): Value {
    const page = (this.#pages[key >> 8] ??= new Array<Value>(256));
    const known = page[key & 255];
    return known === undefined ? (page[key & 255] = this.#compute(key)) : known;
  }
}
