import { invalidValue } from '../../core/checks.js';
import { describe, PralineError } from '../../core/errors.js';
import { ObservableArray } from '../collections/observable-array.js';

/** Null or undefined makes an item a leaf, which cannot be given children. */
export type Children<Item> = Item[] | ObservableArray<Item> | null | undefined;

/** The items of a tree as the model has them, before sorting and filtering. A null item is the root. */
export class TreeShape<Item> {
  roots = new ObservableArray<Item>();
  readonly keyOf: (item: Item) => unknown;
  readonly #childrenOf: (item: Item) => unknown;
  readonly #lists = new WeakMap<Item[], ObservableArray<Item>>();
  /** Where each key was last found. Each step is checked before it is trusted. */
  #parents = new Map<unknown, Item | null>();

  constructor(keyOf: (item: Item) => unknown, childrenOf: (item: Item) => unknown) {
    this.keyOf = keyOf;
    this.#childrenOf = childrenOf;
  }

  /** A plain array is wrapped, not copied, so that changes reach the model. Null for a leaf. */
  listOf(item: Item | null): ObservableArray<Item> | null {
    const children = item === null ? this.roots : (this.#childrenOf(item) ?? null);
    if (children === null || children instanceof ObservableArray) return children;
    if (!Array.isArray(children))
      throw invalidValue("An item's children", 'an array, an ObservableArray or null', children);
    let list = this.#lists.get(children);
    if (!list)
      this.#lists.set(
        children,
        (list = Object.assign(new ObservableArray<Item>(), { storage: children })),
      );
    return list;
  }

  /** From a root down to the item that has the same key, or null if there is none. */
  lineageOf(item: Item): Item[] | null {
    const key = this.keyOf(item);
    return this.#recall(key) ?? this.#search(key);
  }

  /** Whether an item, or any below it, passes a test. */
  holds(top: Item, test: (item: Item) => boolean): boolean {
    return this.#walk([top], null, test);
  }

  #itemsOf(item: Item | null): readonly Item[] {
    const children = item === null ? this.roots : (this.#childrenOf(item) as Children<Item>);
    return children instanceof ObservableArray ? children.storage : (children ?? []);
  }

  #recall(key: unknown): Item[] | null {
    const keys = [key];
    for (
      let parent = this.#parents.get(key);
      parent !== null;
      parent = this.#parents.get(keys.at(-1))
    ) {
      if (parent === undefined || keys.length > this.#parents.size) return null;
      keys.push(this.keyOf(parent));
    }
    const lineage: Item[] = [];
    for (const wanted of keys.reverse()) {
      const found = this.#itemsOf(lineage.at(-1) ?? null).find(
        (item) => this.keyOf(item) === wanted,
      );
      if (found === undefined) return null;
      lineage.push(found);
    }
    return lineage;
  }

  #search(key: unknown): Item[] | null {
    const parents = new Map<unknown, Item | null>();
    if (!this.#walk(this.roots.storage, parents, (item) => this.keyOf(item) === key)) return null;
    this.#parents = parents;
    return this.#recall(key);
  }

  /** Breadth first and without recursion, so neither depth nor a cycle can overflow the stack. */
  #walk(
    tops: readonly Item[],
    record: Map<unknown, Item | null> | null,
    test: (item: Item) => boolean,
  ): boolean {
    const parents = record ?? new Map<unknown, Item | null>();
    const queue: (Item | null)[] = [null];
    for (const parent of queue) {
      for (const item of parent === null ? tops : this.#itemsOf(parent)) {
        const key = this.keyOf(item);
        if (parents.has(key)) {
          const message = `The tree holds the item with the key ${describe(key)} twice, or inside itself. Give each item one place and its own key.`;
          throw new PralineError('tree-cycle', message);
        }
        parents.set(key, parent);
        if (test(item)) return true;
        queue.push(item);
      }
    }
    return false;
  }
}
