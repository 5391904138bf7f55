import type { IndexRange, IndexSet } from '../../../core/index-set.js';
import type { ListChange } from '../../../model/collections/list-change.js';
import type { ObservableArray } from '../../../model/collections/observable-array.js';
import type { LoadState } from '../../../model/collections/paged-rows.js';
import type { ArrayController } from '../../../model/controllers/array-controller.js';

export type KeyOf<Item> = (item: Item) => unknown;

/** An item, and where it was last seen. */
export interface Sighting<Item> {
  readonly item: Item;
  readonly index: number;
}

export interface ListListener<Item> {
  didChange(change: ListChange<Item>): void;
  selectionDidChange(): void;
  /** The list is being sorted or filtered, until the promise settles. */
  isArranging(settled: Promise<void>): void;
  /** A filter or a sort key has thrown for an item that changed. */
  didFail(error: unknown): void;
}

/** The rows at one level, whatever they come from. */
export interface RowList<Item> {
  readonly count: number;
  /** For a row that shows. An item that can be observed now is. */
  itemAt(index: number): Item;
  /** For work on many rows. It leaves the item as it is. */
  peek(index: number): Item;
  /** The index that each item has now, or -1. Null where the list has no way to tell. */
  find(wanted: readonly Sighting<Item>[]): (number | null)[];
  /** Returns the function that stops following. */
  follow(listener: ListListener<Item>): () => void;
  /** The array that holds the items, if they can be moved in it. */
  readonly content?: ObservableArray<Item> | null;
  /** What sorts the rows, if anything does. */
  readonly controller?: ArrayController<Item> | null;
  /** Of a list that keeps its own. */
  selection?: IndexSet;
  /** Of a list whose rows arrive late. */
  readonly loader?: RowLoader | null;
}

export interface RowLoader {
  stateAt(index: number): LoadState;
  errorAt(index: number): unknown;
  retry(): void;
  show(range: IndexRange | null): void;
  /** Of a list that comes all at once. It never rejects. */
  readonly arrival?: Promise<void>;
}

/** Stands for a key that several rows have. */
const AMBIGUOUS = -2;

/** Looks for items where they were, and then for their keys within some ranges. */
export function findByKey<Item>(
  wanted: readonly Sighting<Item>[],
  within: readonly IndexRange[],
  peek: (index: number) => Item,
  keyOf: KeyOf<Item>,
): number[] {
  const isStill = ({ item, index }: Sighting<Item>): boolean =>
    within.some(({ start, end }) => index >= start && index < end) &&
    Object.is(keyOf(peek(index)), keyOf(item));
  const stayed = wanted.map(isStill);
  const found = new Map(wanted.filter((_, at) => !stayed[at]).map(({ item }) => [keyOf(item), -1]));
  for (const { start, end } of found.size > 0 ? within : []) {
    for (let index = start; index < end; index++) {
      const key = keyOf(peek(index));
      const known = found.get(key);
      if (known !== undefined) found.set(key, known === -1 ? index : AMBIGUOUS);
    }
  }
  return wanted.map(({ item, index }, at) =>
    stayed[at] ? index : Math.max(-1, found.get(keyOf(item)) ?? -1),
  );
}
