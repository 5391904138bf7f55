import { aCount } from '../../../core/checks.js';
import { IndexSet } from '../../../core/index-set.js';
import { ObservableArray } from '../../../model/collections/observable-array.js';
import { PagedRows } from '../../../model/collections/paged-rows.js';
import { ArrayController } from '../../../model/controllers/array-controller.js';
import {
  KEY_OF,
  LOADED_RANGES,
  PEEK_AT,
  PEEK_COUNT,
  RELOADS,
  SHOW,
  STORAGE,
  WATCH_ERRORS,
} from '../../../model/internal-keys.js';
import { findByKey, type KeyOf, type ListListener, type RowList } from './row-list.js';
import type { RowSource, TableRows } from './row-source.js';

/** How far to each side a source with no `rowOf` is searched for an item that has moved. */
const SEARCH_REACH = 1000;

const sameItem = (item: unknown): unknown => item;

/** So that every view of one plain array hears of the rows that any of them moves. */
const wrappers = new WeakMap<object, ObservableArray<unknown>>();

export function listOf<Item>(rows: TableRows<Item>, keyOf: KeyOf<Item> | null): RowList<Item> {
  if (rows instanceof ArrayController) return new ControllerList<Item>(rows);
  if (rows instanceof PagedRows) return pagedList(rows, keyOf);
  if (rows instanceof ObservableArray) return arrayList<Item>(rows, keyOf, true);
  if (!Array.isArray(rows)) return sourceList(rows as RowSource<Item>, keyOf);
  if (!wrappers.has(rows))
    wrappers.set(rows, Object.assign(new ObservableArray(), { [STORAGE]: rows }));
  return arrayList(wrappers.get(rows) as ObservableArray<Item>, keyOf, false);
}

function arrayList<Item>(
  array: ObservableArray<Item>,
  keyOf: KeyOf<Item> | null,
  observes: boolean,
): RowList<Item> {
  const peek = (index: number): Item => array[STORAGE][index];
  return {
    get count() {
      return array[STORAGE].length;
    },
    content: Object.isFrozen(array[STORAGE]) ? null : array,
    itemAt: observes ? (index) => array.itemAt(index) : peek,
    peek,
    find: (wanted) =>
      findByKey(wanted, [{ start: 0, end: array[STORAGE].length }], peek, keyOf ?? sameItem),
    follow: (listener) => array.on('change', (change) => listener.didChange(change)),
  };
}

function sourceList<Item>(source: RowSource<Item>, keyOf: KeyOf<Item> | null): RowList<Item> {
  const count = aCount(source.count, () => 'The count of a row source');
  const peek = (index: number): Item => source.itemAt(index);
  return {
    count,
    itemAt: peek,
    peek,
    find(wanted) {
      if (source.rowOf) return wanted.map(({ item }) => source.rowOf?.(item) ?? -1);
      // Objects that are made afresh at each call can be told apart only by a key.
      const probe = Math.min(wanted[0].index, count - 1);
      if (!keyOf && count > 0 && !Object.is(peek(probe), peek(probe)))
        return wanted.map(() => null);
      const near = IndexSet.fromRanges(
        wanted.map(({ index }) => ({
          start: Math.max(0, index - SEARCH_REACH),
          end: Math.min(count, index + SEARCH_REACH + 1),
        })),
      );
      return findByKey(wanted, near.ranges, peek, keyOf ?? sameItem);
    },
    follow: () => () => {},
  };
}

function pagedList<Item>(rows: PagedRows<Item>, keyOf: KeyOf<Item> | null): RowList<Item> {
  const viewer = {};
  let { [RELOADS]: reloads } = rows;
  const peek = (index: number): Item => rows.itemAt(index) as Item;
  return {
    get count() {
      return rows.count;
    },
    itemAt: peek,
    peek,
    // Short of a reload, an item that is not in memory has not moved.
    find: (wanted) =>
      findByKey(wanted, rows[LOADED_RANGES], peek, keyOf ?? sameItem).map((found) =>
        found < 0 && rows[RELOADS] === reloads ? null : found,
      ),
    follow(listener) {
      const stop = rows.on('change', () => {
        listener.didChange({ type: 'reset' });
        reloads = rows[RELOADS];
      });
      return () => (stop(), rows[SHOW](viewer, null));
    },
    loader: {
      stateAt: (index) => rows.stateAt(index),
      errorAt: (index) => rows.errorAt(index),
      retry: () => rows.retry(),
      show: (range) => rows[SHOW](viewer, range),
    },
  };
}

/** The rows of an array controller, without its selection. */
export abstract class ArrangedList<Item> implements RowList<Item> {
  abstract readonly controller: ArrayController<Item> | null;

  abstract follow(listener: ListListener<Item>): () => void;

  /** Reading it must not move rows, or a place that was just worked out would be another item's. */
  get count(): number {
    return this.controller?.[PEEK_COUNT] ?? 0;
  }

  get content(): ObservableArray<Item> | null {
    return this.controller?.content ?? null;
  }

  itemAt(index: number): Item {
    return this.controller?.itemAt(index) as Item;
  }

  peek(index: number): Item {
    return this.controller?.[PEEK_AT](index) as Item;
  }

  find(wanted: Parameters<RowList<Item>['find']>[0]): number[] {
    const keyOf = this.controller?.[KEY_OF] ?? sameItem;
    return findByKey(wanted, [{ start: 0, end: this.count }], (index) => this.peek(index), keyOf);
  }
}

/** Tells a listener once for each stretch of arranging in slices. */
export function reportArranging(
  controller: { readonly progress: number; settled(): Promise<void> },
  listener: Pick<ListListener<never>, 'isArranging'>,
): () => void {
  let isWaiting = false;
  const check = (): void => {
    if (isWaiting || controller.progress === 1) return;
    isWaiting = true;
    listener.isArranging(controller.settled().finally(() => (isWaiting = false)));
  };
  check();
  return check;
}

class ControllerList<Item> extends ArrangedList<Item> {
  override readonly controller: ArrayController<Item>;
  #known: { rows: readonly number[]; set: IndexSet } | null = null;

  constructor(controller: ArrayController<Item>) {
    super();
    this.controller = controller;
  }

  get selection(): IndexSet {
    const rows = this.controller.selectedRows;
    if (this.#known?.rows !== rows) this.#known = { rows, set: new IndexSet(rows) };
    return this.#known.set;
  }

  set selection(set: IndexSet) {
    this.controller.selectedRows = set.toArray();
  }

  override follow(listener: ListListener<Item>): () => void {
    const { controller } = this;
    const stops = [
      controller.on('change', (change) => listener.didChange(change)),
      controller.on('selectionChange', () => listener.selectionDidChange()),
      controller.on('progress', reportArranging(controller, listener)),
      controller[WATCH_ERRORS]((error) => listener.didFail(error)),
    ];
    return () => stops.forEach((stop) => stop());
  }
}
