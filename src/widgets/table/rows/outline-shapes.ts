import { aFunction, anObject, type Check } from '../../../core/checks.js';
import type { ArrayController } from '../../../model/controllers/array-controller.js';
import { TreeController } from '../../../model/controllers/tree-controller.js';
import {
  EXPANDED_KEYS,
  HAS_CHILDREN,
  KEY_OF,
  LEVEL_OF,
  SELECTED_ROWS_BY_PARENT,
  SELECT_ROWS,
  WATCH_ERRORS,
} from '../../../model/internal-keys.js';
import { ChildList, type ChildRows } from './child-list.js';
import { ArrangedList, reportArranging } from './list-adapters.js';
import type { KeyOf, ListListener } from './row-list.js';
import type { RowShape, ShapeListener } from './row-shape.js';

/** Tells an outline of a tree, a level at a time. Items may be any value but null, which is the root. */
export interface OutlineSource<Item> {
  /**
   * Is asked when an item is first expanded, and again when something observable that it read has
   * changed. The signal is aborted if the item is collapsed before a promise settles.
   */
  loadChildren(
    parent: Item | null,
    request: { readonly signal: AbortSignal },
  ): ChildRows<Item> | PromiseLike<ChildRows<Item>>;
  isExpandable(item: Item): boolean;
}

export const anOutlineSource: Check<never> = (value, what) => {
  const source: OutlineSource<unknown> = anObject(value, what);
  if (!(source instanceof TreeController)) {
    aFunction(source.loadChildren, () => `${what()}.loadChildren`);
    aFunction(source.isExpandable, () => `${what()}.isExpandable`);
  }
  return value as never;
};

/** `expanded` holds the keys that are expanded at first. */
export function sourceShape<Item>(
  source: OutlineSource<Item>,
  keyOf: KeyOf<Item> | null,
  expanded: ReadonlySet<unknown>,
): RowShape<Item> {
  let keys = new Set(expanded);
  let listener: ShapeListener<Item> | null = null;
  const key = keyOf ?? ((item: Item): unknown => item);
  return {
    keyOf: key,
    sorters: [],
    listFor: (parent, previous) =>
      new ChildList(
        (signal) => source.loadChildren(parent ? parent.item : null, { signal }),
        keyOf,
        previous,
      ),
    expansion: {
      get keys() {
        return keys;
      },
      set keys(wanted) {
        keys = new Set(wanted);
        listener?.expansionDidChange();
      },
      isExpandable: (item) => source.isExpandable(item),
      set(item, isExpanded) {
        keys[isExpanded ? 'add' : 'delete'](key(item));
        listener?.expansionDidChange();
      },
    },
    follow(follower) {
      listener = follower;
      return () => (listener = null);
    },
  };
}

/** By parent, so that a change is not offered to every open level in turn. */
type Listeners<Item> = Map<Item | null, ListListener<Item>>;

/** The tree makes and drops its levels as it likes, so the level is looked up at each use. */
class LevelList<Item> extends ArrangedList<Item> {
  readonly #tree: TreeController<Item>;
  readonly #parent: Item | null;
  readonly #listeners: Listeners<Item>;

  constructor(tree: TreeController<Item>, parent: Item | null, listeners: Listeners<Item>) {
    super();
    this.#listeners = listeners;
    this.#tree = tree;
    this.#parent = parent;
  }

  override get controller(): ArrayController<Item> | null {
    return this.#tree[LEVEL_OF](this.#parent);
  }

  override follow(listener: ListListener<Item>): () => void {
    const [listeners, parent] = [this.#listeners, this.#parent];
    listeners.set(parent, listener);
    return () => listeners.get(parent) === listener && listeners.delete(parent);
  }
}

export function controllerShape<Item>(
  tree: TreeController<Item>,
  expandsEmptyItems: () => boolean,
): RowShape<Item> {
  const listeners: Listeners<Item> = new Map();
  return {
    keyOf: tree[KEY_OF],
    sorters: [tree],
    listFor: (parent) => new LevelList(tree, parent ? parent.item : null, listeners),
    expansion: {
      get keys() {
        return tree[EXPANDED_KEYS];
      },
      set keys(keys) {
        tree[EXPANDED_KEYS] = keys;
      },
      isExpandable: (item) => !tree.isLeaf(item),
      isBare: (item) => !expandsEmptyItems() && !tree[HAS_CHILDREN](item),
      set: (item, isExpanded) => tree.setExpanded(item, isExpanded),
    },
    selection: {
      read: () => tree[SELECTED_ROWS_BY_PARENT],
      select: (...selection) => tree[SELECT_ROWS](...selection),
    },
    follow(listener) {
      const stops = [
        tree.on('change', ({ parent, change }) => listeners.get(parent)?.didChange(change)),
        tree.on('selectionChange', () => listener.selectionDidChange()),
        tree.on('expansionChange', () => listener.expansionDidChange()),
        tree.on('progress', reportArranging(tree, listener)),
        tree[WATCH_ERRORS]((error) => listener.didFail(error)),
      ];
      return () => stops.forEach((stop) => stop());
    },
  };
}
