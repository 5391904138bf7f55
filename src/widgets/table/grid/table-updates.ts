import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { RowTree } from '../rows/row-tree.js';
import type { CellViews } from './cell-views.js';
import type { RowMotion } from './row-motion.js';
import type { RowViewport } from './row-viewport.js';
import type { TableBody } from './table-body.js';

export interface TableUpdatesHost<Item> {
  /** Its `invalidateLayout` also makes every cell of the body stale. */
  readonly owner: Pick<View, 'invalidateLayout' | 'invalidateSemantics'>;
  readonly tree: Pick<RowTree<Item>, 'shape'>;
  readonly columnSet: Pick<ColumnSet<Item>, 'indexOf'>;
  readonly viewport: Pick<RowViewport<Item>, 'keepScrollPosition' | 'hasOwnHeights'>;
  readonly motion: Pick<RowMotion<Item>, 'notePlaces' | 'stop'>;
  readonly cellViews: Pick<CellViews<Item>, 'invalidate' | 'reload' | 'holdFocused'>;
  readonly body: Pick<TableBody<Item>, 'cache' | 'reviseRow'>;
  /** Has the rows laid out again, without making their cells stale. */
  invalidatePlaces(): void;
  redrawTitles(): void;
  isEditing(): boolean;
}

/** Turns each kind of change to a table into what must be read, laid out and drawn again. */
export class TableUpdates<Item> {
  readonly #host: TableUpdatesHost<Item>;

  constructor(host: TableUpdatesHost<Item>) {
    this.#host = host;
  }

  /** The rows are still numbered as they were. */
  rowsWillChange(isReload: boolean): void {
    const { viewport, cellViews, motion } = this.#host;
    viewport.keepScrollPosition();
    cellViews.holdFocused();
    if (isReload) motion.stop();
    else motion.notePlaces();
  }

  rowsDidChange(): void {
    const { owner, viewport } = this.#host;
    owner.invalidateLayout();
    viewport.keepScrollPosition();
  }

  /** The rows may now have other items, or the same items with other values. */
  itemsDidReload(): void {
    this.#host.cellViews.invalidate();
  }

  /** Observed properties have changed. Cells follow what they have read by themselves. */
  itemsWereWritten(): void {
    const { viewport, tree, isEditing, invalidatePlaces } = this.#host;
    const { hasOwnHeights } = viewport;
    if (hasOwnHeights) viewport.keepScrollPosition();
    if (hasOwnHeights || isEditing() || tree.shape.expansion) invalidatePlaces();
  }

  /** What any cell shows may have changed, and with it the heights of rows. */
  cellsDidChange(): void {
    const { owner, viewport, cellViews } = this.#host;
    viewport.keepScrollPosition();
    cellViews.invalidate();
    owner.invalidateLayout();
  }

  /** Only one cell has changed, or without a column's id one row. */
  cellDidChange(row: number, id: string | undefined): void {
    const { body, cellViews, columnSet } = this.#host;
    body.cache.invalidate(row, id === undefined ? id : columnSet.indexOf(id));
    cellViews.reload(row, id);
    body.reviseRow(row);
  }

  /** Columns have come, gone, moved or been resized. */
  columnsDidChange(): void {
    const { owner, motion, viewport, redrawTitles } = this.#host;
    motion.stop();
    viewport.keepScrollPosition();
    redrawTitles();
    owner.invalidateLayout();
  }

  titlesDidChange(): void {
    this.#host.redrawTitles();
  }

  sortDidChange(): void {
    this.#host.redrawTitles();
    this.#host.owner.invalidateSemantics();
  }

  headerFocusDidChange(): void {
    this.#host.owner.invalidateLayout();
    this.#host.redrawTitles();
  }

  editDidEnd(): void {
    this.#host.owner.invalidateLayout();
  }
}
