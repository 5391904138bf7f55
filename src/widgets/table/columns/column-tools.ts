import { describe } from '../../../core/errors.js';
import { SavedState } from '../../containers/saved-state.js';
import type { ColumnView } from '../column-view.js';
import { fittingWidth } from '../grid/cell-painter.js';
import { titleWidth } from '../grid/header-painter.js';
import type { ColumnState } from './column-set.js';
import type { ColumnSort } from './column-sorting.js';
import type { Column } from './column.js';
import { aTableState, columnIdsIn, isStorableKey, type TableSavedState } from './saved-state.js';

/** A column is fitted to the rows that show, and to this many spread over the rest. */
const SAMPLED_ROWS = 500;

/** Fitting leaves room for the other columns. */
const WIDEST_FIT = 640;

/** What the user does to a table's columns, and the saved state that comes of it. */
export class ColumnTools<Item> {
  readonly #table: ColumnView<Item>;
  readonly #state: SavedState<TableSavedState>;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
    this.#state = new SavedState(table, 1, aTableState);
  }

  get saved(): TableSavedState | null {
    return this.#state.value;
  }

  restore(value: unknown): void {
    const table = this.#table;
    const { columnSet, tree } = table;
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
    table.notify('columnChange', undefined);
  }

  /** Columns or rows may come after the state that is about them. */
  applySavedSort(): void {
    const sort = this.saved?.sort;
    if (sort && JSON.stringify(sort) !== JSON.stringify(this.#table.sorting.order))
      this.#applySort(sort);
  }

  /** While a drag goes on, `isFinal` is false and nothing is saved. */
  update(column: Column<Item>, changes: Partial<ColumnState>, isFinal = true): void {
    this.#table.columnSet.override(column, changes);
    this.#rearrange();
    if (isFinal) this.#saveColumns();
  }

  updateEach(
    columns: readonly Column<Item>[],
    changesOf: (column: Column<Item>) => Partial<ColumnState>,
  ): void {
    for (const column of columns) this.#table.columnSet.override(column, changesOf(column));
    this.#rearrange();
    this.#saveColumns();
  }

  move(column: Column<Item>, index: number): void {
    this.#table.columnSet.move(column, index);
    this.#rearrange();
    this.#saveColumns();
  }

  /** Gives the columns back the order and sizes that the program gave them. */
  reset(): void {
    Object.assign(this.#table.columnSet, { order: null, overrides: new Map() });
    this.#rearrange();
    this.#saveColumns();
  }

  fit(columns: readonly Column<Item>[]): void {
    const table = this.#table;
    const { count } = table.tree;
    const { start, end } = table.viewport.shownRows;
    const sampled = Math.min(count, Math.ceil(SAMPLED_ROWS / Math.ceil(columns.length / 20)));
    const rows = new Set([
      ...Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index),
      ...Array.from(
        { length: sampled },
        (_, index) => Math.ceil(((index + 1) * count) / sampled) - 1,
      ),
    ]);
    this.updateEach(columns, (column) => {
      const index = table.columnSet.shown.indexOf(column);
      let width = titleWidth(table, column);
      for (const row of index < 0 ? [] : rows) {
        const content = table.reader.read(row, [index], () => {});
        width = Math.max(
          width,
          fittingWidth(table, content),
          table.cellViews.naturalWidth(row, column),
        );
      }
      return { width: Math.min(WIDEST_FIT, Math.ceil(width)) };
    });
  }

  sort(order: readonly ColumnSort[]): void {
    this.#applySort(order);
    this.#save({ sort: this.#table.sorting.order });
  }

  expansionDidChange(): void {
    const expanded = [...(this.#table.tree.shape.expansion?.keys ?? [])].filter(isStorableKey);
    if (expanded.length > 0 || this.saved?.expanded) this.#save({ expanded });
  }

  #applySort(order: readonly ColumnSort[]): void {
    const table = this.#table;
    table.sorting.order = order;
    table.header.invalidateDisplay();
    table.invalidateSemantics();
    table.notify('sortChange', table.sorting.order);
  }

  #rearrange(): void {
    this.#table.columnSet.arrange();
    this.#table.columnsDidMove();
  }

  #saveColumns(): void {
    const { order, overrides } = this.#table.columnSet;
    this.#save({
      order: order ?? undefined,
      columns: overrides.size > 0 ? [...overrides.values()] : undefined,
    });
    this.#table.notify('columnChange', undefined);
  }

  #save(changes: Partial<TableSavedState>): void {
    if (this.#state.take({ ...this.saved, ...changes, version: 1 }))
      this.#table.savedStateDidChange();
  }
}
