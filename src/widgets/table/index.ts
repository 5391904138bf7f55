// Tables, outlines and collections.
//
// The public views check arguments and hand the work to parts. No part knows a public view. Each
// declares what it needs as a `…Host` interface in its own file, where `owner` is the view, narrowed
// to the options that the part follows.
//
// `item-parts.ts` makes the parts that all three share: the rows and their selection (`rows/`), and
// dragging, notices and recycled views (`shared/`). They reach the items on screen only through an
// `ItemPresenter`, of which there are two. `CollectionPresenter` makes the parts in `collection/`.
// `TablePresenter` lays out those that `table-parts.ts` makes: `columns/`, the rows on screen
// (`grid/`), `header/`, `input/` and `editing/`.
//
// In a table, a change reaches the screen in one way. `TableUpdates` is told what has changed and
// marks what is stale. Layout places the rows, `RowCache` reads the stale cells again, and the body's
// kept parts redraw those that differ. A cell follows the observable values that it read by itself.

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
