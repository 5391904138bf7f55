export type { TableColumn } from './column-set.js';
export type { RowSource, TableRows } from './row-source.js';
export { TableView, type TableViewOptions } from './table-view.js';
