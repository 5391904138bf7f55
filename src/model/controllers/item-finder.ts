import { FEW } from './row-order.js';

/** For each item that a large search asks for, it notes the places of this many more. */
const LOOKAHEAD = 25;

/** Ascending. An item may be there more than once. */
export function indicesOf<Item>(items: readonly Item[], wanted: ReadonlySet<Item>): number[] {
  const indices: number[] = [];
  if (wanted.size > FEW) {
    for (let index = 0; index < items.length; index++)
      if (wanted.has(items[index])) indices.push(index);
    return indices;
  }
  for (const item of wanted) {
    for (let index = items.indexOf(item); index >= 0; index = items.indexOf(item, index + 1))
      indices.push(index);
  }
  return indices.sort((a, b) => a - b);
}

/**
 * Finds the items that change, in content that does not. It remembers what it has found, so that a
 * stream of changes stops costing a pass over the items, and rare ones cost no memory.
 */
export class ItemFinder<Item> {
  readonly #items: readonly Item[];
  /** An array only for an item that is there more than once. */
  readonly #known = new Map<Item, number | number[]>();
  /** All the items before this index are known. */
  #covered = 0;

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  indicesOf(wanted: ReadonlySet<Item>): number[] {
    const known = this.#known;
    const unknown = new Set([...wanted].filter((item) => !known.has(item)));
    if (unknown.size > 0 && this.#covered < this.#items.length) this.#search(unknown, wanted.size);
    return [...wanted].flatMap((item) => known.get(item) ?? []).sort((a, b) => a - b);
  }

  #search(unknown: Set<Item>, wantedCount: number): void {
    const [items, known] = [this.#items, this.#known];
    const isStream = wantedCount > FEW && known.size > 0;
    const end = Math.min(items.length, this.#covered + (isStream ? wantedCount * LOOKAHEAD : 0));
    for (; this.#covered < end; this.#covered++)
      if (!known.has(items[this.#covered])) unknown.add(items[this.#covered]);
    for (const index of indicesOf(items, unknown)) {
      const earlier = known.get(items[index]);
      if (Array.isArray(earlier)) earlier.push(index);
      else known.set(items[index], earlier === undefined ? index : [earlier, index]);
    }
  }
}
