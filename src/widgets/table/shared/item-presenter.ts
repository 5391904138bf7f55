import type { Point, Rect } from '../../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../../input/actions.js';
import type { View } from '../../../view/tree/view.js';
import type { DropSpot } from './item-drags.js';
import type { SelectionMode } from './item-input.js';

/** All that the shared parts know of how the items are shown: as the rows of a table, or in a collection. */
export interface ItemPresenter<Item> {
  /** The view that is scrolled. Its `invalidateDisplay` reads the visible items again, and redraws those that differ. */
  readonly body: View;
  readonly selectionMode: SelectionMode;
  /** Some text that changes when the selected columns do. */
  readonly columnsFingerprint: string;

  /** For typing to select and for dragging. */
  titleOf(row: number): string;
  /** The number by which the program knows a row. */
  publicIndexOf(row: number): number;
  rowOfPublicIndex(index: number): number;
  /** The point is in the coordinates of the table or collection. -1 for none. */
  rowAt(point: Point): number;
  /** In the coordinates of the table or collection. */
  rectOfRow(row: number): Rect;
  /** The row that a drag from a point of the body would take, or -1. */
  draggableRowAt(point: Point): number;
  /** The point is in the body's coordinates. */
  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null;
  revealCursor(): void;
  handlerFor(name: ActionName): ActionHandler | undefined;

  rowsWillChange(isReload: boolean): void;
  rowsDidChange(): void;
  itemsWereWritten(): void;
  selectionDidChange(lead: number): void;
}
