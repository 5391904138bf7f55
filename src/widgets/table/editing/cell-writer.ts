import { messageOf } from '../../../core/errors.js';
import { isSameValue } from '../../../model/markers.js';
import { batch } from '../../../model/signals.js';
import type { ColumnView } from '../column-view.js';
import type { Column } from '../columns/column.js';

/** One cell that the user has changed. */
export interface CellEdit<Item> {
  readonly item: Item;
  /** The column's `id`. */
  readonly column: string;
  readonly value: unknown;
}

export interface Write<Item> {
  readonly item: Item;
  readonly column: Column<Item>;
  readonly value: unknown;
}

/** Writes edits to their items, never to rows, and makes each lot one step to undo. */
export class CellWriter<Item> {
  readonly #table: ColumnView<Item>;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  toggle(row: number, column: Column<Item>): void {
    const { tree, status } = this.#table;
    const held = row < tree.count ? tree.heldAt(tree.placeOf(row)) : null;
    const before = held && column.canEdit(held.item) ? column.valueOf(held.item, row) : null;
    if (!held || before === null || before === undefined) return;
    const value = before === 'mixed' || !before;
    try {
      column.validate(value, held.item);
      this.write([{ item: held.item, column, value }], 'praline.edit');
    } catch (error) {
      status.say(messageOf(error));
    }
  }

  /** Writes all of them or, throwing what one was refused with, none. */
  write(writes: readonly Write<Item>[], name: string): void {
    const table = this.#table;
    const history = table.historyOfEdits;
    const earlier = writes.map((write) => ({
      ...write,
      value: write.column.valueOf(write.item, -1),
    }));
    const isChange = (_: unknown, at: number): boolean =>
      !isSameValue(writes[at].value, earlier[at].value);
    const [forward, backward] = [writes.filter(isChange), earlier.filter(isChange)];
    if (forward.length === 0) return;
    const replay = (wanted: Write<Item>[], fallback: Write<Item>[]) => (): void => {
      const items = this.#currentVersionsOf(wanted.map(({ item }) => item));
      this.#apply(
        wanted.map((write, at) => ({ ...write, item: items[at] })),
        fallback,
      );
      if (wanted.length === 1) table.showCell(items[0], wanted[0].column);
    };
    this.#apply(forward, backward, () =>
      history?.record({ name, redo: replay(forward, backward), undo: replay(backward, forward) }),
    );
  }

  #apply(
    writes: readonly Write<Item>[],
    fallback: readonly Write<Item>[],
    didWrite?: () => void,
  ): void {
    const table = this.#table;
    batch(() => {
      let done = 0;
      try {
        for (; done < writes.length; done++)
          writes[done].column.write(writes[done].item, writes[done].value);
      } catch (error) {
        while (done-- > 0) writes[done].column.write(writes[done].item, fallback[done].value);
        throw error;
      }
    });
    didWrite?.();
    // The items may not be observable, in which case nothing else would tell.
    const items = [...new Set(writes.map(({ item }) => item))];
    try {
      for (const sorter of table.tree.shape.sorters) sorter.itemsDidChange(items);
    } catch (error) {
      table.report(error);
    }
    table.cellsDidChange();
    table.notify(
      'edit',
      writes.map(({ item, column, value }) => ({ item, column: column.id, value })),
    );
  }

  /** The objects may have been replaced by equal ones since they were edited. */
  #currentVersionsOf(items: readonly Item[]): readonly Item[] {
    const { tree, key } = this.#table;
    const { sorters } = tree.shape;
    if (sorters.length > 0 || !key)
      return sorters.reduce((found, sorter) => sorter.currentVersionsOf(found), items);
    return tree
      .find(items)
      .map((place, at) => (place ? place.branch.list.peek(place.index) : items[at]));
  }
}
