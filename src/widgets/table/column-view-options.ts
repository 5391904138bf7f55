import { aBoolean, aCount, aLength, arrayOf, aString, shapeOf } from '../../core/checks.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { ColumnView } from './column-view.js';
import type { ColumnState } from './columns/column-set.js';
import type { ColumnSort } from './columns/column-sorting.js';
import type { TableColumn } from './columns/table-column.js';
import type { CellEdit } from './editing/cell-writer.js';
import type { ItemsDelegate, ItemsViewNotifications, ItemsViewOptions } from './items-view.js';

export interface TableNotifications<Item> extends ItemsViewNotifications<Item> {
  /** Carries the new `selectedRow`, however the selected rows or columns changed. */
  selectionChange: number;
  /** Carries the new `sortOrder`. */
  sortChange: readonly ColumnSort[];
  /** Columns have been resized, moved, hidden or frozen. */
  columnChange: undefined;
  /** The user has changed these cells, or undone that. */
  edit: readonly CellEdit<Item>[];
}

export interface TableDelegate<Item> extends ItemsDelegate<Item> {
  /** Gives rows their own heights. `rowHeight` then stands for those that have not shown yet. */
  heightOfRow?(item: Item, row: number): number;
}

export type ColumnViewOptions<Self extends ColumnView<Item>, Item> = ItemsViewOptions<Self, Item> &
  LiveOptionsOf<
    Self,
    | 'rowHeight'
    | 'showsHeader'
    | 'showsStripes'
    | 'showsGridLines'
    | 'selectionMode'
    | 'allowsColumnChanges'
    | 'animatesChanges'
    | 'selectedRow'
    | 'selectedColumns'
    | 'sortOrder'
    | 'savedState'
  > & {
    readonly columns?: readonly TableColumn<Item>[];
    readonly selectedRows?: Iterable<number>;
    readonly delegate?: TableDelegate<Item> | null;
  };

/** `index` is the place among the columns that show. */
export type ColumnChanges = Partial<Omit<ColumnState, 'id'>> & { readonly index?: number };

export const someChanges = shapeOf<ColumnChanges>({
  width: aLength,
  isHidden: aBoolean,
  isFrozen: aBoolean,
  index: aCount,
});

/** One cell, or without a `column` all the cells of a row. */
export interface CellAddress {
  /** From 0. Section headers count as rows. */
  readonly row: number;
  /** The id of a column. */
  readonly column?: string;
}

export const someCells = arrayOf(shapeOf<CellAddress>({ row: aCount, column: aString }, ['row']));
