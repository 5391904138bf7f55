/** Filled, so that the engine stores all pages in one way, whatever they come to hold. */
const blankPage = <Value>(): (Value | undefined)[] => new Array(256).fill(undefined);

/**
 * Remembers what a function gives for 16-bit numbers, such as UTF-16 units and glyphs. Reading it
 * costs a fraction of reading a `Map`, and it takes memory only near the numbers that were asked for.
 */
export class LazyTable<Value> {
  readonly #pages = blankPage<(Value | undefined)[]>();
  readonly #compute: (key: number) => Value;

  /** `compute` must not return `undefined`. */
  constructor(compute: (key: number) => Value) {
    this.#compute = compute;
  }

  get(key: number): Value {
    const page = (this.#pages[key >> 8] ??= blankPage<Value>());
    const known = page[key & 255];
    return known === undefined ? (page[key & 255] = this.#compute(key)) : known;
  }
}
