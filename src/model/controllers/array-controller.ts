// A controller shows its content sorted and filtered, without changing it. `RowOrder` holds the
// rows as indices into the content, and `OrderUpdater` keeps that up to date: a few changes at
// once, and a long sort in slices (`sort-and-filter.ts`). A `TreeController` has one
// `ArrayController` for each level that is open.
import { batch, untracked } from '@preact/signals-core';
import { aCount, aFunction, anArray, invalidValue, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { LATE_OPTIONS, ON_ANY_CHANGE } from '../../core/internal-keys.js';
import { ChangeQueue, observedUpdates, type ListChange } from '../collections/list-change.js';
import { ObservableArray, type ListFollower } from '../collections/observable-array.js';
import {
  CATCH_UP,
  CHANGE,
  CONTENT_INDEX_AT,
  CURRENT_VERSIONS_OF,
  DEFER,
  FOLLOWERS,
  ITEMS_DID_CHANGE,
  KEY_OF,
  MAKE_ITEM,
  PEEK_AT,
  PEEK_COUNT,
  STORAGE,
  TRY_CRITERIA,
} from '../internal-keys.js';
import { aLocale } from '../locale/locales.js';
import { addWriteObserver, observable, type WriteObserver } from '../observable.js';
import { trackConfigurable } from '../tracking.js';
import type { UndoManager } from '../undo-manager.js';
import { ArraySelection, MOST_ROWS_LOOKED_UP, someRows } from './array-selection.js';
import { Controller } from './controller.js';
import {
  anItemKey,
  Criteria,
  readerOf,
  someSortDescriptors,
  throwsForAny,
  type ItemFilter,
  type ItemKey,
  type SortDescriptor,
} from './criteria.js';
import { KeyedLookup } from './keyed-lookup.js';
import { OrderUpdater } from './order-updater.js';
import { Removal } from './removal.js';
import { Waiters } from './waiters.js';

export interface ArrayControllerNotifications<Item> {
  /** Its indices are rows. Sorting and filtering afresh are a `'reset'`. */
  change: ListChange<Item>;
  selectionChange: readonly Item[];
  /** The share done of arranging that runs in slices, from 0 to 1. */
  progress: number;
}

export interface ArrayControllerOptions<Item> {
  /** What makes two objects the same item. By default only being the same object does. */
  readonly key?: ItemKey<Item>;
  readonly filter?: ItemFilter<Item> | null;
  readonly sortDescriptors?: readonly SortDescriptor<Item>[];
  readonly locale?: string | null;
  readonly factory?: (() => Item) | null;
  readonly undoManager?: UndoManager | null;
  readonly selectedObjects?: readonly Item[];
}

/**
 * Sorts, filters and selects in a list. Up to 5,000 items that is done at once. More are arranged
 * in slices, while the rows stay as they were; `settled` says when that is over.
 */
export class ArrayController<Item> extends Controller<Item> {
  /** @internal */ static override readonly name: string = 'ArrayController';

  declare readonly notifications: ArrayControllerNotifications<Item>;

  declare key: ItemKey<Item> | null;
  /** Makes the item for `add()`. */
  declare factory: (() => Item) | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['selectedObjects'];

  #content = new ObservableArray<Item>();
  #wanted: {
    filter: ItemFilter<Item> | null;
    sortDescriptors: readonly SortDescriptor<Item>[];
    locale: string | null;
  } = { filter: null, sortDescriptors: [], locale: null };
  #arranged: readonly Item[] | null = null;
  #progress = 1;
  /** Observable objects that have been written to, and that may be items. */
  readonly #written = new Set<Item>();
  /** Whether any of them may have changed in a way that cannot be observed. */
  #hasUnseenWrites = false;
  readonly #queue = new ChangeQueue();
  readonly #waiters = new Waiters();
  readonly #updater = new OrderUpdater<Item>({
    progress: (share) => this.emit('progress', (this.#progress = share)),
    didFinish: (changes) => this.#publish(changes)(),
    didFail: (error) => this.#recover(error)(),
  });
  readonly #chosen = new ArraySelection(this.#updater);

  readonly #follower: ListFollower<Item> & WriteObserver = {
    willChange: () => this[CATCH_UP](),
    didChange: (change) =>
      this.#attempt(() =>
        change.type === 'reset'
          ? this.#updater.start(this.#content[STORAGE])
          : this.#updater.contentDidChange(change),
      ),
    objectDidChange: (object, isPlain) => this.#noteWrite(object as Item, isPlain),
  };

  static {
    defineProperties<ArrayController<unknown>>(this, {
      key: { initial: null, check: orNull(anItemKey) },
      factory: { initial: null, check: orNull(aFunction) },
    });
  }

  /** A plain array is copied. An `ObservableArray` is shared, and followed. */
  constructor(
    items: readonly Item[] | ObservableArray<Item> = [],
    options: ArrayControllerOptions<Item> = {},
  ) {
    super();
    addWriteObserver(this.#follower);
    this.content = items;
    this.configure(options, ArrayController);
  }

  /** All of the items, in their own order. The selection carries over to new content by key. */
  get content(): ObservableArray<Item> {
    trackConfigurable(this);
    return this.#content;
  }

  set content(items: readonly Item[] | ObservableArray<Item>) {
    const list =
      items instanceof ObservableArray
        ? items
        : new ObservableArray(anArray(items, () => `${this}.content`) as Item[]);
    this.#content[FOLLOWERS].delete(this.#follower);
    this.#content = list;
    list[FOLLOWERS].add(this.#follower);
    this.#follower.didChange({ type: 'reset' })();
  }

  get filter(): ItemFilter<Item> | null {
    trackConfigurable(this);
    return this.#wanted.filter;
  }

  /** Selected items that the filter hides are deselected. */
  set filter(filter: ItemFilter<Item> | null) {
    this.#want({ filter: orNull(aFunction)(filter, () => `${this}.filter`) });
  }

  get sortDescriptors(): readonly SortDescriptor<Item>[] {
    trackConfigurable(this);
    return this.#wanted.sortDescriptors;
  }

  /** Items that are equal by every key keep their order in the content. */
  set sortDescriptors(descriptors: readonly SortDescriptor<Item>[]) {
    this.#want({
      sortDescriptors: someSortDescriptors(descriptors, () => `${this}.sortDescriptors`),
    });
  }

  /** For sorting text. Null, the default, is the system's. */
  get locale(): string | null {
    return this.#wanted.locale;
  }

  set locale(locale: string | null) {
    this.#want({ locale: orNull(aLocale)(locale, () => `${this}.locale`) });
  }

  /** The number of rows. */
  get count(): number {
    return this.#read().count;
  }

  /** The item becomes observable, so changing it moves its row. */
  itemAt(row: number): Item {
    const rowOrder = this.#read();
    const what = (): string => `A row of ${this}`;
    if (aCount(row, what) >= rowOrder.count)
      throw invalidValue(what(), `below ${rowOrder.count}`, row);
    return observable(rowOrder.itemAt(row));
  }

  /** @internal For work on many rows: the item does not become observable. */
  [PEEK_AT](row: number): Item {
    return this.#updater.current.itemAt(row);
  }

  /** @internal The number of rows that `PEEK_AT` has, before any catching up. */
  get [PEEK_COUNT](): number {
    return this.#updater.current.count;
  }

  /** @internal */
  [CONTENT_INDEX_AT](row: number): number {
    return this.#updater.current.order[row];
  }

  /** @internal */
  get [KEY_OF](): (item: Item) => unknown {
    return readerOf<Item>(this.key ?? ((item) => item), []);
  }

  /** The row of the item that has the same key, or -1. */
  rowOf(item: Item): number {
    this.#read();
    return this.#chosen.rowsOf([item], this.key).at(0) ?? -1;
  }

  /** The items that show, in order. It is built on demand; `count` and `itemAt` cost nothing. */
  get arrangedObjects(): readonly Item[] {
    const { items, order } = this.#read();
    if (this.#arranged) return this.#arranged;
    const arranged = new Array<Item>(order.length);
    for (let row = 0; row < order.length; row++) arranged[row] = items[order[row]];
    return (this.#arranged = Object.freeze(arranged));
  }

  /**
   * In row order. Setting it finds items by key, and ignores those that do not show. While rows are
   * being arranged it holds items of the latest content, with those that have no row yet last.
   */
  override get selectedObjects(): readonly Item[] {
    this.#read();
    return this.#chosen.items;
  }

  override set selectedObjects(items: readonly Item[]) {
    this[CATCH_UP]();
    this.#publish([], anArray(items, () => `${this}.selectedObjects`) as Item[])();
  }

  get selectedRows(): readonly number[] {
    this.#read();
    return this.#chosen.rows;
  }

  set selectedRows(rows: readonly number[]) {
    const { count } = untracked(() => this.#read());
    const ascending = someRows(rows, count, () => `${this}.selectedRows`);
    if (ascending.length > MOST_ROWS_LOOKED_UP) this.#publish([], [], ascending)();
    else
      this.#publish(
        [],
        ascending.map((row) => this[PEEK_AT](row)),
      )();
  }

  get isArranging(): boolean {
    return this.progress < 1;
  }

  /** From 0 to 1. */
  get progress(): number {
    trackConfigurable(this);
    return this.#updater.isArranging ? Math.min(this.#progress, 0.999) : 1;
  }

  /** Resolves when the latest arranging is done. Rejects with what a filter or comparison threw. */
  settled(): Promise<void> {
    this[CATCH_UP]();
    return this.#updater.isArranging ? this.#waiters.wait() : Promise.resolve();
  }

  /** Appends an item. Without one it makes one with `factory` and selects it, clearing a filter that would hide it. */
  add(...given: [item?: Item]): Item {
    const item = given.length > 0 ? (given[0] as Item) : this[MAKE_ITEM](this.factory);
    const isShown = (): boolean => this[TRY_CRITERIA](() => this.#updater.criteria.admits(item));
    let removal: Removal<Item> | undefined;
    const add = (): void => {
      if (!isShown() && given.length === 0) this.filter = null;
      if (removal) removal.putBack();
      else this.#content.push(item);
      if (given.length === 0) this.selectedObjects = [item];
    };
    this.#change('praline.add', add, () =>
      (removal ??= new Removal(this, [item])).take(this.#lookup.indicesOf([item]).slice(-1)),
    );
    return item;
  }

  /** Removes an item or an array of them, found by key, or with no argument the selection. */
  remove(...given: [items?: Item | readonly Item[]]): void {
    const wanted = given.length === 0 ? this.selectedObjects : this.#asItems(given[0] as Item);
    const items = this.#lookup.indicesOf(wanted).map((index) => this.#content[STORAGE][index]);
    if (items.length === 0) return;
    const removal = new Removal(this, items);
    this.#change(
      'praline.remove',
      () => removal.take(),
      () => removal.putBack(),
    );
  }

  /** Moves an item to an index of the content. While the rows are sorted, that only breaks ties. */
  move(item: Item, index: number): void {
    const indexNow = (): number | undefined => this.#lookup.indicesOf([item]).at(0);
    const from = indexNow();
    if (from === undefined) throw invalidValue(`The item for ${this}.move`, 'in its content', item);
    const moveTo = (to: number): void => this.#content.move(indexNow() ?? to, to);
    if (from !== index)
      this.#change(
        'praline.move',
        () => moveTo(index),
        () => moveTo(Math.min(from, this.#content[STORAGE].length - 1)),
      );
  }

  /** Places an item again after a change that could not be seen: it was not observable, or the change lay deeper. */
  itemDidChange(item: Item): void {
    this[ITEMS_DID_CHANGE]([item]);
  }

  /** @internal */
  [ITEMS_DID_CHANGE](items: readonly Item[]): void {
    for (const item of items) this.#written.add(item);
    this.#hasUnseenWrites ||= items.length > 0;
    this[CATCH_UP]();
  }

  /** @internal Places the items that have been written to. */
  [CATCH_UP](): void {
    if (this.#written.size === 0) return;
    const [written, isObserved] = [new Set(this.#written), !this.#hasUnseenWrites];
    this.#written.clear();
    this.#hasUnseenWrites = false;
    const update = (): ListChange<Item>[] => {
      const changes = this.#updater.itemsDidChange(written);
      if (isObserved && changes[0]?.type === 'update') observedUpdates.add(changes[0]);
      return changes;
    };
    untracked(this.#attempt(update, true));
  }

  /** Sorts and filters everything again. */
  rearrange(): void {
    this.#want({});
  }

  /** @internal */
  override [CURRENT_VERSIONS_OF](items: readonly Item[]): readonly Item[] {
    if (!this.key) return items;
    const { [STORAGE]: storage } = this.#content;
    return this.#lookup.indexOfEach(items).map((index, at) => storage[index] ?? items[at]);
  }

  get #lookup(): KeyedLookup<Item> {
    return new KeyedLookup(this.#content[STORAGE], this.key);
  }

  /** An array is a list of items, unless the items are themselves arrays and it is one of them. */
  #asItems(given: Item | readonly Item[]): readonly Item[] {
    return Array.isArray(given) && !this.#content[STORAGE].includes(given as Item)
      ? given
      : [given as Item];
  }

  #change(name: string, redo: () => void, undo: () => void): void {
    untracked(() =>
      batch(() => this[CHANGE](name, (items) => (this.selectedObjects = items), redo, undo)),
    );
  }

  #read(): OrderUpdater<Item>['current'] {
    this[CATCH_UP]();
    trackConfigurable(this);
    return this.#updater.current;
  }

  /** Criteria that throw at once are refused, and the old ones kept. */
  #want(changes: object): void {
    const wanted = { ...this.#wanted, ...changes };
    const { [STORAGE]: storage } = this.#content;
    const result = this.#updater.start(
      storage,
      new Criteria(wanted.filter, wanted.sortDescriptors, wanted.locale, storage),
    );
    this.#wanted = wanted;
    this.#written.clear();
    this.#progress = 0;
    this.#publish(result)();
  }

  /** Writes are gathered, so that a thousand cost one pass over the items and not a thousand. */
  #noteWrite(object: Item, isPlain: boolean): void {
    this.#hasUnseenWrites ||= !isPlain;
    if (this.#written.size === 0) this[DEFER](() => this[CATCH_UP]());
    this.#written.add(object);
  }

  #attempt(update: () => ListChange<Item>[], mayBeIdle = false): () => void {
    let changes: ListChange<Item>[];
    try {
      changes = update();
    } catch (error) {
      return this.#recover(error);
    }
    return mayBeIdle && changes.length === 0 && !this.#updater.isArranging
      ? () => {}
      : this.#publish(changes);
  }

  /** Drops the filter or the sorting, whichever threw, so that no item is lost from sight. */
  #recover(error: unknown): () => void {
    const { [STORAGE]: storage } = this.#content;
    const { filter, sortDescriptors, locale } = this.#wanted;
    const isFilterAtFault =
      sortDescriptors.length === 0 || (filter && untracked(() => throwsForAny(filter, storage)));
    const rest = isFilterAtFault
      ? { filter: null, sortDescriptors }
      : { filter, sortDescriptors: [] };
    const isHeard = this.#waiters.reject(error);
    const changes = this.#updater.showAll(storage);
    try {
      this.#updater.start(
        storage,
        new Criteria(rest.filter, rest.sortDescriptors, locale, storage),
      );
      this.#wanted = { ...rest, locale };
    } catch {
      this.#wanted = { filter: null, sortDescriptors: [], locale };
    }
    const announce = this.#publish(changes);
    return () => {
      announce();
      if (!isHeard) throw error;
    };
  }

  /** Brings the selection up to date, from its items or its `rows`, and returns the function that tells the listeners. */
  #publish(
    changes: readonly ListChange<Item>[],
    wanted = this.#chosen.items,
    rows?: readonly number[],
  ): () => void {
    const { isArranging } = this.#updater;
    if (changes.length > 0) this.#arranged = null;
    const among = { storage: this.#content[STORAGE], key: this.key };
    const hasMoved = this.#chosen.update(among, changes, wanted, rows);
    const selected = this.#chosen.items;

    const deliveries = changes.map((change) => () => this.emit('change', change));
    if (hasMoved) deliveries.push(() => this.emit('selectionChange', selected));
    if (isArranging || this.#progress < 1) {
      const share = (this.#progress = isArranging ? this.#progress % 1 : 1);
      deliveries.push(() => this.emit('progress', share));
    }
    if (!isArranging) this.#waiters.resolve();
    return () => batch(() => (this[ON_ANY_CHANGE]?.(), this.#queue.send(...deliveries)));
  }
}
