import type { ColumnView } from '../column-view.js';
import { TREE, VIEWPORT } from '../internal-keys.js';

/** A press ends an edit before it is handled, and the edit may move rows. The press is meant for what showed until then. */
export class SeenRows<Item> {
  readonly #table: ColumnView<Item>;
  readonly #items = new Map<number, Item | undefined>();

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  /** Call before an edit is written. */
  note(): void {
    const { [VIEWPORT]: viewport, [TREE]: tree } = this.#table;
    const { start, end } = viewport.shownRows;
    for (let row = start; row < Math.min(end, tree.count); row++) {
      const place = tree.placeOf(row);
      // Other rows cannot be moved by an edit, and may be new objects at each reading.
      if (place.branch.list.content) this.#items.set(row, tree.heldAt(place)?.item);
    }
  }

  /** Call when the rows are laid out again. */
  forget(): void {
    this.#items.clear();
  }

  /** Where what showed in a row is now, or -1. */
  rowNowOf(row: number): number {
    const table = this.#table;
    const item = this.#items.get(row);
    if (item !== undefined && table.itemAt(row) !== item) return table.rowOf(item);
    return row < table.rowCount ? row : -1;
  }
}
