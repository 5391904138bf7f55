import { clamp, fromLeading, insetRect, rectContains, type Point } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { ColumnView } from '../column-view.js';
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
    const { viewport, tree, bodyRect } = this.#table;
    const sticky = viewport.stickyHeader(bodyRect);
    if (!rectContains(bodyRect, point)) return -1;
    const row =
      sticky && rectContains(sticky.rect, point) ? sticky.row : viewport.geometry.slotAt(point.y);
    return row < tree.count ? row : -1;
  }

  /** The control that a cell draws at a point of the body, if any. */
  controlAt(point: Point): 'twisty' | 'checkbox' | null {
    const { spans, viewport, reader, columnSet, direction } = this.#table;
    const [row, index] = [this.rowAt(point), spans.indexAt(point.x)];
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
    const { selection, editor, columnSet, tree } = table;
    const point = event.locationIn(table.body);
    if (!table.isEnabled || !rectContains(table.bodyRect, point) || !editor.finish()) return;
    table.layoutIfNeeded();
    table.status.say(null);
    table.keys.leaveHeader();
    const [row, index] = [this.rowAt(point), table.spans.indexAt(point.x)];
    const column = columnSet.shown.at(index);
    const control = this.controlAt(point);
    if (control === 'twisty') return table.expansion.toggle(tree.placeOf(row), event.altKey);

    const wasCurrent = row === selection.cursor;
    const gesture = table.input.gestureOf(event);
    if (row >= 0)
      table.moveCellCursor(Math.min(index, columnSet.shown.length - 1), gesture === 'extend');
    table.input.press(row, event);
    this.#isSelecting = row >= 0 && gesture !== 'toggle' && !control && !table.body.dragSource;
    if (control && column) return table.writer.toggle(row, column);
    if (row >= 0 && wasCurrent && event.clickCount === 2 && gesture === 'replace')
      table.activate(row, column);
  }

  drag(event: PralineMouseEvent): void {
    const table = this.#table;
    const { input, viewport, selection, columnSet, bodyRect } = table;
    if (!this.#isSelecting || table.editor.isEditing) return;
    const point = event.locationIn(table.body);
    const slot = viewport.geometry.slotAt(
      clamp(point.y, bodyRect.y, bodyRect.y + bodyRect.height - 1),
    );
    const row = input.stopNear(slot, slot < selection.cursor ? 1 : -1);
    const index = table.spans.indexAt(clamp(point.x, bodyRect.x, bodyRect.x + bodyRect.width - 1));
    table.moveCellCursor(Math.min(index, columnSet.shown.length - 1), true);
    if (row >= 0 && row !== selection.cursor) input.select('extend', row);
  }

  release(event: PralineMouseEvent): void {
    this.#isSelecting = false;
    this.#table.input.release(event);
  }

  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    const { tree, viewport, bodyRect, direction, reader } = this.#table;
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
    const fromEdge = this.#table.spans.distanceAt(point.x) - CELL_PADDING;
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

  /** Below the last child of an item, how far in the pointer is says which level is meant. */
  #placeAfter(row: number, wantedDepth: number): Place<Item> {
    const { tree, reader } = this.#table;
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
