import type { ColumnView } from '../column-view.js';
import { fittingWidth } from '../grid/cell-painter.js';
import { titleWidth } from '../grid/header-painter.js';
import { CELL_VIEWS, COLUMN_SET, READER, TREE, VIEWPORT } from '../internal-keys.js';
import type { Column } from './column.js';

/** A column is fitted to the rows that show, and to this many spread over the rest. */
const SAMPLED_ROWS = 500;

/** Fitting leaves room for the other columns. */
const WIDEST_FIT = 640;

/** Returns what gives the width that fits a column. The more columns are to be fitted, the fewer rows it samples. */
export function fitter<Item>(
  table: ColumnView<Item>,
  columnCount: number,
): (column: Column<Item>) => number {
  const { count } = table[TREE];
  const { start, end } = table[VIEWPORT].shownRows;
  const sampled = Math.min(count, Math.ceil(SAMPLED_ROWS / Math.ceil(columnCount / 20)));
  const rows = new Set([
    ...Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index),
    ...Array.from(
      { length: sampled },
      (_, index) => Math.ceil(((index + 1) * count) / sampled) - 1,
    ),
  ]);
  return (column) => {
    const index = table[COLUMN_SET].indexOf(column.id);
    let width = titleWidth(table, column);
    for (const row of index < 0 ? [] : rows) {
      const content = table[READER].read(row, [index], () => {});
      width = Math.max(
        width,
        fittingWidth(table, content),
        table[CELL_VIEWS].naturalWidth(row, column),
      );
    }
    return Math.min(WIDEST_FIT, Math.ceil(width));
  };
}
