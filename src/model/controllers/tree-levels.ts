import { untracked } from '@preact/signals-core';
import type { ListChange } from '../collections/list-change.js';
import type { ObservableArray } from '../collections/observable-array.js';
import { STORAGE, WATCH_ERRORS } from '../internal-keys.js';
import { ArrayController } from './array-controller.js';
import { Criteria, type ItemFilter, type SortDescriptor } from './criteria.js';
import { SCANS_BEFORE_INDEX, SiblingIndex } from './sibling-index.js';
import type { TreeShape } from './tree-shape.js';

export interface TreeCriteria<Item> {
  readonly filter: ItemFilter<Item> | null;
  readonly sortDescriptors: readonly SortDescriptor<Item>[];
  readonly locale: string | null;
}

export interface LevelsClient<Item> {
  rowsDidChange(parent: Item | null, change: ListChange<Item>): void;
  didProgress(): void;
  didFail(error: unknown): void;
}

interface Level<Item> {
  readonly controller: ArrayController<Item>;
  readonly stop: () => void;
}

/** An array controller for the children of each item that has been asked about. */
export class TreeLevels<Item> {
  readonly #shape: TreeShape<Item>;
  readonly #client: LevelsClient<Item>;
  readonly #levels = new Map<Item | null, Level<Item>>();
  /** So that progress costs no pass over all the levels. */
  readonly #arranging = new Set<ArrayController<Item>>();
  #criteria: TreeCriteria<Item> = { filter: null, sortDescriptors: [], locale: null };

  constructor(shape: TreeShape<Item>, client: LevelsClient<Item>) {
    this.#shape = shape;
    this.#client = client;
  }

  get criteria(): TreeCriteria<Item> {
    return this.#criteria;
  }

  set criteria(criteria: TreeCriteria<Item>) {
    const before = this.#criteria;
    this.#criteria = criteria;
    try {
      for (const { controller } of [...this.#levels.values()])
        Object.assign(controller, this.#options);
    } catch (error) {
      if (before !== criteria) this.criteria = this.#criteria = before;
      throw error;
    }
  }

  get controllers(): ArrayController<Item>[] {
    return [...this.#levels.values()].map((level) => level.controller);
  }

  get progress(): number {
    return Math.min(1, ...[...this.#arranging].map((controller) => controller.progress));
  }

  /** Null for a leaf. */
  of(parent: Item | null): ArrayController<Item> | null {
    const list = this.#shape.listOf(parent);
    const known = this.#levels.get(parent)?.controller;
    if (known && list && known.content !== list) known.content = list;
    if (!list) this.drop(parent);
    return list && (known ?? this.#create(parent, list));
  }

  /** The level of an item if there is one already. */
  existing(parent: Item | null): ArrayController<Item> | null {
    return this.#levels.has(parent) ? this.of(parent) : null;
  }

  /** For each lineage the row of each of its items, or null if the last does not show. */
  pathsOf(lineages: readonly (readonly Item[])[]): (number[] | null)[] {
    const { keyOf } = this.#shape;
    const index = lineages.length > SCANS_BEFORE_INDEX ? new SiblingIndex(keyOf) : null;
    const rowOf = (item: Item, level: ArrayController<Item> | null): number =>
      level ? (index?.indexOf(level.arrangedObjects, keyOf(item)) ?? level.rowOf(item)) : -1;
    return lineages
      .map((lineage) =>
        lineage.map((item, depth) => rowOf(item, this.of(lineage[depth - 1] ?? null))),
      )
      .map((path) => (path.length === 0 || path.includes(-1) ? null : path));
  }

  /** Whether an item would show. It throws if the filter or a sort key would. */
  admits(item: Item): boolean {
    const { filter, sortDescriptors, locale } = this.#options;
    return new Criteria(filter, sortDescriptors, locale, []).admits(item);
  }

  /** Lets go of an item's level and those below it, or with null of all. */
  drop(top: Item | null): void {
    for (const parent of top === null ? [...this.#levels.keys()] : [top]) {
      const level = this.#levels.get(parent);
      if (!level) continue;
      const children = level.controller.content[STORAGE];
      this.#levels.delete(parent);
      level.stop();
      if (top !== null) for (const child of children) this.drop(child);
    }
  }

  /** An item shows if it passes the filter, or holds one that does. */
  get #options(): TreeCriteria<Item> {
    const { filter } = this.#criteria;
    return { ...this.#criteria, filter: filter && ((item) => this.#shape.holds([item], filter)) };
  }

  #create(parent: Item | null, list: ObservableArray<Item>): ArrayController<Item> {
    const controller = new ArrayController(list, { key: this.#shape.keyOf, ...this.#options });
    const note = (): void =>
      void this.#arranging[untracked(() => controller.isArranging) ? 'add' : 'delete'](controller);
    note();
    const stops = [
      controller.on('change', (change) => (note(), this.#client.rowsDidChange(parent, change))),
      controller.on('progress', () => (note(), this.#client.didProgress())),
      controller[WATCH_ERRORS]((error) => this.#client.didFail(error)),
    ];
    const stop = (): void => {
      for (const each of stops) each();
      this.#arranging.delete(controller);
      controller.content = [];
    };
    this.#levels.set(parent, { controller, stop });
    return controller;
  }
}
