import type { Point, Rect } from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import type { View } from '../../view/tree/view.js';
import { PINNED_WIDTH } from '../containers/internal-keys.js';
import { HEADER_HEIGHT } from './header/table-header.js';
import type { ItemParts } from './item-parts.js';
import type { DropSpot } from './shared/item-drags.js';
import type { SelectionMode } from './shared/item-input.js';
import type { ItemPresenter } from './shared/item-presenter.js';
import type { TableParts } from './table-parts.js';

export interface TablePresenterHost<Item> {
  /** A subclass may override these methods, so the presenter goes through them. */
  readonly owner: View & {
    readonly selectionMode: SelectionMode;
    readonly showsHeader: boolean;
    rowAt(point: Point): number;
    rectOfRow(row: number): Rect;
    scrollRowToVisible(row: number): void;
  };
  readonly shared: Pick<ItemParts<Item>, 'scrollView' | 'notices' | 'viewportRect'>;
  readonly parts: TableParts<Item>;
  didSelect(lead: number): void;
  didChangeRows(): void;
}

/** Shows items as the rows of a table: it lays the parts out in order, and passes the shared parts' calls on to them. */
export class TablePresenter<Item> implements ItemPresenter<Item> {
  readonly body: View;
  readonly #host: TablePresenterHost<Item>;
  readonly #parts: TableParts<Item>;

  constructor(host: TablePresenterHost<Item>) {
    this.#host = host;
    this.#parts = host.parts;
    this.body = host.parts.body;
  }

  get selectionMode(): SelectionMode {
    return this.#host.owner.selectionMode;
  }

  get columnsFingerprint(): string {
    return this.#parts.cellCursor.fingerprint;
  }

  /** Shares the room out between the header and the rows. */
  divideRoom(): void {
    const { owner, shared } = this.#host;
    const { contentRect: room, showsHeader, isFlipped } = owner;
    const { header } = this.#parts;
    const height = showsHeader ? Math.min(HEADER_HEIGHT, room.height) : 0;
    header.isHidden = !showsHeader;
    header.frame = { ...room, y: isFlipped ? room.y : room.y + room.height - height, height };
    shared.scrollView.frame = {
      ...room,
      y: room.y + (isFlipped ? height : 0),
      height: room.height - height,
    };
  }

  /** Call after `divideRoom`. Each step builds on those before it. */
  layOut(): void {
    const { owner, shared } = this.#host;
    const { scrollView, notices, viewportRect } = shared;
    const { columnSet, viewport, body, motion, cellViews, editor, header } = this.#parts;
    if (columnSet.fit(scrollView.viewport.width)) viewport.keepScrollPosition();
    scrollView[PINNED_WIDTH] = columnSet.frozenWidth;
    viewport.layOut();
    body.followViewport();
    motion.start();
    cellViews.layOut();
    editor.layOut();
    const lack = columnSet.shown.length > 0 ? null : toolkitText(owner, 'praline.noColumns');
    notices.layOut(viewportRect(), viewport.shownRows, lack, editor.frame);
    header.followBody();
  }

  titleOf(row: number): string {
    return this.#parts.reader.titleOf(row);
  }

  publicIndexOf(row: number): number {
    return row;
  }

  rowOfPublicIndex(index: number): number {
    return index;
  }

  rowAt(point: Point): number {
    return this.#host.owner.rowAt(point);
  }

  rectOfRow(row: number): Rect {
    return this.#host.owner.rectOfRow(row);
  }

  draggableRowAt(point: Point): number {
    const { editor, pointer } = this.#parts;
    return editor.isEditing || pointer.controlAt(point) ? -1 : pointer.rowAt(point);
  }

  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    return this.#parts.dropSpots.at(point, allowsDropOn);
  }

  revealCursor(): void {
    const { cellCursor, viewport } = this.#parts;
    const { row } = cellCursor;
    if (row >= 0) this.#host.owner.scrollRowToVisible(row);
    if (cellCursor.isByCell) viewport.revealColumn(cellCursor.index);
  }

  handlerFor(name: ActionName): ActionHandler | undefined {
    return this.#parts.keys.handlerFor(name);
  }

  rowsWillChange(isReload: boolean): void {
    this.#parts.updates.rowsWillChange(isReload);
  }

  rowsDidChange(): void {
    this.#parts.updates.rowsDidChange();
    this.#host.didChangeRows();
  }

  itemsWereWritten(): void {
    this.#parts.updates.itemsWereWritten();
  }

  selectionDidChange(lead: number): void {
    this.#host.didSelect(lead);
  }
}
