import { batch, untracked } from '@preact/signals-core';
import { aCount, aFunction, anArray, anObject, invalidValue, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import type { ListChange } from '../collections/list-change.js';
import { ObservableArray } from '../collections/observable-array.js';
import type { KeyPathsOf } from '../key-path.js';
import { aLocale } from '../locale/locales.js';
import { isSameValue } from '../markers.js';
import { addWriteObserver, observable, type WriteObserver } from '../observable.js';
import { trackConfigurable } from '../tracking.js';
import type { ArrayControllerOptions } from './array-controller.js';
import { Controller } from './controller.js';
import {
  anItemKey,
  readerOf,
  someSortDescriptors,
  type Filter,
  type SortDescriptor,
} from './criteria.js';
import { TreeLevels } from './tree-levels.js';
import { TreeShape, type Children } from './tree-shape.js';

/** The row of an item among its siblings, after that of each ancestor among theirs. */
export type IndexPath = readonly number[];

export interface TreeControllerNotifications<Item> {
  /** A change to the rows of one parent's children, sent once they have been asked for. */
  change: { readonly parent: Item | null; readonly change: ListChange<Item> };
  selectionChange: readonly Item[];
  expansionChange: Item;
  progress: number;
}

export interface TreeControllerOptions<Item> extends ArrayControllerOptions<Item> {
  /** Where an item keeps its children. The controller changes those arrays in place. */
  readonly children: KeyPathsOf<Item> | ((item: Item) => Children<Item>);
}

/** A place in the model's own order. By default it is the end of the roots. */
export interface TreePlace<Item> {
  readonly parent?: Item | null;
  readonly index?: number;
}

/** Sorts, filters, selects and expands in a tree. Items are found by key, and null is the root. */
export class TreeController<Item> extends Controller<Item> {
  declare readonly notifications: TreeControllerNotifications<Item>;

  declare factory: (() => Item) | null;

  /** @internal */
  static override readonly lateOptions: readonly string[] = ['selectedObjects'];

  readonly #shape: TreeShape<Item>;
  readonly #levels: TreeLevels<Item>;
  readonly #expanded = new Set<unknown>();
  #selected: readonly Item[] = [];
  /** While the controller is at work, an item may be between two places. */
  #isBusy = false;
  readonly #writeObserver: WriteObserver = {
    objectDidChange: (object) => this.#noteWrite(object as Item),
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
    const keyOf =
      key === undefined
        ? (item: Item): Item => item
        : readerOf<Item>(
            anItemKey(key, () => `${this}.key`),
            [],
          );
    this.#shape = new TreeShape(
      keyOf,
      readerOf<Item>(
        anItemKey(children, () => `${this}.children`),
        [],
      ),
    );
    this.#levels = new TreeLevels(this.#shape, {
      rowsDidChange: (parent, change) => this.#rowsDidChange(parent, change),
      didProgress: () => this.emit('progress', this.progress),
    });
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
    this.#work(() => {
      this.#levels.drop(null);
      this.#shape.roots = list;
      this.#levels.of(null);
      this.emit('change', { parent: null, change: { type: 'reset' } });
    });
  }

  /** An item shows if it passes, or if one below it does. */
  get filter(): Filter<Item> | null {
    trackConfigurable(this);
    return this.#levels.criteria.filter;
  }

  set filter(filter: Filter<Item> | null) {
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

  /** In tree order. Setting it finds items by key, and ignores those that do not show. */
  override get selectedObjects(): readonly Item[] {
    trackConfigurable(this);
    return this.#selected;
  }

  override set selectedObjects(items: readonly Item[]) {
    const places = untracked(() =>
      (anArray(items, () => `${this}.selectedObjects`) as Item[]).flatMap(
        (item) => this.#placeOf(item) ?? [],
      ),
    );
    const sorted = places.sort((a, b) => comparePaths(a.path, b.path));
    const selected = [...new Set(sorted.map((place) => place.item))];
    if (!isSameValue(selected, this.#selected))
      this.emit('selectionChange', (this.#selected = Object.freeze(selected)));
  }

  get selectedIndexPaths(): readonly IndexPath[] {
    return this.selectedObjects.flatMap((item) => [this.indexPathOf(item) ?? []]);
  }

  set selectedIndexPaths(paths: readonly IndexPath[]) {
    this.selectedObjects = paths.map((path) => this.itemAt(path));
  }

  /** The least that any level has done of arranging in slices, from 0 to 1. */
  get progress(): number {
    return this.#levels.controllers.reduce((least, level) => Math.min(least, level.progress), 1);
  }

  async settled(): Promise<void> {
    do await Promise.all(this.#levels.controllers.map((level) => level.settled()));
    while (this.progress < 1);
  }

  /** The children that show, in order. */
  childrenOf(parent: Item | null): readonly Item[] {
    trackConfigurable(this);
    return (
      untracked(() =>
        this.#levels.of(
          parent === null ? null : observable(this.#lineageOf(parent).at(-1) as Item),
        ),
      )?.arrangedObjects ?? []
    );
  }

  parentOf(item: Item): Item | null {
    return this.#lineageOf(item).at(-2) ?? null;
  }

  isLeaf(item: Item): boolean {
    return this.#shape.listOf(item) === null;
  }

  /** Null for an item that does not show. */
  indexPathOf(item: Item): IndexPath | null {
    trackConfigurable(this);
    return this.#placeOf(item)?.path ?? null;
  }

  itemAt(path: IndexPath): Item {
    trackConfigurable(this);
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

  /** Adds an item. Without one it makes one with `factory`, selects it and expands its parent. */
  add(item?: Item, { parent = null, index }: TreePlace<Item> = {}): Item {
    const added = item === undefined ? this.makeItem(this.factory) : item;
    const add = (): void => {
      this.#put(added, { parent, index });
      if (item !== undefined) return;
      if (parent !== null) this.setExpanded(parent, true);
      this.#selected = [added];
      this.emit('selectionChange', this.#selected);
    };
    this.#change('praline.add', add, () => this.#take(added));
    return added;
  }

  /** Removes an item or an array of them, with all below, or with no argument the selection. */
  remove(items: Item | readonly Item[] = this.selectedObjects): void {
    const wanted = (Array.isArray(items) ? items : [items]) as Item[];
    let taken: ({ item: Item } & TreePlace<Item>)[] = [];
    const take = (): void => void (taken = wanted.flatMap((item) => this.#take(item) ?? []));
    const putBack = (): void => taken.toReversed().forEach((place) => this.#put(place.item, place));
    if (wanted.some((item) => this.#shape.lineageOf(item)))
      this.#change('praline.remove', take, putBack);
  }

  /** `index` is where the item ends up among its new siblings. */
  move(item: Item, { parent = null, index }: TreePlace<Item>): void {
    const moved = this.#lineageOf(item).at(-1) as Item;
    if (parent !== null && this.#lineageOf(parent).includes(moved)) {
      throw new PralineError(
        'tree-cycle',
        `${this} cannot move an item into itself. Choose a parent outside it.`,
      );
    }
    this.#listToFill({ parent, index });
    let origin: TreePlace<Item> = {};
    const moveTo = (place: TreePlace<Item>): TreePlace<Item> => {
      const taken = this.#take(item);
      if (taken) this.#put(taken.item, place);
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
    this.#work(() => this.#refresh(this.#shape.lineageOf(item) ?? []));
  }

  #lineageOf(item: Item): Item[] {
    const lineage = this.#shape.lineageOf(item);
    if (!lineage) throw invalidValue(`An item given to ${this}`, 'in its tree', item);
    return lineage;
  }

  #placeOf(wanted: Item): { item: Item; path: IndexPath } | null {
    const lineage = this.#shape.lineageOf(wanted) ?? [];
    const path = lineage.map(
      (item, depth) => this.#levels.of(lineage[depth - 1] ?? null)?.rowOf(item) ?? -1,
    );
    return path.length > 0 && !path.includes(-1)
      ? { item: lineage[lineage.length - 1], path }
      : null;
  }

  #listToFill({ parent = null, index = 0 }: TreePlace<Item>): {
    list: ObservableArray<Item>;
    lineage: Item[];
  } {
    aCount(index, () => 'The index of a place in a tree');
    const lineage = parent === null ? [] : this.#lineageOf(parent);
    const list = this.#shape.listOf(lineage.at(-1) ?? null);
    if (!list)
      throw invalidValue(`A parent in ${this}`, 'an item that has an array of children', parent);
    return { list, lineage };
  }

  #put(item: Item, place: TreePlace<Item>): void {
    const { list, lineage } = this.#listToFill(place);
    list.insert(Math.min(place.index ?? Infinity, list.storage.length), [item]);
    if (this.#levels.criteria.filter) this.#refresh(lineage);
  }

  #take(wanted: Item): ({ item: Item } & TreePlace<Item>) | null {
    const lineage = this.#shape.lineageOf(wanted);
    const item = lineage?.pop();
    const parent = lineage?.at(-1) ?? null;
    const list = this.#shape.listOf(parent);
    if (item === undefined || !lineage || !list) return null;
    const index = list.storage.indexOf(item);
    list.removeAt([index]);
    this.#levels.drop(item);
    if (this.#levels.criteria.filter) this.#refresh(lineage);
    return { item, parent, index };
  }

  /** Whether an item shows can depend on those below it, so its ancestors are placed again too. */
  #refresh(lineage: readonly Item[]): void {
    if (lineage.length > 0) this.#levels.existing(lineage[lineage.length - 1]);
    for (let depth = lineage.length - 1; depth >= 0; depth--) {
      this.#levels.existing(lineage[depth - 1] ?? null)?.itemDidChange(lineage[depth]);
    }
  }

  #noteWrite(object: Item): void {
    const isItem = (item: Item): boolean => item === object;
    if (this.#levels.criteria.filter) {
      if (this.#shape.roots.storage.some((root) => this.#shape.holds(root, isItem)))
        this.itemDidChange(object);
    } else {
      // This notices a new array of children. The levels see to the item's own place.
      untracked(() => this.#levels.existing(object));
    }
  }

  #rowsDidChange(parent: Item | null, change: ListChange<Item>): void {
    const isOutside = !this.#isBusy;
    this.#work(() => {
      this.emit('change', { parent, change });
      if (isOutside && parent !== null && this.#levels.criteria.filter)
        this.#refresh(this.#shape.lineageOf(parent) ?? []);
    });
  }

  #want(changes: object): void {
    this.#work(() => (this.#levels.criteria = { ...this.#levels.criteria, ...changes }));
  }

  #change(name: string, redo: () => void, undo: () => void): void {
    this.change(
      name,
      (items) => (this.selectedObjects = items),
      () => this.#work(redo),
      () => this.#work(undo),
    );
  }

  /** The selection is checked once at the end, and not while rows are still being arranged. */
  #work(run: () => void): void {
    if (this.#isBusy) return run();
    untracked(() =>
      batch(() => {
        this.#isBusy = true;
        try {
          run();
          const wanted = this.#selected;
          for (const item of wanted) this.#placeOf(item);
          if (this.progress === 1) this.selectedObjects = wanted;
        } finally {
          this.#isBusy = false;
        }
        this.onAnyChange?.();
      }),
    );
  }
}

function comparePaths(a: IndexPath, b: IndexPath): number {
  const depth = a.findIndex((row, at) => row !== b[at]);
  return depth < 0 || depth >= b.length ? a.length - b.length : a[depth] - b[depth];
}
