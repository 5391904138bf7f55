/** A map of a list costs about as much as this many passes over it. */
export const SCANS_BEFORE_INDEX = 16;

/** Finds keys in lists that do not change meanwhile. A list that is searched often gets a map. */
export class SiblingIndex<Item> {
  readonly #keyOf: (item: Item) => unknown;
  /** For each list its map, or until then how often it has been searched. */
  readonly #lists = new Map<readonly Item[], Map<unknown, number> | number>();

  constructor(keyOf: (item: Item) => unknown) {
    this.#keyOf = keyOf;
  }

  /** -1 if no item has the key. */
  indexOf(list: readonly Item[], key: unknown): number {
    const known = this.#lists.get(list) ?? 0;
    if (typeof known !== 'number') return known.get(key) ?? -1;
    this.#lists.set(
      list,
      known < SCANS_BEFORE_INDEX
        ? known + 1
        : new Map(list.map((item, index) => [this.#keyOf(item), index])),
    );
    return list.findIndex((item) => this.#keyOf(item) === key);
  }
}
