import { describe } from '../../../core/errors.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import { SavedState } from '../../shared/saved-state.js';
import type { TableUpdates } from '../grid/table-updates.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ColumnSet, ColumnState } from './column-set.js';
import type { ColumnSorting, ColumnSort } from './column-sorting.js';
import { Column } from './column.js';
import { aTableState, columnIdsIn, isStorableKey, type TableState } from './saved-state.js';
import type { TableColumn } from './table-column.js';

export interface ColumnToolsHost<Item> {
  readonly owner: View & { readonly columns: readonly TableColumn<Item>[] };
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly sorting: Pick<ColumnSorting<Item>, 'order'>;
  readonly updates: Pick<
    TableUpdates<Item>,
    'columnsDidChange' | 'titlesDidChange' | 'sortDidChange'
  >;
  didChangeColumns(): void;
  didSort(order: readonly ColumnSort[]): void;
  /** The saved state has changed. */
  didSave(): void;
  /** Returns what gives the width that fits each of some columns. */
  fitter(columnCount: number): (column: Column<Item>) => number;
}

/** What the user does to a table's columns, and the saved state that comes of it. */
export class ColumnTools<Item> {
  readonly #host: ColumnToolsHost<Item>;
  readonly #state: SavedState<TableState>;

  constructor(host: ColumnToolsHost<Item>) {
    this.#host = host;
    this.#state = new SavedState(host.owner, 1, aTableState);
  }

  get saved(): TableState | null {
    return this.#state.value;
  }

  restore(value: unknown): void {
    const { columnSet, tree, didChangeColumns } = this.#host;
    const before = this.saved;
    if (!this.#state.take(value)) return;
    const state = this.saved;
    const unknown =
      state && columnSet.all.length > 0
        ? [...columnIdsIn(state)].filter((id) => !columnSet.get(id))
        : [];
    if (unknown.length > 0)
      this.#state.warn(
        `names columns that are not there: ${unknown.slice(0, 5).map(describe).join(', ')}`,
      );
    columnSet.order = state?.order ?? null;
    columnSet.overrides = new Map(state?.columns?.map((column) => [column.id, column]));
    this.#rearrange();
    if (state?.sort ?? before?.sort) this.#applySort(state?.sort ?? []);
    const { expansion } = tree.shape;
    if (expansion && (state?.expanded ?? before?.expanded))
      expansion.keys = new Set(state?.expanded);
    tree.expansionDidChange();
    didChangeColumns();
  }

  /** Takes on the table's `columns`. A saved order that was waiting for one of them now holds. */
  adoptColumns(): void {
    const { owner, columnSet, updates } = this.#host;
    const { columns } = owner;
    const sort = this.saved?.sort ?? [];
    const awaited = sort.filter(({ column }) => !columnSet.get(column));
    const fills = columns.length === 1 && columns[0].width === undefined;
    columnSet.columns = columns.map(
      (spec) => new Column(fills ? { flex: 1, ...spec } : spec, owner),
    );
    updates.columnsDidChange();
    if (awaited.some(({ column }) => columnSet.get(column))) this.#applySort(sort);
  }

  /** Has `adopt` give the table other rows, and sorts any new controller among them as the user last did. */
  keepSort(adopt: () => void): void {
    const { tree, sorting, updates } = this.#host;
    const [known, before] = [new Set(tree.shape.sorters), sorting.order];
    adopt();
    updates.titlesDidChange();
    const sort = this.saved?.sort;
    if (sort && tree.shape.sorters.some((sorter) => !known.has(sorter)))
      this.#applySort(sort, before);
  }

  /** While a drag goes on, `isFinal` is false and nothing is saved. */
  update(column: Column<Item>, changes: Partial<ColumnState>, isFinal = true): void {
    this.#host.columnSet.override(column, changes);
    this.#rearrange();
    if (isFinal) this.#saveColumns();
  }

  updateEach(
    columns: readonly Column<Item>[],
    changesOf: (column: Column<Item>) => Partial<ColumnState>,
  ): void {
    for (const column of columns) this.#host.columnSet.override(column, changesOf(column));
    this.#rearrange();
    this.#saveColumns();
  }

  move(column: Column<Item>, index: number): void {
    this.#host.columnSet.move(column, index);
    this.#rearrange();
    this.#saveColumns();
  }

  /** Gives the columns back the order and sizes that the program gave them. */
  reset(): void {
    Object.assign(this.#host.columnSet, { order: null, overrides: new Map() });
    this.#rearrange();
    this.#saveColumns();
  }

  fit(columns: readonly Column<Item>[]): void {
    const widthOf = this.#host.fitter(columns.length);
    this.updateEach(columns, (column) => ({ width: widthOf(column) }));
  }

  sort(order: readonly ColumnSort[]): void {
    const { sorting } = this.#host;
    const before = sorting.order;
    sorting.order = order;
    // Saved before it is told, since a listener may give the table other rows.
    this.#save({ sort: sorting.order });
    this.#sortDidChange(before);
  }

  /** Screen readers do not tell of a change of a header's `sortOrder`. */
  sortForUser(order: readonly ColumnSort[]): void {
    const { owner, sorting, columnSet } = this.#host;
    this.sort(order);
    const chief = sorting.order.at(0);
    if (!chief) return announceText(owner, 'praline.notSorted');
    const name = columnSet.get(chief.column)?.name ?? '';
    announceText(owner, chief.ascending ? 'praline.sortedAscending' : 'praline.sortedDescending', {
      name,
    });
  }

  expansionDidChange(): void {
    const expanded = [...(this.#host.tree.shape.expansion?.keys ?? [])].filter(isStorableKey);
    if (expanded.length > 0 || this.saved?.expanded) this.#save({ expanded });
  }

  #applySort(order: readonly ColumnSort[], before = this.#host.sorting.order): void {
    this.#host.sorting.order = order;
    this.#sortDidChange(before);
  }

  #sortDidChange(before: readonly ColumnSort[]): void {
    const { sorting, updates, didSort } = this.#host;
    const { order } = sorting;
    updates.sortDidChange();
    if (JSON.stringify(order) !== JSON.stringify(before)) didSort(order);
  }

  #rearrange(): void {
    const { columnSet, updates } = this.#host;
    columnSet.arrange();
    updates.columnsDidChange();
  }

  #saveColumns(): void {
    const { columnSet, didChangeColumns } = this.#host;
    const { order, overrides } = columnSet;
    this.#save({
      order: order ?? undefined,
      columns: overrides.size > 0 ? [...overrides.values()] : undefined,
    });
    didChangeColumns();
  }

  #save(changes: Partial<TableState>): void {
    if (this.#state.take({ ...this.saved, ...changes, version: 1 })) this.#host.didSave();
  }
}
