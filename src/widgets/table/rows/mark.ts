import type { Branch, Place } from './branch.js';

/** Keeps track of one row while rows come, go and move. A `RowTree` makes it and keeps it current. */
export class Mark<Item> implements Place<Item> {
  branch: Branch<Item>;
  index: number;
  /** Its row has been removed, filtered out or collapsed away. Its place is then where that was. */
  isGone = false;
  /** Null for a mark that keeps to its place among its neighbours, and does not go along with an item. */
  held: { readonly item: Item } | null;

  constructor({ branch, index }: Place<Item>, held: Mark<Item>['held']) {
    this.branch = branch;
    this.index = index;
    this.held = held;
  }

  /** -1 once it is gone. */
  get row(): number {
    return this.isGone ? -1 : this.nearestRow;
  }

  /** It may be one past the last row. */
  get nearestRow(): number {
    return this.branch.rowOf(Math.min(this.index, this.branch.count));
  }
}
