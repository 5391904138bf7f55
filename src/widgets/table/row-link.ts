import { indexAfter } from '../../model/collections/list-change.js';
import { ObservableArray } from '../../model/collections/observable-array.js';
import { ArrayController } from '../../model/controllers/array-controller.js';
import type { App } from '../../view/app.js';

/** What the rows of a table can have it do. */
export interface RowFollower {
  selectedRow(): number;
  /** Reads the rows again, and shows a selection without passing it back to them. */
  reload(selectedRow: number): void;
  report(error: unknown): void;
}

/** The row that rows with a selection of their own have selected. */
export function ownSelection(rows: unknown): number | undefined {
  return rows instanceof ArrayController ? (rows.selectedRows.at(0) ?? -1) : undefined;
}

export function passSelection(rows: unknown, row: number): void {
  if (rows instanceof ArrayController) rows.selectedRows = row < 0 ? [] : [row];
}

/** Has a table follow rows that tell of their changes, until the returned function is called. */
export function followRows(rows: unknown, table: RowFollower, app: App): () => void {
  const reload = (): void => table.reload(ownSelection(rows) ?? table.selectedRow());
  const stops: (() => void)[] = [];
  if (rows instanceof ArrayController) {
    let isWaiting = false;
    const wait = (): void => {
      if (isWaiting || !rows.isArranging) return;
      isWaiting = true;
      const settled = rows.settled().catch((error: unknown) => table.report(error));
      app.waitFor(settled.finally(() => (isWaiting = false)));
    };
    stops.push(
      rows.on('change', reload),
      rows.on('selectionChange', reload),
      rows.on('progress', wait),
    );
    wait();
  } else if (rows instanceof ObservableArray) {
    stops.push(
      rows.on('change', (change) =>
        table.reload(table.selectedRow() < 0 ? -1 : indexAfter(table.selectedRow(), change)),
      ),
    );
  }
  if (stops.length > 0) reload();
  return () => stops.forEach((stop) => stop());
}
