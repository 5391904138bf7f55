import { clamp, fromLeading, insetRect, rectContains, type Point } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { ColumnView } from '../column-view.js';
import {
  BODY,
  BODY_RECT,
  CELL_CURSOR,
  COLUMN_SET,
  EDITOR,
  EXPANSION,
  INPUT,
  KEYS,
  READER,
  SELECTION,
  SPANS,
  STATUS,
  TREE,
  VIEWPORT,
  WRITER,
} from '../internal-keys.js';
import type { Place } from '../rows/branch.js';
import type { DropSpot } from '../shared/item-drags.js';
import { CELL_PADDING } from '../shared/shared-look.js';
import { INDENT, indentOf, partsOf } from './cell-painter.js';

/** What the pointer does among a table's rows. */
export class TablePointer<Item> {
  readonly #table: ColumnView<Item>;
  #isSelecting = false;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  /** The point is in the body's coordinates. -1 past the last row. */
  rowAt(point: Point): number {
    const { [VIEWPORT]: viewport, [TREE]: tree, [BODY_RECT]: bodyRect } = this.#table;
    const sticky = viewport.stickyHeader(bodyRect);
    if (!rectContains(bodyRect, point)) return -1;
    const row =
      sticky && rectContains(sticky.rect, point) ? sticky.row : viewport.geometry.slotAt(point.y);
    return row < tree.count ? row : -1;
  }

  /** The control that a cell draws at a point of the body, if any. */
  controlAt(point: Point, row: number = this.rowAt(point)): 'twisty' | 'checkbox' | null {
    const {
      [SPANS]: spans,
      [VIEWPORT]: viewport,
      [READER]: reader,
      [COLUMN_SET]: columnSet,
      direction,
    } = this.#table;
    const index = spans.indexAt(point.x);
    if (row < 0 || index >= columnSet.shown.length) return null;
    const content = reader.read(row, [index], () => {});
    const [cell] = content.cells;
    const parts =
      cell && partsOf(cell, content, spans.cellRect(index, viewport.stripOf(row)), direction);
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
    const table = this.#table;
    const {
      [SELECTION]: selection,
      [EDITOR]: editor,
      [COLUMN_SET]: columnSet,
      [TREE]: tree,
    } = table;
    const point = event.locationIn(table[BODY]);
    if (!table.isEnabled || !rectContains(table[BODY_RECT], point) || !editor.finish()) return;
    this.#isSelecting = false;
    const index = table[SPANS].indexAt(point.x);
    const { row, control } = this.#targetAt(point);
    table[STATUS].say(null);
    table[KEYS].leaveHeader();
    if (row < 0) return table[INPUT].press(row, event);
    if (control === 'twisty') return table[EXPANSION].toggle(tree.placeOf(row), event.altKey);

    const column = columnSet.shown.at(index);
    const wasCurrent = row === selection.cursor;
    const gesture = table[INPUT].gestureOf(event);
    const active = Math.min(index, columnSet.shown.length - 1);
    // Whatever hears of the selection may move the row.
    const mark = tree.mark(row, true);
    table[CELL_CURSOR].set(active, gesture === 'extend' ? null : active, () =>
      table[INPUT].press(row, event),
    );
    const rowNow = tree.recover(mark);
    tree.release(mark);
    this.#isSelecting =
      rowNow === row &&
      row === this.rowAt(point) &&
      gesture !== 'toggle' &&
      !control &&
      !table[BODY].dragSource;
    if (control && column) return table[WRITER].toggle(rowNow, column);
    if (rowNow >= 0 && wasCurrent && event.clickCount === 2 && gesture === 'replace')
      table[KEYS].activate(rowNow, column);
  }

  drag(event: PralineMouseEvent): void {
    const table = this.#table;
    const {
      [INPUT]: input,
      [VIEWPORT]: viewport,
      [SELECTION]: selection,
      [COLUMN_SET]: columnSet,
      [BODY_RECT]: bodyRect,
    } = table;
    if (!this.#isSelecting || table[EDITOR].isEditing) return;
    const point = event.locationIn(table[BODY]);
    const slot = viewport.geometry.slotAt(
      clamp(point.y, bodyRect.y, bodyRect.y + bodyRect.height - 1),
    );
    const row = input.stopNear(slot, slot < selection.cursor ? 1 : -1);
    const index = table[SPANS].indexAt(clamp(point.x, bodyRect.x, bodyRect.x + bodyRect.width - 1));
    table[CELL_CURSOR].set(Math.min(index, columnSet.shown.length - 1), null, () => {
      if (row >= 0 && row !== selection.cursor) input.select('extend', row);
    });
  }

  release(event: PralineMouseEvent): void {
    this.#isSelecting = false;
    this.#table[INPUT].release(event);
  }

  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    const {
      [TREE]: tree,
      [VIEWPORT]: viewport,
      [BODY_RECT]: bodyRect,
      direction,
      [READER]: reader,
    } = this.#table;
    const { count, root, shape } = tree;
    const row = clamp(viewport.geometry.slotAt(point.y), 0, count);
    const strip = viewport.stripOf(row);
    const share = row < count ? (point.y - strip.y) / strip.height : 0;
    if (share > 0.25 && share < 0.75) {
      const place = tree.placeOf(row);
      const held = tree.isGroup(place) ? null : tree.heldAt(place);
      if (held && (allowsDropOn || shape.expansion?.isExpandable(held.item)))
        return { ...place, isOn: true, indicator: strip };
    }

    const startsWithGroup = root.openAt(0)?.isGroup ?? false;
    const gap = Math.max(row + Number(share > 0.5), Number(startsWithGroup));
    const fromEdge = this.#table[SPANS].distanceAt(point.x) - CELL_PADDING;
    const place =
      gap === 0
        ? { branch: root, index: 0 }
        : this.#placeAfter(gap - 1, Math.floor(fromEdge / INDENT) - 1);
    if (shape.titleOf && place.branch === root) return null;
    const x = 2 + indentOf(reader.depthOf(place));
    const y = Math.max(
      bodyRect.y,
      Math.min(viewport.geometry.topOf(gap) - 1, bodyRect.y + bodyRect.height - 2),
    );
    const indicator = fromLeading(
      { x, y, width: Math.max(0, bodyRect.width - x - 2), height: 2 },
      bodyRect,
      direction,
    );
    return { ...place, isOn: false, indicator };
  }

  /** What the user saw at a point, though the edit that the press has ended may have moved it. */
  #targetAt(point: Point): { row: number; control: 'twisty' | 'checkbox' | null } {
    const { [VIEWPORT]: viewport, [EDITOR]: editor } = this.#table;
    const { geometry } = viewport;
    const under = this.rowAt(point);
    const shown = under < 0 ? geometry.slotAt(point.y) : under;
    const row = editor.seen.rowNowOf(shown);
    const y = point.y + geometry.topOf(row) - geometry.topOf(shown);
    return { row, control: this.controlAt({ ...point, y }, row) };
  }

  /** Below the last child of an item, how far in the pointer is says which level is meant. */
  #placeAfter(row: number, wantedDepth: number): Place<Item> {
    const { [TREE]: tree, [READER]: reader } = this.#table;
    const above = tree.placeOf(row);
    const open = above.branch.openAt(above.index);
    let { branch, index } = open
      ? { branch: open, index: 0 }
      : { ...above, index: above.index + 1 };
    while (
      index === branch.count &&
      branch.parent &&
      !branch.isGroup &&
      wantedDepth < (reader.depthOf({ branch, index }) ?? 0)
    )
      [branch, index] = [branch.parent, branch.index + 1];
    return { branch, index };
  }
}
