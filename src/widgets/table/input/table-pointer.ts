import { clamp, insetRect, rectContains, type Point } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { Control } from '../../controls/control.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { CellEditor } from '../editing/cell-editor.js';
import type { CellWriter } from '../editing/cell-writer.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import { partsOf } from '../grid/cell-painter.js';
import type { RowBand } from '../grid/row-band.js';
import type { RowReader } from '../grid/row-reader.js';
import type { HeaderFocus } from '../header/header-focus.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemDrags } from '../shared/item-drags.js';
import type { ItemInput } from '../shared/item-input.js';
import type { Notices } from '../shared/notices.js';
import type { RowExpansion } from './row-expansion.js';
import type { TableKeys } from './table-keys.js';

export interface TablePointerHost<Item> {
  readonly owner: Pick<Control, 'isEnabled' | 'direction'>;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: CellCursor<Item>;
  readonly reader: Pick<RowReader<Item>, 'read'>;
  readonly expansion: Pick<RowExpansion<Item>, 'toggle'>;
  readonly editor: Pick<CellEditor<Item>, 'finish' | 'isEditing' | 'seen'>;
  readonly writer: Pick<CellWriter<Item>, 'toggle'>;
  readonly keys: Pick<TableKeys<Item>, 'activate'>;
  readonly input: Pick<ItemInput<Item>, 'press' | 'gestureOf' | 'stopNear' | 'select' | 'release'>;
  readonly drags: Pick<ItemDrags<Item>, 'canDrag'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
  readonly headerFocus: Pick<HeaderFocus, 'leave'>;
}

/** What the pointer does among a table's rows. */
export class TablePointer<Item> {
  readonly #host: TablePointerHost<Item>;
  #isSelecting = false;

  constructor(host: TablePointerHost<Item>) {
    this.#host = host;
  }

  /** The point is in the body's coordinates. -1 past the last row. */
  rowAt(point: Point): number {
    const { band, tree } = this.#host;
    const { visibleRect } = band;
    const sticky = band.stickyHeader(visibleRect);
    if (!rectContains(visibleRect, point)) return -1;
    const row =
      sticky && rectContains(sticky.rect, point) ? sticky.row : band.geometry.slotAt(point.y);
    return row < tree.count ? row : -1;
  }

  /** The control that a cell draws at a point of the body, if any. */
  controlAt(point: Point, row: number = this.rowAt(point)): 'twisty' | 'checkbox' | null {
    const { owner, band, reader, columnSet } = this.#host;
    const { spans } = band;
    const { direction } = owner;
    const index = spans.indexAt(point.x);
    if (row < 0 || index >= columnSet.shown.length) return null;
    const content = reader.read(row, [index], () => {});
    const [cell] = content.cells;
    const parts =
      cell && partsOf(cell, content, spans.cellRect(index, band.stripOf(row)), direction);
    if (
      parts?.twisty &&
      content.isExpanded !== undefined &&
      rectContains(insetRect(parts.twisty, -3, 0), point)
    )
      return 'twisty';
    return parts?.mark && cell.isEditable && rectContains(insetRect(parts.mark, -4), point)
      ? 'checkbox'
      : null;
  }

  press(event: PralineMouseEvent): void {
    const {
      owner,
      editor,
      columnSet,
      tree,
      band,
      notices,
      headerFocus,
      input,
      expansion,
      cellCursor,
      drags,
      writer,
      keys,
    } = this.#host;
    const point = event.locationIn(band.view);
    if (!owner.isEnabled || !rectContains(band.visibleRect, point) || !editor.finish()) return;
    this.#isSelecting = false;
    const index = band.spans.indexAt(point.x);
    const { row, control } = this.#targetAt(point);
    notices.say(null);
    headerFocus.leave();
    if (row < 0) return input.press(row, event);
    if (control === 'twisty') return expansion.toggle(tree.placeOf(row), event.altKey);

    const column = columnSet.shown.at(index);
    const wasCurrent = row === cellCursor.row;
    const gesture = input.gestureOf(event);
    const active = Math.min(index, columnSet.shown.length - 1);
    // Whatever hears of the selection may move the row.
    const mark = tree.mark(row, true);
    cellCursor.set(active, gesture === 'extend' ? null : active, () => input.press(row, event));
    const rowNow = tree.recover(mark);
    tree.release(mark);
    this.#isSelecting =
      rowNow === row &&
      row === this.rowAt(point) &&
      gesture !== 'toggle' &&
      !control &&
      !drags.canDrag;
    if (control && column) return writer.toggle(rowNow, column);
    if (rowNow >= 0 && wasCurrent && event.clickCount === 2 && gesture === 'replace')
      keys.activate(rowNow, column);
  }

  drag(event: PralineMouseEvent): void {
    const { input, band, columnSet, editor, cellCursor } = this.#host;
    const { visibleRect } = band;
    if (!this.#isSelecting || editor.isEditing) return;
    const point = event.locationIn(band.view);
    const slot = band.geometry.slotAt(
      clamp(point.y, visibleRect.y, visibleRect.y + visibleRect.height - 1),
    );
    const row = input.stopNear(slot, slot < cellCursor.row ? 1 : -1);
    const index = band.spans.indexAt(
      clamp(point.x, visibleRect.x, visibleRect.x + visibleRect.width - 1),
    );
    cellCursor.set(Math.min(index, columnSet.shown.length - 1), null, () => {
      if (row >= 0 && row !== cellCursor.row) input.select('extend', row);
    });
  }

  release(event: PralineMouseEvent): void {
    this.#isSelecting = false;
    this.#host.input.release(event);
  }

  /** A press by assistive technology. That has no double click, so a press on what is chosen already stands for one. */
  pressCell(row: number, index: number): void {
    const { owner, editor, cellCursor, headerFocus, keys } = this.#host;
    if (!owner.isEnabled || !editor.finish()) return;
    const { rows } = cellCursor.selected;
    const isChosen =
      cellCursor.row === row && cellCursor.index === index && rows.has(row) && rows.count === 1;
    headerFocus.leave();
    if (isChosen) keys.activate(row, cellCursor.isByCell ? cellCursor.column : undefined);
    else cellCursor.goTo(row, index);
  }

  /** What the user saw at a point, though the edit that the press has ended may have moved it. */
  #targetAt(point: Point): { row: number; control: 'twisty' | 'checkbox' | null } {
    const { band, editor } = this.#host;
    const { geometry } = band;
    const under = this.rowAt(point);
    const shown = under < 0 ? geometry.slotAt(point.y) : under;
    const row = editor.seen.rowNowOf(shown);
    const y = point.y + geometry.topOf(row) - geometry.topOf(shown);
    return { row, control: this.controlAt({ ...point, y }, row) };
  }
}
