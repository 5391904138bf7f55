/**
 * A bounded map that keeps what was used lately. It holds two generations and drops the older one
 * whole, which costs far less per hit than keeping an exact order of use.
 */
export class RecentCache<Key, Value> {
  readonly #capacity: number;
  #weight = 0;
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();
  readonly #weigh: (key: Key) => number;

  /** `capacity` bounds the summed weight of one generation. By default each entry weighs 1. */
  constructor(capacity: number, weigh: (key: Key) => number = () => 1) {
    this.#capacity = capacity;
    this.#weigh = weigh;
  }

  get(key: Key): Value | undefined {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  set(key: Key, value: Value): Value {
    if (this.#weight >= this.#capacity) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#weight = 0;
    }
    this.#weight += this.#weigh(key);
    this.#young.set(key, value);
    return value;
  }

  clear(): void {
    this.#young.clear();
    this.#old.clear();
    this.#weight = 0;
  }
}
