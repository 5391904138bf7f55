export {
  CollectionView,
  type CollectionViewOptions,
  type CollectionViewNotifications,
} from './collection-view.js';
export type {
  CellAddress,
  ColumnChanges,
  TableDelegate,
  ColumnViewOptions,
  TableNotifications,
} from './column-view-options.js';
export type { ColumnView } from './column-view.js';
export type { ColumnState, SavedColumnState } from './columns/column-set.js';
export type { ColumnSort } from './columns/column-sorting.js';
export type { TableState } from './columns/saved-state.js';
export type { TableColumn, ColumnType } from './columns/table-column.js';
export type { CellEdit } from './editing/cell-writer.js';
export type {
  ItemsDelegate,
  ItemsView,
  ItemsViewNotifications,
  ItemsViewOptions,
} from './items-view.js';
export {
  OutlineView,
  type OutlineViewOptions,
  type ExpandOptions,
  type OutlineViewNotifications,
} from './outline-view.js';
export type { ChildRows } from './rows/child-list.js';
export type { OutlineSource } from './rows/outline-shapes.js';
export type { CollectionSection, RowSource, TableRows, TableSection } from './rows/row-source.js';
export type { RecycledCell } from './shared/cell-pool.js';
export type { DropPlace, ItemDropTarget } from './shared/item-drags.js';
export { TableView, type TableViewOptions } from './table-view.js';
