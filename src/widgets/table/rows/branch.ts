import { NO_INDICES, type IndexRange, type IndexSet } from '../../../core/index-set.js';
import { firstIndexWhere } from '../../../core/sorted.js';
import type { RowList } from './row-list.js';

/** One child of one branch. */
export interface Place<Item> {
  readonly branch: Branch<Item>;
  readonly index: number;
}

/** The children of the root, of a section or of an expanded item. It keeps nothing for a child that is not open. */
export class Branch<Item> {
  readonly parent: Branch<Item> | null;
  /** 0 for the root's children. */
  readonly level: number;
  readonly isGroup: boolean;
  /** Whose children these are, and where that is among its siblings. The root has neither. */
  item: Item;
  index: number;
  list: RowList<Item>;
  /** As of the last change that was heard of. */
  count = 0;
  /** Ascending by index. */
  open: Branch<Item>[] = [];
  selected: IndexSet = NO_INDICES;
  /** The selected items in order, to find them by after a reload. Null if there are too many. */
  selectedItems: readonly Item[] | null = null;
  stopFollowing: (() => void) | null = null;
  /** For each open child and for the end, the rows below the open children before it. */
  #rowsBefore: number[] | null = null;

  constructor(place: Place<Item> | null, item: Item, list: RowList<Item>, isGroup: boolean) {
    this.parent = place?.branch ?? null;
    this.index = place?.index ?? 0;
    this.level = place ? place.branch.level + 1 : 0;
    this.item = item;
    this.list = list;
    this.isGroup = isGroup;
  }

  /** The number of rows, with those of all open children. */
  get size(): number {
    return this.count + this.#sums[this.open.length];
  }

  /** Call after changing `count` or `open`. */
  didResize(): void {
    this.#rowsBefore = null;
    this.parent?.didResize();
  }

  /** How many open children come before an index. */
  openBefore(index: number): number {
    return firstIndexWhere(this.open.length, (at) => this.open[at].index >= index);
  }

  openAt(index: number): Branch<Item> | null {
    const child = this.open[this.openBefore(index)];
    return child?.index === index ? child : null;
  }

  /** The row of a child in the whole tree. */
  rowOf(index: number): number {
    const first = this.parent ? this.parent.rowOf(this.index) + 1 : 0;
    return first + index + this.#sums[this.openBefore(index)];
  }

  /** `offset` counts from this branch's first row. */
  placeAt(offset: number): Place<Item> {
    const { open } = this;
    if (open.length === 0) return { branch: this, index: offset };
    const sums = this.#sums;
    const passed = firstIndexWhere(open.length, (at) => open[at].index + sums[at] >= offset);
    const last = open[passed - 1];
    const within = last ? offset - last.index - sums[passed - 1] - 1 : 0;
    if (last && within < last.size) return last.placeAt(within);
    return { branch: this, index: offset - sums[passed] };
  }

  /** Calls back for each run of children whose rows are next to each other, with the first of those rows. */
  forEachRun({ start, end }: IndexRange, visit: (run: IndexRange, row: number) => void): void {
    for (let at = this.openBefore(start), from = start; from < end; at++) {
      const to = Math.min(end, (this.open[at]?.index ?? Infinity) + 1);
      visit({ start: from, end: to }, this.rowOf(from));
      from = to;
    }
  }

  /** This branch and all that are open below it, each before its own. */
  withDescendants(into: Branch<Item>[] = []): Branch<Item>[] {
    into.push(this);
    for (const child of this.open) child.withDescendants(into);
    return into;
  }

  /** The items from the top down to the one whose children these are. */
  get lineage(): Item[] {
    return this.parent ? [...this.parent.lineage, this.item] : [];
  }

  isWithin(ancestor: Branch<Item>): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  get #sums(): number[] {
    if (this.#rowsBefore) return this.#rowsBefore;
    const sums = [0];
    for (const child of this.open) sums.push(sums[sums.length - 1] + child.size);
    return (this.#rowsBefore = sums);
  }
}
