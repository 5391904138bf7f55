import { batch, untracked } from '@preact/signals-core';
import { aFunction, anArray, anObject, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { LATE_OPTIONS, ON_ANY_CHANGE } from '../../core/internal-keys.js';
import type { ListChange } from '../collections/list-change.js';
import { ObservableArray } from '../collections/observable-array.js';
import {
  CHANGE,
  CURRENT_VERSIONS_OF,
  DEFER,
  DID_FAIL_UNATTENDED,
  EXPANDED_KEYS,
  HAS_CHILDREN,
  ITEMS_DID_CHANGE,
  KEY_OF,
  LEVEL_OF,
  MAKE_ITEM,
  SELECTED_ROWS_BY_PARENT,
  SELECT_ROWS,
  STORAGE,
  TRY_CRITERIA,
} from '../internal-keys.js';
import type { KeyPathsOf } from '../key-path.js';
import { aLocale } from '../locale/locales.js';
import { isSameValue } from '../markers.js';
import { addWriteObserver, observable, type WriteObserver } from '../observable.js';
import { trackConfigurable } from '../tracking.js';
import type { ArrayController, ArrayControllerOptions } from './array-controller.js';
import { Controller } from './controller.js';
import { someSortDescriptors, type ItemFilter, type SortDescriptor } from './criteria.js';
import {
  comparePaths,
  NO_ROW,
  rowsByParent,
  type IndexPath,
  type RowsByParent,
} from './index-paths.js';
import { TreeAccessors } from './tree-accessors.js';
import { TreeEdits, type Taken, type TreePlace } from './tree-edits.js';
import { TreeLevels } from './tree-levels.js';
import { TreeShape, type TreeChildren } from './tree-shape.js';

export interface TreeControllerNotifications<Item> {
  /** A change to the rows of one parent's children, sent once they have been asked for. */
  change: { readonly parent: Item | null; readonly change: ListChange<Item> };
  selectionChange: readonly Item[];
  /** Carries the item, or null after a change to many. */
  expansionChange: Item | null;
  progress: number;
}

export interface TreeControllerOptions<Item> extends ArrayControllerOptions<Item> {
  /** Where an item keeps its children. The controller changes those arrays in place. */
  readonly children: KeyPathsOf<Item> | ((item: Item) => TreeChildren<Item>);
}

/** Sorts, filters, selects and expands in a tree. Items are found by key, and null is the root. */
export class TreeController<Item> extends Controller<Item> {
  /** @internal */ static override readonly name: string = 'TreeController';

  declare readonly notifications: TreeControllerNotifications<Item>;

  declare factory: (() => Item) | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['selectedObjects'];

  readonly #accessors: TreeAccessors<Item>;
  readonly #shape: TreeShape<Item>;
  readonly #levels: TreeLevels<Item>;
  readonly #edits: TreeEdits<Item>;
  #expanded = new Set<unknown>();
  #selected: readonly Item[] = [];
  /** Null once rows have changed, until they are asked for. */
  #selectedRows: RowsByParent<Item> | null = null;
  /** Observable objects that have been written to under a filter, and that may be items. */
  readonly #written = new Set<Item>();
  /** While the controller is at work, an item may be between two places. */
  #isBusy = false;
  readonly #writeObserver: WriteObserver = {
    objectDidChange: (object) => this.#noteWrite(object),
  };

  static {
    defineProperties<TreeController<unknown>>(this, {
      factory: { initial: null, check: orNull(aFunction) },
    });
  }

  /** A plain array of roots is copied. An `ObservableArray` is shared, and followed. */
  constructor(
    roots: readonly Item[] | ObservableArray<Item>,
    options: TreeControllerOptions<Item>,
  ) {
    super();
    const { key, children, ...rest }: TreeControllerOptions<Item> = anObject(
      options,
      () => 'The options of TreeController',
    );
    this.#accessors = new TreeAccessors<Item>(key, children, String(this));
    this.#shape = new TreeShape(this.#accessors.keyOf, this.#accessors.childrenOf);
    this.#levels = new TreeLevels(this.#shape, {
      rowsDidChange: (parent, change) => this.#rowsDidChange(parent, change),
      didFail: (error) => this[DID_FAIL_UNATTENDED](error),
      didProgress: () => this.emit('progress', this.progress),
    });
    this.#edits = new TreeEdits(this, this.#shape, this.#levels);
    addWriteObserver(this.#writeObserver);
    this.content = roots;
    this.configure(rest, TreeController);
  }

  /** The roots. Selection and expansion carry over to new content by key. */
  get content(): ObservableArray<Item> {
    trackConfigurable(this);
    return this.#shape.roots;
  }

  set content(roots: readonly Item[] | ObservableArray<Item>) {
    const list =
      roots instanceof ObservableArray
        ? roots
        : new ObservableArray(anArray(roots, () => `${this}.content`) as Item[]);
    untracked(() => this.#accessors.check(list[STORAGE]));
    this.#work(() => {
      this.#levels.drop(null);
      this.#shape.roots = list;
      this.#levels.of(null);
      this.#selectedRows = null;
      this.emit('change', { parent: null, change: { type: 'reset' } });
    });
  }

  /** An item shows if it passes, or if one below it does. */
  get filter(): ItemFilter<Item> | null {
    trackConfigurable(this);
    return this.#levels.criteria.filter;
  }

  set filter(filter: ItemFilter<Item> | null) {
    this.#want({ filter: orNull(aFunction)(filter, () => `${this}.filter`) });
  }

  get sortDescriptors(): readonly SortDescriptor<Item>[] {
    trackConfigurable(this);
    return this.#levels.criteria.sortDescriptors;
  }

  set sortDescriptors(descriptors: readonly SortDescriptor<Item>[]) {
    this.#want({
      sortDescriptors: someSortDescriptors(descriptors, () => `${this}.sortDescriptors`),
    });
  }

  get locale(): string | null {
    return this.#levels.criteria.locale;
  }

  set locale(locale: string | null) {
    this.#want({ locale: orNull(aLocale)(locale, () => `${this}.locale`) });
  }

  /**
   * In tree order. Setting it finds items by key, and ignores those that do not show. While rows are
   * being arranged, items that have no row yet stay, and come last.
   */
  override get selectedObjects(): readonly Item[] {
    this.#read();
    return this.#selected;
  }

  override set selectedObjects(items: readonly Item[]) {
    const wanted = anArray(items, () => `${this}.selectedObjects`) as Item[];
    this.#catchUp();
    const selected = untracked(() => {
      const lineages = this.#shape.lineagesOf(wanted).filter((lineage) => lineage !== null);
      const paths = this.#levels.pathsOf(lineages);
      this.#selectedRows = rowsByParent(lineages, paths);
      const isArranging = this.progress < 1;
      const order = [...paths.keys()]
        .filter((at) => paths[at] || isArranging)
        .sort((a, b) => comparePaths(paths[a] ?? NO_ROW, paths[b] ?? NO_ROW));
      return [...new Set(order.map((at) => lineages[at].at(-1) as Item))];
    });
    this.#select(selected);
  }

  /** @internal */
  get [SELECTED_ROWS_BY_PARENT](): RowsByParent<Item> {
    return (this.#selectedRows ??= untracked(() => {
      const lineages = this.#shape.lineagesOf(this.#selected).filter((lineage) => lineage !== null);
      return rowsByParent(lineages, this.#levels.pathsOf(lineages));
    }));
  }

  /** @internal Selects with no search. `items` are those of the rows in tree order, and `ancestors` the first one's. */
  [SELECT_ROWS](rows: RowsByParent<Item>, items: Item[], ancestors: readonly Item[]): void {
    // Rows that are being arranged may still be those of content that has been replaced.
    if (this.progress < 1) return void (this.selectedObjects = items);
    this.#shape.expect([...ancestors, ...items.slice(0, 1)]);
    this.#selectedRows = rows;
    this.#select(items);
  }

  get selectedIndexPaths(): readonly IndexPath[] {
    return this.#pathsOf(this.selectedObjects).filter((path) => path !== null);
  }

  set selectedIndexPaths(paths: readonly IndexPath[]) {
    this.selectedObjects = paths.map((path) => this.itemAt(path));
  }

  /** The least that any level has done of arranging in slices, from 0 to 1. */
  get progress(): number {
    trackConfigurable(this);
    return this.#levels.progress;
  }

  async settled(): Promise<void> {
    this.#catchUp();
    do await Promise.all(this.#levels.controllers.map((level) => level.settled()));
    while (this.progress < 1);
  }

  /** The children that show, in order. */
  childrenOf(parent: Item | null): readonly Item[] {
    this.#read();
    return (
      untracked(() =>
        this.#levels.of(
          parent === null ? null : observable(this.#edits.lineageOf(parent).at(-1) as Item),
        ),
      )?.arrangedObjects ?? []
    );
  }

  parentOf(item: Item): Item | null {
    return this.#edits.lineageOf(item).at(-2) ?? null;
  }

  isLeaf(item: Item): boolean {
    return this.#shape.listOf(item) === null;
  }

  /** @internal Whatever the filter hides. Reading it follows the item's list of children. */
  [HAS_CHILDREN](item: Item): boolean {
    return (this.#shape.listOf(item)?.count ?? 0) > 0;
  }

  /** Null for an item that does not show. */
  indexPathOf(item: Item): IndexPath | null {
    this.#read();
    return this.#pathsOf([item])[0];
  }

  itemAt(path: IndexPath): Item {
    this.#read();
    const rows = anArray(path, () => 'An index path') as IndexPath;
    let item: Item | null = null;
    for (const row of rows.length > 0 ? rows : [Infinity]) {
      const level = this.#levels.of(item);
      if (!level || !(row < level.count))
        throw new PralineError('invalid-value', `${this} has no item at the index path [${rows}].`);
      item = level.itemAt(row);
    }
    return item as Item;
  }

  isExpanded(item: Item): boolean {
    trackConfigurable(this);
    return this.#expanded.has(this.#shape.keyOf(item));
  }

  setExpanded(item: Item, isExpanded: boolean): void {
    const key = this.#shape.keyOf(item);
    if (this.#expanded.has(key) === isExpanded) return;
    this.#expanded[isExpanded ? 'add' : 'delete'](key);
    this.emit('expansionChange', item);
  }

  /** @internal */
  get [EXPANDED_KEYS](): ReadonlySet<unknown> {
    return this.#expanded;
  }

  /** @internal */
  set [EXPANDED_KEYS](keys: ReadonlySet<unknown>) {
    this.#expanded = new Set(keys);
    this.emit('expansionChange', null);
  }

  /** @internal */
  get [KEY_OF](): (item: Item) => unknown {
    return this.#shape.keyOf;
  }

  /** @internal What arranges the children of an item of the tree. Null for a leaf. */
  [LEVEL_OF](parent: Item | null): ArrayController<Item> | null {
    return untracked(() => this.#levels.of(parent));
  }

  /** Adds an item. Without one it makes one with `factory`, selects it, expands its parent and clears a filter that would hide it. */
  add(item?: Item, { parent = null, index }: TreePlace<Item> = {}): Item {
    const added = item === undefined ? this[MAKE_ITEM](this.factory) : item;
    if (this.#shape.clashing([added]).size > 0) {
      const message = `${this} cannot add an item that repeats a key in the tree. Give each item its own key, or use move.`;
      throw new PralineError('invalid-value', message);
    }
    this.#edits.listToFill({ parent, index });
    let taken: Taken<Item>[] | undefined;
    const add = (): void => {
      const isShown = this[TRY_CRITERIA](() => this.#levels.admits(added));
      if (!isShown && item === undefined) this.filter = null;
      if (taken) this.#edits.putBack(taken);
      else this.#edits.put(added, { parent, index });
      if (item !== undefined) return;
      if (parent !== null) this.setExpanded(parent, true);
      this.selectedObjects = [added];
    };
    this.#change('praline.add', add, () => (taken = this.#edits.takeAll([added])));
    return added;
  }

  /** Removes an item or an array of them, with all below, or with no argument the selection. */
  remove(items: Item | readonly Item[] = this.selectedObjects): void {
    const wanted = (Array.isArray(items) ? items : [items]) as Item[];
    let taken: Taken<Item>[] = [];
    const take = (): void => void (taken = this.#edits.takeAll(wanted));
    if (this.#shape.lineagesOf(wanted).some((lineage) => lineage))
      this.#change('praline.remove', take, () => this.#edits.putBack(taken));
  }

  /** `index` is where the item ends up among its new siblings. */
  move(item: Item, { parent = null, index }: TreePlace<Item>): void {
    const moved = this.#edits.lineageOf(item).at(-1) as Item;
    if (parent !== null && this.#edits.lineageOf(parent).includes(moved)) {
      throw new PralineError(
        'tree-cycle',
        `${this} cannot move an item into itself. Choose a parent outside it.`,
      );
    }
    this.#edits.listToFill({ parent, index });
    let origin: TreePlace<Item> = {};
    const moveTo = (place: TreePlace<Item>): TreePlace<Item> => {
      const taken = this.#edits.take(item);
      if (taken) this.#edits.put(taken.item, place);
      return taken ?? {};
    };
    this.#change(
      'praline.move',
      () => (origin = moveTo({ parent, index })),
      () => moveTo(origin),
    );
  }

  /** Places an item again after a change that could not be seen. */
  itemDidChange(item: Item): void {
    this[ITEMS_DID_CHANGE]([item]);
  }

  /** @internal */
  [ITEMS_DID_CHANGE](items: readonly Item[]): void {
    this.#work(() => {
      for (const lineage of this.#shape.lineagesOf(items)) this.#edits.refresh(lineage ?? []);
    });
  }

  /** @internal */
  override [CURRENT_VERSIONS_OF](items: readonly Item[]): readonly Item[] {
    return this.#shape.lineagesOf(items).map((lineage, at) => lineage?.at(-1) ?? items[at]);
  }

  #select(items: Item[]): void {
    if (!isSameValue(items, this.#selected))
      this.emit('selectionChange', (this.#selected = Object.freeze(items)));
  }

  #pathsOf(items: readonly Item[]): (IndexPath | null)[] {
    return this.#levels.pathsOf(this.#shape.lineagesOf(items).map((lineage) => lineage ?? []));
  }

  /** Under a filter any item can matter. Writes are gathered, so that a thousand cost one walk. */
  #noteWrite(object: object): void {
    // This notices a new array of children. The levels see to the item's own place.
    untracked(() => this.#levels.existing(object as Item));
    if (!this.#levels.criteria.filter || !this.#accessors.mayBeItem(object)) return;
    if (this.#written.size === 0) this[DEFER](() => this.#catchUp());
    this.#written.add(object as Item);
  }

  #catchUp(): void {
    if (this.#written.size === 0 || this.#isBusy) return;
    const written = new Set(this.#written);
    this.#written.clear();
    const items: Item[] = [];
    const hasAll = (item: Item): boolean => written.has(item) && items.push(item) === written.size;
    untracked(() => this.#shape.holds(this.#shape.roots[STORAGE], hasAll));
    if (items.length > 0) this[ITEMS_DID_CHANGE](items);
  }

  #read(): void {
    this.#catchUp();
    trackConfigurable(this);
  }

  #rowsDidChange(parent: Item | null, change: ListChange<Item>): void {
    const isOutside = !this.#isBusy;
    this.#selectedRows = null;
    this.#work(() => {
      this.emit('change', { parent, change });
      if (isOutside && parent !== null && this.#levels.criteria.filter)
        this.#edits.refresh(this.#shape.lineageOf(parent) ?? []);
    });
  }

  #want(changes: object): void {
    this.#work(() => (this.#levels.criteria = { ...this.#levels.criteria, ...changes }));
  }

  #change(name: string, redo: () => void, undo: () => void): void {
    this[CHANGE](
      name,
      (items) => (this.selectedObjects = items),
      () => this.#work(redo),
      () => this.#work(undo),
    );
  }

  /** The selection is checked once, at the end. */
  #work(run: () => void): void {
    if (this.#isBusy) return run();
    untracked(() =>
      batch(() => {
        this.#isBusy = true;
        try {
          run();
          const wanted = this.#selected;
          this.selectedObjects = wanted;
        } finally {
          this.#isBusy = false;
        }
        this[ON_ANY_CHANGE]?.();
      }),
    );
  }
}
