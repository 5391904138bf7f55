export { IndexSet, type IndexRange } from '../../core/index-set.js';
export {
  PagedRows,
  type PageResult,
  type PagedRowsOptions,
  type PageRequest,
} from '../../model/collections/paged-rows.js';
export { CollectionView, type CollectionViewOptions } from './collection-view.js';
export type { ColumnChanges, TableDelegate } from './column-view-options.js';
export type { ColumnState } from './columns/column-set.js';
export type { ColumnSort } from './columns/column-sorting.js';
export type { TableState } from './columns/saved-state.js';
export type { TableColumn } from './columns/table-column.js';
export type { CellEdit } from './editing/cell-writer.js';
export type { ItemsDelegate } from './items-view.js';
export { OutlineView, type OutlineViewOptions } from './outline-view.js';
export type { OutlineSource } from './rows/outline-shapes.js';
export type { CollectionSection, RowSource, TableRows, TableSection } from './rows/row-source.js';
export type { RecycledCell } from './shared/cell-pool.js';
export type { DropPlace, ItemDropTarget } from './shared/item-drags.js';
export { TableView, type TableViewOptions } from './table-view.js';
