import { readerOf, type ItemKey } from './criteria.js';
import { indicesOf } from './item-finder.js';
import { FEW } from './row-order.js';

/** Finds items by key with no index of keys, which would cost more memory than the rows do. */
export class KeyedLookup<Item> {
  readonly #items: readonly Item[];
  readonly #key: ItemKey<Item> | null;

  constructor(items: readonly Item[], key: ItemKey<Item> | null) {
    this.#items = items;
    this.#key = key;
  }

  /** Ascending. */
  indicesOf(wanted: readonly Item[]): number[] {
    const items = this.#items;
    if (wanted.length === 0) return [];
    // The very objects are nearly always there, and the engine finds those many times faster.
    if (!this.#key || wanted.length <= FEW) {
      const distinct = new Set(wanted);
      const found = indicesOf(items, distinct);
      if (!this.#key || new Set(found.map((index) => items[index])).size === distinct.size)
        return found;
    }
    const keyOf = readerOf(this.#key, items);
    const keys = new Set(wanted.map(keyOf));
    const indices: number[] = [];
    const [first] = keys;
    const isWanted = (key: unknown): boolean => (keys.size === 1 ? key === first : keys.has(key));
    for (let index = 0; index < items.length; index++)
      if (isWanted(keyOf(items[index]))) indices.push(index);
    return indices;
  }

  /** For each wanted item the index of that very object, or else of one with its key, or else -1. */
  indexOfEach(wanted: readonly Item[]): number[] {
    const items = this.#items;
    const found = this.indicesOf(wanted);
    const keyOf = this.#key ? readerOf(this.#key, items) : (item: Item): unknown => item;
    const byObject = new Map(found.map((index) => [items[index], index]));
    const byKey = new Map(found.map((index) => [keyOf(items[index]), index]));
    return wanted.map((item) => byObject.get(item) ?? byKey.get(keyOf(item)) ?? -1);
  }
}
