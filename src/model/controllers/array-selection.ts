import { untracked } from '@preact/signals-core';
import { anArray, invalidValue } from '../../core/checks.js';
import { IndexSet } from '../../core/index-set.js';
import { indicesAfter } from '../collections/index-shifts.js';
import { observedUpdates, type ListChange } from '../collections/list-change.js';
import { isSameValue } from '../markers.js';
import type { ItemKey } from './criteria.js';
import { KeyedLookup } from './keyed-lookup.js';
import type { OrderUpdater } from './order-updater.js';

/** More rows are selected as they are given, with no search for other rows that hold the same items. */
export const MOST_ROWS_LOOKED_UP = 1000;

/** What a selection is among. `storage` is the latest content, which may not have been arranged yet. */
export interface Selectable<Item> {
  readonly storage: readonly Item[];
  readonly key: ItemKey<Item> | null;
}

/** Checks rows against their count, and returns them ascending and each once. */
export function someRows(rows: unknown, count: number, what: () => string): number[] {
  const copy = (anArray(rows, what) as number[]).slice();
  let isOrdered = true;
  for (let at = 0; at < copy.length; at++) {
    const row = copy[at];
    if (!Number.isInteger(row) || row < 0 || row >= count)
      throw invalidValue(`Each of ${what()}`, `a whole number below ${count}`, row);
    if (at > 0 && row <= copy[at - 1]) isOrdered = false;
  }
  return isOrdered ? copy : [...new Set(copy)].sort((a, b) => a - b);
}

/** An array controller's selected items and their rows, kept in step with each other. */
export class ArraySelection<Item> {
  items: readonly Item[] = [];
  rows: readonly number[] = [];
  readonly #updater: OrderUpdater<Item>;

  constructor(updater: OrderUpdater<Item>) {
    this.#updater = updater;
  }

  /** Selects `rows` if they are given, and else the `wanted` items. Returns whether other items are selected now. */
  update(
    { storage, key }: Selectable<Item>,
    changes: readonly ListChange<Item>[],
    wanted: readonly Item[],
    rows?: readonly number[],
  ): boolean {
    const { current, isArranging } = this.#updater;
    const shifted = wanted === this.items && !isArranging ? this.#rowsAfter(changes) : null;
    this.rows = rows ?? shifted ?? untracked(() => this.rowsOf(wanted, key));
    let selected = this.rows.map((row) => current.itemAt(row));
    // The old rows cannot say what will show, and an edit must reach the new content.
    if (isArranging && (current.items !== storage || selected.length < wanted.length)) {
      const lookup = new KeyedLookup(storage, key);
      const indices = untracked(() => lookup.indexOfEach([...selected, ...wanted]));
      selected = [...new Set(indices)].filter((index) => index >= 0).map((index) => storage[index]);
    }
    if (isSameValue(selected, this.items)) return false;
    this.items = Object.freeze(selected);
    return true;
  }

  rowsOf(items: readonly Item[], key: ItemKey<Item> | null): number[] {
    const { current } = this.#updater;
    return current.rowsOf(new KeyedLookup(current.items, key).indicesOf(items));
  }

  /** Where the rows of a large selection have gone, or null if its items must be looked for. */
  #rowsAfter(changes: readonly ListChange<Item>[]): readonly number[] | null {
    const rows = this.rows;
    const change = changes.at(0);
    if (change && observedUpdates.has(change)) return rows;
    if (rows.length <= MOST_ROWS_LOOKED_UP || changes.length > 1 || change?.type === 'reset')
      return null;
    if (change && change.type !== 'update')
      return indicesAfter(new IndexSet(rows), change).toArray();
    return rows.every((row, at) => this.#updater.current.itemAt(row) === this.items[at])
      ? rows
      : null;
  }
}
