/** The entries so far lead here. A key leads on to a branch for each of its values. */
interface Branch<Value> {
  next?: Map<unknown, Branch<Value>>;
  value?: Value;
}

/** A map in which objects count as the same key if they have the same entries in the same order. */
export class ShallowCache<Value> {
  readonly #capacity: number;
  #root: Branch<Value> = {};
  #size = 0;

  /** Once the objects have more than `capacity` entries between them, all are forgotten. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(object: object): Value | undefined {
    let branch: Branch<Value> | undefined = this.#root;
    for (const key of Object.keys(object))
      branch = branch?.next?.get(key)?.next?.get(object[key as keyof object]);
    return branch?.value;
  }

  set(object: object, value: Value): Value {
    if (this.#size > this.#capacity) [this.#root, this.#size] = [{}, 0];
    const entries = Object.entries(object);
    let branch = this.#root;
    for (const step of entries.flat()) {
      const next = (branch.next ??= new Map());
      next.set(step, (branch = next.get(step) ?? {}));
    }
    this.#size += entries.length;
    return (branch.value = value);
  }
}
