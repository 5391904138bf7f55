import { invalidValue } from '../../core/checks.js';
import { describe, PralineError } from '../../core/errors.js';
import { ObservableArray } from '../collections/observable-array.js';
import { STORAGE } from '../internal-keys.js';
import { SiblingIndex } from './sibling-index.js';

/** Null or undefined makes an item a leaf, which cannot be given children. */
export type TreeChildren<Item> = Item[] | ObservableArray<Item> | null | undefined;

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
        (list = Object.assign(new ObservableArray<Item>(), { [STORAGE]: children })),
      );
    return list;
  }

  /** From a root down to the item that has the same key, or null if there is none. */
  lineageOf(item: Item): Item[] | null {
    return this.lineagesOf([item])[0];
  }

  /** The lineage of each item, for one walk through the tree at most. */
  lineagesOf(items: readonly Item[]): (Item[] | null)[] {
    const index = new SiblingIndex(this.keyOf);
    const keys = items.map((item) => this.keyOf(item));
    const recalled = keys.map((key) => this.#recall(key, index));
    const lost = new Set(keys.filter((_, at) => !recalled[at]));
    if (lost.size > 0) this.#search(lost);
    return recalled.map((lineage, at) => lineage ?? this.#recall(keys[at], index));
  }

  /** Notes where an item is, which saves a walk through the tree when it is looked for. */
  expect(lineage: readonly Item[]): void {
    lineage.forEach((item, depth) =>
      this.#parents.set(this.keyOf(item), lineage[depth - 1] ?? null),
    );
  }

  /** Whether any of some items, or any below them, passes a test. */
  holds(tops: readonly Item[], test: (item: Item) => boolean): boolean {
    // Only parents can close a cycle, so the leaves, which are most of a tree, need no record.
    const parents = new Set<Item>();
    const queue = [tops];
    for (const siblings of queue) {
      for (const item of siblings) {
        if (test(item)) return true;
        const children = this.#itemsOf(item);
        if (children.length === 0) continue;
        if (parents.has(item)) throw repeatedKey(this.keyOf(item));
        parents.add(item);
        queue.push(children);
      }
    }
    return false;
  }

  /** Those of some items that would repeat a key if they were put in, with all below them. */
  clashing(items: readonly Item[]): Set<Item> {
    const [owners, clashing] = [new Map<unknown, Item>(), new Set<Item>()];
    for (const top of items) {
      this.holds([top], (item) => {
        if (owners.has(this.keyOf(item))) clashing.add(top);
        owners.set(this.keyOf(item), top);
        return false;
      });
    }
    this.holds(this.roots[STORAGE], (item) => {
      const owner = owners.get(this.keyOf(item));
      if (owner !== undefined) clashing.add(owner);
      return clashing.size === items.length;
    });
    return clashing;
  }

  #itemsOf(item: Item | null): readonly Item[] {
    const children = item === null ? this.roots : (this.#childrenOf(item) as TreeChildren<Item>);
    return children instanceof ObservableArray ? children[STORAGE] : (children ?? []);
  }

  #recall(key: unknown, index: SiblingIndex<Item>): Item[] | null {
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
      const siblings = this.#itemsOf(lineage.at(-1) ?? null);
      const at = index.indexOf(siblings, wanted);
      if (at < 0) return null;
      lineage.push(siblings[at]);
    }
    return lineage;
  }

  /** Notes parents until all keys are found, breadth first, so that depth cannot overflow the stack. */
  #search(lost: Set<unknown>): void {
    const parents = (this.#parents = new Map<unknown, Item | null>());
    const queue: (Item | null)[] = [null];
    for (const parent of queue) {
      for (const item of this.#itemsOf(parent)) {
        const key = this.keyOf(item);
        if (parents.has(key)) throw repeatedKey(key);
        parents.set(key, parent);
        if (lost.delete(key) && lost.size === 0) return;
        queue.push(item);
      }
    }
  }
}

function repeatedKey(key: unknown): PralineError {
  const message = `The tree holds the item with the key ${describe(key)} twice, or inside itself. Give each item one place and its own key.`;
  return new PralineError('tree-cycle', message);
}
