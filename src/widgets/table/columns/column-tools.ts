import { describe } from '../../../core/errors.js';
import { NOTIFY } from '../../../core/internal-keys.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import { SavedState } from '../../shared/saved-state.js';
import type { ColumnView } from '../column-view.js';
import {
  COLUMN_SET,
  HEADER,
  MOTION,
  SAVED_STATE_DID_CHANGE,
  SORTING,
  TREE,
  VIEWPORT,
} from '../internal-keys.js';
import { fitter } from './column-fitting.js';
import type { ColumnState } from './column-set.js';
import type { ColumnSort } from './column-sorting.js';
import { Column } from './column.js';
import { aTableState, columnIdsIn, isStorableKey, type TableState } from './saved-state.js';

/** What the user does to a table's columns, and the saved state that comes of it. */
export class ColumnTools<Item> {
  readonly #table: ColumnView<Item>;
  readonly #state: SavedState<TableState>;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
    this.#state = new SavedState(table, 1, aTableState);
  }

  get saved(): TableState | null {
    return this.#state.value;
  }

  restore(value: unknown): void {
    const table = this.#table;
    const { [COLUMN_SET]: columnSet, [TREE]: tree } = table;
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
    table[NOTIFY]('columnChange', undefined);
  }

  /** Takes on the table's `columns`. A saved order that was waiting for one of them now holds. */
  adoptColumns(): void {
    const table = this.#table;
    const { [COLUMN_SET]: columnSet, columns } = table;
    const sort = this.saved?.sort ?? [];
    const awaited = sort.filter(({ column }) => !columnSet.get(column));
    const fills = columns.length === 1 && columns[0].width === undefined;
    columnSet.columns = columns.map(
      (spec) => new Column(fills ? { flex: 1, ...spec } : spec, table),
    );
    this.#columnsDidMove();
    table.invalidateDisplay();
    if (awaited.some(({ column }) => columnSet.get(column))) this.#applySort(sort);
  }

  /** Has `adopt` give the table other rows, and sorts any new controller among them as the user last did. */
  keepSort(adopt: () => void): void {
    const { [TREE]: tree, [SORTING]: sorting, [HEADER]: header } = this.#table;
    const [known, before] = [new Set(tree.shape.sorters), sorting.order];
    adopt();
    header.redrawTitles();
    const sort = this.saved?.sort;
    if (sort && tree.shape.sorters.some((sorter) => !known.has(sorter)))
      this.#applySort(sort, before);
  }

  /** While a drag goes on, `isFinal` is false and nothing is saved. */
  update(column: Column<Item>, changes: Partial<ColumnState>, isFinal = true): void {
    this.#table[COLUMN_SET].override(column, changes);
    this.#rearrange();
    if (isFinal) this.#saveColumns();
  }

  updateEach(
    columns: readonly Column<Item>[],
    changesOf: (column: Column<Item>) => Partial<ColumnState>,
  ): void {
    for (const column of columns) this.#table[COLUMN_SET].override(column, changesOf(column));
    this.#rearrange();
    this.#saveColumns();
  }

  move(column: Column<Item>, index: number): void {
    this.#table[COLUMN_SET].move(column, index);
    this.#rearrange();
    this.#saveColumns();
  }

  /** Gives the columns back the order and sizes that the program gave them. */
  reset(): void {
    Object.assign(this.#table[COLUMN_SET], { order: null, overrides: new Map() });
    this.#rearrange();
    this.#saveColumns();
  }

  fit(columns: readonly Column<Item>[]): void {
    const widthOf = fitter(this.#table, columns.length);
    this.updateEach(columns, (column) => ({ width: widthOf(column) }));
  }

  sort(order: readonly ColumnSort[]): void {
    const { [SORTING]: sorting } = this.#table;
    const before = sorting.order;
    sorting.order = order;
    // Saved before it is told, since a listener may give the table other rows.
    this.#save({ sort: sorting.order });
    this.#sortDidChange(before);
  }

  /** Screen readers do not tell of a change of a header's `sortOrder`. */
  sortForUser(order: readonly ColumnSort[]): void {
    const table = this.#table;
    this.sort(order);
    const chief = table[SORTING].order.at(0);
    if (!chief) return announceText(table, 'praline.notSorted');
    const name = table[COLUMN_SET].get(chief.column)?.name ?? '';
    announceText(table, chief.ascending ? 'praline.sortedAscending' : 'praline.sortedDescending', {
      name,
    });
  }

  expansionDidChange(): void {
    const expanded = [...(this.#table[TREE].shape.expansion?.keys ?? [])].filter(isStorableKey);
    if (expanded.length > 0 || this.saved?.expanded) this.#save({ expanded });
  }

  #applySort(order: readonly ColumnSort[], before = this.#table[SORTING].order): void {
    this.#table[SORTING].order = order;
    this.#sortDidChange(before);
  }

  #sortDidChange(before: readonly ColumnSort[]): void {
    const table = this.#table;
    const { order } = table[SORTING];
    table[HEADER].redrawTitles();
    table.invalidateSemantics();
    if (JSON.stringify(order) !== JSON.stringify(before)) table[NOTIFY]('sortChange', order);
  }

  #rearrange(): void {
    this.#table[COLUMN_SET].arrange();
    this.#columnsDidMove();
  }

  #columnsDidMove(): void {
    const table = this.#table;
    table[MOTION].stop();
    table[VIEWPORT].hold();
    table[HEADER].redrawTitles();
    table.invalidateLayout();
  }

  #saveColumns(): void {
    const { order, overrides } = this.#table[COLUMN_SET];
    this.#save({
      order: order ?? undefined,
      columns: overrides.size > 0 ? [...overrides.values()] : undefined,
    });
    this.#table[NOTIFY]('columnChange', undefined);
  }

  #save(changes: Partial<TableState>): void {
    if (this.#state.take({ ...this.saved, ...changes, version: 1 }))
      this.#table[SAVED_STATE_DID_CHANGE]();
  }
}
