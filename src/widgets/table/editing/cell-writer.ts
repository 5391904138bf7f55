import { messageOf } from '../../../core/errors.js';
import type { ItemKey } from '../../../model/controllers/criteria.js';
import { CURRENT_VERSIONS_OF, ITEMS_DID_CHANGE } from '../../../model/internal-keys.js';
import { isSameValue } from '../../../model/markers.js';
import { batch } from '../../../model/signals.js';
import type { UndoManager } from '../../../model/undo-manager.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import type { RowBand } from '../grid/row-band.js';
import type { TableUpdates } from '../grid/table-updates.js';
import type { Sorter } from '../rows/row-shape.js';
import type { RowTree } from '../rows/row-tree.js';
import type { Notices } from '../shared/notices.js';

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
  readonly controller: Sorter<Item> | null;
  readonly column: Column<Item>;
  readonly value: unknown;
}

export interface CellWriterHost<Item> {
  readonly owner: View & { readonly key: ItemKey<Item> | null };
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: Pick<CellCursor<Item>, 'goTo'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
  readonly updates: Pick<TableUpdates<Item>, 'cellsDidChange'>;
  report(error: unknown): void;
  undoManager(): UndoManager | null;
  didEdit(edits: readonly CellEdit<Item>[]): void;
  isEditing(): boolean;
}

/** Writes edits to their items, never to rows, and makes each lot one step to undo. */
export class CellWriter<Item> {
  readonly #host: CellWriterHost<Item>;

  constructor(host: CellWriterHost<Item>) {
    this.#host = host;
  }

  toggle(row: number, column: Column<Item>): void {
    const { owner, tree, notices } = this.#host;
    const place = row >= 0 && row < tree.count ? tree.placeOf(row) : null;
    const held = place && tree.heldAt(place);
    const before = held && column.canEdit(held.item) ? column.valueOf(held.item, row) : null;
    if (!held || before === null || before === undefined) return;
    const value = before === 'mixed' || !before;
    try {
      column.validate(value, held.item);
      this.write(
        [{ ...held, controller: tree.controllerOf(place.branch), column, value }],
        'praline.edit',
      );
      announceText(owner, value ? 'praline.checked' : 'praline.unchecked', {
        name: column.name,
      });
    } catch (error) {
      notices.say(messageOf(error));
    }
  }

  /** Writes all of them or, throwing what one was refused with, none. */
  write(wanted: readonly Write<Item>[], name: string): void {
    const history = this.#host.undoManager();
    const writes = withCurrentItems(wanted);
    const earlier = writes.map((write) => ({
      ...write,
      value: write.column.valueOf(write.item, -1),
    }));
    const isChange = (_: unknown, at: number): boolean =>
      !isSameValue(writes[at].value, earlier[at].value);
    const [forward, backward] = [writes.filter(isChange), earlier.filter(isChange)];
    if (forward.length === 0) return;
    const replay = (old: Write<Item>[], fallback: Write<Item>[]) => (): void => {
      const current = this.#withShownItems(withCurrentItems(old));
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
    const { report, updates, didEdit } = this.#host;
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
      for (const [controller, items] of itemsByController(writes))
        controller?.[ITEMS_DID_CHANGE]([...items]);
    } catch (error) {
      report(error);
    }
    updates.cellsDidChange();
    didEdit(writes.map(({ item, column, value }) => ({ item, column: column.id, value })));
  }

  /** Without a controller, only the table's `key` can say what has replaced an item. */
  #withShownItems(writes: readonly Write<Item>[]): readonly Write<Item>[] {
    const { owner, tree, band } = this.#host;
    const { key } = owner;
    const items = key ? [...(itemsByController(writes).get(null) ?? [])] : [];
    if (items.length === 0) return writes;
    const places = tree.find(items, band.shownRows.start);
    const shown = new Map(items.map((item, at) => [item, places[at] && tree.heldAt(places[at])]));
    return writes.map((write) => ({ ...write, ...shown.get(write.item) }));
  }

  /** Selects a cell whose edit has been undone, if it is there. */
  #show({ item, column }: Write<Item>): void {
    const { isEditing, tree, band, columnSet, cellCursor } = this.#host;
    const row = isEditing() ? -1 : tree.rowOf(item, band.shownRows.start);
    const index = columnSet.indexOf(column.id);
    if (row >= 0 && index >= 0) cellCursor.goTo(row, index);
  }
}

function itemsByController<Item>(
  writes: readonly Write<Item>[],
): Map<Sorter<Item> | null, Set<Item>> {
  const groups = new Map<Sorter<Item> | null, Set<Item>>();
  for (const { controller, item } of writes)
    groups.set(controller, (groups.get(controller) ?? new Set<Item>()).add(item));
  return groups;
}

/** A controller's objects may have been replaced by others with the same keys, even while the old ones still show. */
function withCurrentItems<Item>(writes: readonly Write<Item>[]): readonly Write<Item>[] {
  const newer = new Map<Item, Item>();
  for (const [controller, group] of itemsByController(writes)) {
    const items = [...group];
    controller?.[CURRENT_VERSIONS_OF](items).forEach(
      (item, at) => item !== items[at] && newer.set(items[at], item),
    );
  }
  return writes.map((write) => ({ ...write, item: newer.get(write.item) ?? write.item }));
}
