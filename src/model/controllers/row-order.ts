import type { ListChange } from '../collections/list-change.js';
import type { Criteria } from './criteria.js';

/** In an order, marks an item that is no longer there. */
export const GONE = 0xffffffff;

/** With more than this many things to find, one pass over all rows beats a search for each. */
export const FEW = 8;

/** How many of some ascending numbers lie below a value. */
function countBelow(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Rewrites indices into a list, in place, so that they name the same items after a change. */
export function renumber(
  indices: Uint32Array,
  change: ListChange<unknown>,
  lengthBefore: number,
): void {
  let map: (index: number) => number;
  if (change.type === 'insert') {
    if (change.indices[0] >= lengthBefore) return;
    const before = change.indices.map((index, count) => index - count);
    map = (index) => index + countBelow(before, index + 1);
  } else if (change.type === 'remove') {
    map = (index) => {
      const below = countBelow(change.indices, index);
      return change.indices[below] === index ? GONE : index - below;
    };
  } else if (change.type === 'move') {
    const { from, to } = change;
    map = (index) =>
      index === from
        ? to
        : index - Number(index > from) + Number(index - Number(index > from) >= to);
  } else {
    return;
  }
  for (let at = 0; at < indices.length; at++)
    if (indices[at] !== GONE) indices[at] = map(indices[at]);
}

/** The rows that show, as indices into the content: four bytes each. It is kept in order as items change. */
export class RowOrder<Item> {
  readonly items: readonly Item[];
  readonly criteria: Criteria<Item>;
  #order: Uint32Array;
  #count: number;
  /**
   * By index, the chief sort values that have been read, while many items keep changing in content
   * that does not. Reading them from the items again is most of the cost of placing one.
   */
  #chiefValues: unknown[] | null = null;
  #isStreaming = false;

  constructor(items: readonly Item[], criteria: Criteria<Item>, order: Uint32Array) {
    this.items = items;
    this.criteria = criteria;
    this.#order = order;
    this.#count = order.length;
  }

  get count(): number {
    return this.#count;
  }

  get order(): Uint32Array {
    return this.#order.subarray(0, this.#count);
  }

  itemAt(row: number): Item {
    return this.items[this.#order[row]];
  }

  /** The rows, ascending, that hold some indices. */
  rowsOf(indices: readonly number[]): number[] {
    const { order } = this;
    const rows: number[] = [];
    if (indices.length > FEW) {
      // The indices of a removal reach past the end of the items that are left.
      const isWanted = new Uint8Array(this.items.length + indices.length);
      for (const index of indices) isWanted[index] = 1;
      for (let row = 0; row < order.length; row++) if (isWanted[order[row]]) rows.push(row);
      return rows;
    }
    for (const index of indices) rows.push(order[index] === index ? index : order.indexOf(index));
    return rows.filter((row) => row >= 0).sort((a, b) => a - b);
  }

  /** Follows a change that the content has been through, and returns what that did to the rows. */
  apply(
    change: Exclude<ListChange<Item>, { type: 'reset' }>,
    placesNewItems: boolean,
  ): ListChange<Item>[] {
    [this.#chiefValues, this.#isStreaming] = [null, false];
    if (change.type === 'remove') {
      const rows = this.rowsOf(change.indices);
      const { order } = this;
      const items = rows.map((row) => change.items[countBelow(change.indices, order[row])]);
      this.#takeOut(rows);
      renumber(this.order, change, 0);
      return rows.length > 0 ? [{ type: 'remove', indices: rows, items }] : [];
    }
    renumber(
      this.order,
      change,
      this.items.length - (change.type === 'insert' ? change.items.length : 0),
    );
    if (change.type === 'move') return this.update([change.to]);
    if (change.type === 'update') return this.update(change.indices, change.replaced);
    return placesNewItems ? this.#describe('insert', this.#putIn(change.indices)) : [];
  }

  /** Filters and places some items again. */
  update(indices: readonly number[], replaced?: readonly Item[]): ListChange<Item>[] {
    this.#forgetValues(indices);
    const before = this.rowsOf(indices);
    if (before.length === indices.length && before.every((row) => this.#belongsAt(row)))
      return this.#describe('update', before);
    const oldIndices = before.map((row) => this.#order[row]);
    const oldItems = oldIndices.map((index) =>
      replaced ? replaced[indices.indexOf(index)] : this.items[index],
    );
    this.#takeOut(before);
    const after = this.#putIn(indices);
    const isInPlace =
      after.length === before.length &&
      after.every((row, at) => row === before[at] && this.#order[row] === oldIndices[at]);
    if (isInPlace) return this.#describe('update', after);
    if (!replaced && indices.length === 1 && before.length === 1 && after.length === 1) {
      return [{ type: 'move', from: before[0], to: after[0], item: this.itemAt(after[0]) }];
    }
    const removal: ListChange<Item>[] =
      before.length > 0 ? [{ type: 'remove', indices: before, items: oldItems }] : [];
    return [...removal, ...this.#describe('insert', after)];
  }

  #describe(type: 'insert' | 'remove' | 'update', rows: readonly number[]): ListChange<Item>[] {
    return rows.length > 0
      ? [{ type, indices: rows, items: rows.map((row) => this.itemAt(row)) }]
      : [];
  }

  #forgetValues(indices: readonly number[]): void {
    const isMany = indices.length > FEW && this.criteria.keys.length > 0;
    if (isMany && this.#isStreaming) this.#chiefValues ??= new Array(this.items.length);
    this.#isStreaming ||= isMany;
    if (this.#chiefValues) for (const index of indices) this.#chiefValues[index] = undefined;
  }

  #chiefValueAt(index: number): unknown {
    const values = this.#chiefValues;
    if (!values) return this.criteria.chiefValueOf(this.items[index]);
    return (values[index] ??= this.criteria.chiefValueOf(this.items[index]));
  }

  /** Of two indices. Items that are equal by every key keep their order in the content. */
  #compare(a: number, b: number, chiefOfB: unknown = this.#chiefValueAt(b)): number {
    const { items, criteria } = this;
    return criteria.compareKnowing(items[a], this.#chiefValueAt(a), items[b], chiefOfB) || a - b;
  }

  /** Whether a row still passes the filter, and lies between its neighbours. */
  #belongsAt(row: number): boolean {
    const { filter } = this.criteria;
    const order = this.#order;
    return (
      (!filter || filter(this.items[order[row]])) &&
      (row === 0 || this.#compare(order[row - 1], order[row]) < 0) &&
      (row === this.#count - 1 || this.#compare(order[row], order[row + 1]) < 0)
    );
  }

  /** The row before which each of some items belongs. They are in order, so each place narrows the search for the others. */
  #placesOf(added: readonly number[]): number[] {
    const places = new Array<number>(added.length);
    const place = (first: number, end: number, start: number, limit: number): void => {
      if (first === end) return;
      const at = (first + end) >>> 1;
      const chief = this.#chiefValueAt(added[at]);
      let low = start;
      for (let high = limit; low < high;) {
        const middle = (low + high) >>> 1;
        if (this.#compare(this.#order[middle], added[at], chief) < 0) low = middle + 1;
        else high = middle;
      }
      places[at] = low;
      place(first, at, start, low);
      place(at + 1, end, low, limit);
    };
    place(0, added.length, 0, this.#count);
    return places;
  }

  #takeOut(rows: readonly number[]): void {
    rows.forEach((row, before) =>
      this.#order.copyWithin(row - before, row + 1, rows[before + 1] ?? this.#count),
    );
    this.#count -= rows.length;
  }

  /** Returns the rows that the items which pass the filter now have. */
  #putIn(indices: readonly number[]): number[] {
    const { items, criteria } = this;
    const added = indices
      .filter((index) => !criteria.filter || criteria.filter(items[index]))
      .sort((a, b) => this.#compare(a, b));
    const places = this.#placesOf(added);

    if (this.#count + added.length > this.#order.length) {
      const larger = new Uint32Array(Math.ceil((this.#count + added.length) * 1.25));
      larger.set(this.order);
      this.#order = larger;
    }
    for (let at = added.length - 1; at >= 0; at--) {
      this.#order.copyWithin(places[at] + at + 1, places[at], places[at + 1] ?? this.#count);
      this.#order[places[at] + at] = added[at];
    }
    this.#count += added.length;
    return places.map((place, before) => place + before);
  }
}
