import { aCount, invalidValue } from '../../core/checks.js';
import type { ObservableArray } from '../collections/observable-array.js';
import { STORAGE } from '../internal-keys.js';
import type { TreeLevels } from './tree-levels.js';
import type { TreeShape } from './tree-shape.js';

/** A place in the model's own order. By default it is the end of the roots. */
export interface TreePlace<Item> {
  readonly parent?: Item | null;
  readonly index?: number;
}

/** An item that was taken out, and where it was. */
export interface Taken<Item> extends TreePlace<Item> {
  readonly item: Item;
}

/** Puts items into a tree's arrays and takes them out, and keeps its filtered levels right. */
export class TreeEdits<Item> {
  readonly #owner: object;
  readonly #shape: TreeShape<Item>;
  readonly #levels: TreeLevels<Item>;

  /** Errors name the `owner`. */
  constructor(owner: object, shape: TreeShape<Item>, levels: TreeLevels<Item>) {
    this.#owner = owner;
    this.#shape = shape;
    this.#levels = levels;
  }

  /** Throws for an item that is not in the tree. */
  lineageOf(item: Item): Item[] {
    const lineage = this.#shape.lineageOf(item);
    if (!lineage) throw invalidValue(`An item given to ${this.#owner}`, 'in its tree', item);
    return lineage;
  }

  /** Throws for a place that cannot take an item. */
  listToFill({ parent = null, index = 0 }: TreePlace<Item>): {
    list: ObservableArray<Item>;
    lineage: Item[];
  } {
    aCount(index, () => 'The index of a place in a tree');
    const lineage = parent === null ? [] : this.lineageOf(parent);
    const list = this.#shape.listOf(lineage.at(-1) ?? null);
    if (!list)
      throw invalidValue(
        `A parent in ${this.#owner}`,
        'an item that has an array of children',
        parent,
      );
    return { list, lineage };
  }

  put(item: Item, place: TreePlace<Item>): void {
    const { list, lineage } = this.listToFill(place);
    list.insert(Math.min(place.index ?? Infinity, list[STORAGE].length), [item]);
    if (this.#levels.criteria.filter) this.refresh(lineage);
  }

  /** Leaves out any item that has come back by other means, or whose parent has gone. */
  putBack(taken: readonly Taken<Item>[]): void {
    const clashing = this.#shape.clashing(taken.map(({ item }) => item));
    for (const { item, parent = null, index } of taken.toReversed()) {
      if (!clashing.has(item) && (parent === null || this.#shape.lineageOf(parent)))
        this.put(item, { parent, index });
    }
  }

  takeAll(items: readonly Item[]): Taken<Item>[] {
    return items.flatMap((item) => this.take(item) ?? []);
  }

  take(wanted: Item): Taken<Item> | null {
    const lineage = this.#shape.lineageOf(wanted);
    const item = lineage?.pop();
    const parent = lineage?.at(-1) ?? null;
    const list = this.#shape.listOf(parent);
    if (item === undefined || !lineage || !list) return null;
    const index = list[STORAGE].indexOf(item);
    list.removeAt([index]);
    this.#levels.drop(item);
    if (this.#levels.criteria.filter) this.refresh(lineage);
    return { item, parent, index };
  }

  /** Whether an item shows can depend on those below it, so its ancestors are placed again too. */
  refresh(lineage: readonly Item[]): void {
    if (lineage.length > 0) this.#levels.existing(lineage[lineage.length - 1]);
    for (let depth = lineage.length - 1; depth >= 0; depth--) {
      this.#levels.existing(lineage[depth - 1] ?? null)?.itemDidChange(lineage[depth]);
    }
  }
}
