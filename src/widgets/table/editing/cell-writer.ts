import { messageOf } from '../../../core/errors.js';
import { NOTIFY } from '../../../core/internal-keys.js';
import { CURRENT_VERSIONS_OF, ITEMS_DID_CHANGE } from '../../../model/internal-keys.js';
import { isSameValue } from '../../../model/markers.js';
import { batch } from '../../../model/signals.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { ColumnView } from '../column-view.js';
import type { Column } from '../columns/column.js';
import {
  CELLS_DID_CHANGE,
  CELL_CURSOR,
  COLUMN_SET,
  HISTORY_OF_EDITS,
  REPORT,
  STATUS,
  TREE,
  VIEWPORT,
} from '../internal-keys.js';
import type { Sorter } from '../rows/row-shape.js';

/** One cell that the user has changed. */
export interface CellEdit<Item> {
  readonly item: Item;
  /** The column's `id`. */
  readonly column: string;
  readonly value: unknown;
}

export interface Write<Item> {
  readonly item: Item;
  /** The controller that the item is of. Another may have a different item under the same key. */
  readonly owner: Sorter<Item> | null;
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
    const { [TREE]: tree, [STATUS]: status } = this.#table;
    const place = row >= 0 && row < tree.count ? tree.placeOf(row) : null;
    const held = place && tree.heldAt(place);
    const before = held && column.canEdit(held.item) ? column.valueOf(held.item, row) : null;
    if (!held || before === null || before === undefined) return;
    const value = before === 'mixed' || !before;
    try {
      column.validate(value, held.item);
      this.write([{ ...held, owner: tree.ownerOf(place.branch), column, value }], 'praline.edit');
      announceText(this.#table, value ? 'praline.checked' : 'praline.unchecked', {
        name: column.name,
      });
    } catch (error) {
      status.say(messageOf(error));
    }
  }

  /** Writes all of them or, throwing what one was refused with, none. */
  write(wanted: readonly Write<Item>[], name: string): void {
    const table = this.#table;
    const history = table[HISTORY_OF_EDITS];
    const writes = withOwnersItems(wanted);
    const earlier = writes.map((write) => ({
      ...write,
      value: write.column.valueOf(write.item, -1),
    }));
    const isChange = (_: unknown, at: number): boolean =>
      !isSameValue(writes[at].value, earlier[at].value);
    const [forward, backward] = [writes.filter(isChange), earlier.filter(isChange)];
    if (forward.length === 0) return;
    const replay = (old: Write<Item>[], fallback: Write<Item>[]) => (): void => {
      const current = this.#withShownItems(withOwnersItems(old));
      this.#apply(current, fallback);
      if (current.length === 1) this.#show(current[0]);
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
    try {
      for (const [owner, items] of itemsByOwner(writes)) owner?.[ITEMS_DID_CHANGE]([...items]);
    } catch (error) {
      table[REPORT](error);
    }
    table[CELLS_DID_CHANGE]();
    table[NOTIFY](
      'edit',
      writes.map(({ item, column, value }) => ({ item, column: column.id, value })),
    );
  }

  /** Without a controller, only the table's `key` can say what has replaced an item. */
  #withShownItems(writes: readonly Write<Item>[]): readonly Write<Item>[] {
    const { [TREE]: tree, key, [VIEWPORT]: viewport } = this.#table;
    const items = key ? [...(itemsByOwner(writes).get(null) ?? [])] : [];
    if (items.length === 0) return writes;
    const places = tree.find(items, viewport.shownRows.start);
    const shown = new Map(items.map((item, at) => [item, places[at] && tree.heldAt(places[at])]));
    return writes.map((write) => ({ ...write, ...shown.get(write.item) }));
  }

  /** Selects a cell whose edit has been undone, if it is there. */
  #show({ item, column }: Write<Item>): void {
    const table = this.#table;
    const row = table.isEditing ? -1 : table.rowOf(item);
    const index = table[COLUMN_SET].indexOf(column.id);
    if (row >= 0 && index >= 0) table[CELL_CURSOR].goTo(row, index);
  }
}

function itemsByOwner<Item>(writes: readonly Write<Item>[]): Map<Sorter<Item> | null, Set<Item>> {
  const groups = new Map<Sorter<Item> | null, Set<Item>>();
  for (const { owner, item } of writes)
    groups.set(owner, (groups.get(owner) ?? new Set<Item>()).add(item));
  return groups;
}

/** A controller's objects may have been replaced by others with the same keys, even while the old ones still show. */
function withOwnersItems<Item>(writes: readonly Write<Item>[]): readonly Write<Item>[] {
  const newer = new Map<Item, Item>();
  for (const [owner, group] of itemsByOwner(writes)) {
    const items = [...group];
    owner?.[CURRENT_VERSIONS_OF](items).forEach(
      (item, at) => item !== items[at] && newer.set(items[at], item),
    );
  }
  return writes.map((write) => ({ ...write, item: newer.get(write.item) ?? write.item }));
}
