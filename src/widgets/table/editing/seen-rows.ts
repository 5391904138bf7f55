import type { RowBand } from '../grid/row-band.js';
import type { RowTree } from '../rows/row-tree.js';

export interface SeenRowsHost<Item> {
  readonly tree: RowTree<Item>;
  readonly band: RowBand;
}
/** A press ends an edit before it is handled, and the edit may move rows. The press is meant for what showed until then. */
export class SeenRows<Item> {
  readonly #host: SeenRowsHost<Item>;
  readonly #items = new Map<number, Item | undefined>();

  constructor(host: SeenRowsHost<Item>) {
    this.#host = host;
  }

  /** Call before an edit is written. */
  note(): void {
    const { band, tree } = this.#host;
    const { start, end } = band.shownRows;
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
    const { tree, band } = this.#host;
    const item = this.#items.get(row);
    if (item !== undefined && tree.itemAt(row) !== item)
      return tree.rowOf(item, band.shownRows.start);
    return row < tree.count ? row : -1;
  }
}
