import type { View } from '../../../view/tree/view.js';
import { fittingWidth } from '../grid/cell-painter.js';
import type { CellViews } from '../grid/cell-views.js';
import type { RowBand } from '../grid/row-band.js';
import type { RowReader } from '../grid/row-reader.js';
import { titleWidth } from '../header/header-painter.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ColumnSet } from './column-set.js';
import type { ColumnSorting } from './column-sorting.js';
import type { Column } from './column.js';

/** A column is fitted to the rows that show, and to this many spread over the rest. */
const SAMPLED_ROWS = 500;

/** Fitting leaves room for the other columns. */
const WIDEST_FIT = 640;

export interface ColumnFittingHost<Item> {
  readonly owner: View;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly sorting: Pick<ColumnSorting<Item>, 'canSortBy'>;
  readonly reader: Pick<RowReader<Item>, 'read'>;
  readonly cellViews: Pick<CellViews<Item>, 'naturalWidth'>;
}

/** Returns what gives the width that fits a column. The more columns are to be fitted, the fewer rows it samples. */
export function fitter<Item>(
  host: ColumnFittingHost<Item>,
  columnCount: number,
): (column: Column<Item>) => number {
  const { owner, tree, band, columnSet, sorting, reader, cellViews } = host;
  const { count } = tree;
  const { start, end } = band.shownRows;
  const sampled = Math.min(count, Math.ceil(SAMPLED_ROWS / Math.ceil(columnCount / 20)));
  const rows = new Set([
    ...Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index),
    ...Array.from(
      { length: sampled },
      (_, index) => Math.ceil(((index + 1) * count) / sampled) - 1,
    ),
  ]);
  return (column) => {
    const index = columnSet.indexOf(column.id);
    let width = titleWidth(owner, column, sorting.canSortBy(column));
    for (const row of index < 0 ? [] : rows) {
      const content = reader.read(row, [index], () => {});
      width = Math.max(width, fittingWidth(owner, content), cellViews.naturalWidth(row, column));
    }
    return Math.min(WIDEST_FIT, Math.ceil(width));
  };
}
