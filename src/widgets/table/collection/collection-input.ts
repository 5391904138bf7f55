import {
  clamp,
  distance,
  fromLeading,
  rectContains,
  rectFromEdges,
  type Size,
  type Point,
} from '../../../core/geometry.js';
import { NO_INDICES, type IndexSet } from '../../../core/index-set.js';
import type { ActionHandlers } from '../../../input/actions.js';
import { slopOf } from '../../../input/click-counter.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { Control } from '../../controls/control.js';
import type { RowSelection, Gesture } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemDrags, DropSpot } from '../shared/item-drags.js';
import type { ItemInput } from '../shared/item-input.js';
import type { Notices } from '../shared/notices.js';
import type { CollectionBody } from './collection-body.js';
import type { CollectionGeometry } from './collection-geometry.js';

/** A press that may become a rubber band. */
interface RubberBand {
  readonly start: Point;
  /** What was selected before, as far as it stays. */
  readonly base: IndexSet;
  readonly isToggling: boolean;
  isOpen: boolean;
}

export interface CollectionInputHost<Item> {
  readonly owner: Control & {
    readonly arrangement: 'grid' | 'list';
    readonly itemSize: Size;
    readonly gap: number;
    readonly allowsReordering: boolean;
  };
  readonly tree: RowTree<Item>;
  readonly geometry: CollectionGeometry<Item>;
  readonly selection: Pick<RowSelection<Item>, 'cursor' | 'rows' | 'set'>;
  readonly input: ItemInput<Item>;
  readonly drags: Pick<ItemDrags<Item>, 'canDrag'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
  readonly body: CollectionBody<Item>;
}

/** What the pointer and the keys do in a collection. Points are in the body's coordinates. */
export class CollectionInput<Item> {
  readonly #host: CollectionInputHost<Item>;
  #rubberBand: RubberBand | null = null;

  constructor(host: CollectionInputHost<Item>) {
    this.#host = host;
  }

  /** -1 between items, and on a header. */
  rowAt(point: Point): number {
    const { itemLayout, visibleRect } = this.#host.geometry;
    const block = itemLayout.blockAt(point.y);
    if (!block || !rectContains(visibleRect, point)) return -1;
    if (block.hasHeader && rectContains(itemLayout.headerRect(block, visibleRect.y), point))
      return -1;
    const slot = itemLayout.slotAt(block, point);
    return slot < block.count && rectContains(itemLayout.slotRect(block, slot), point)
      ? block.firstRow + slot
      : -1;
  }

  press(event: PralineMouseEvent): void {
    const { owner, selection, input, body, geometry, drags, notices } = this.#host;
    const point = event.locationIn(body);
    if (!owner.isEnabled || !rectContains(geometry.visibleRect, point)) return;
    const row = this.rowAt(point);
    const gesture = input.gestureOf(event);
    const wasCurrent = row === selection.cursor;
    const base = gesture === 'replace' ? NO_INDICES : selection.rows;
    const mayRubberBand = input.selectsMany && (row < 0 || !drags.canDrag);
    this.#rubberBand = mayRubberBand
      ? { start: point, base, isToggling: gesture === 'toggle', isOpen: false }
      : null;
    notices.say(null);
    input.press(row, event);
    if (row >= 0 && wasCurrent && event.clickCount === 2 && gesture === 'replace')
      owner.sendAction();
  }

  drag(event: PralineMouseEvent): void {
    const { body, selection, geometry } = this.#host;
    const { itemLayout } = geometry;
    const rubberBand = this.#rubberBand;
    const point = event.locationIn(body);
    if (
      !rubberBand ||
      !(rubberBand.isOpen ||= distance(point, rubberBand.start) > slopOf(event.pointerType))
    )
      return;
    const { start, base, isToggling } = rubberBand;
    const rect = rectFromEdges(
      Math.min(start.x, point.x),
      Math.min(start.y, point.y),
      Math.max(start.x, point.x),
      Math.max(start.y, point.y),
    );
    const touched = itemLayout.rowsIn(rect);
    const rows = isToggling
      ? base.union(touched).subtract(base.intersect(touched))
      : base.union(touched);
    body.rubberBand = rect;
    if (!rows.equals(selection.rows)) selection.set(rows);
  }

  release(event: PralineMouseEvent): void {
    const { body, input } = this.#host;
    this.#rubberBand = body.rubberBand = null;
    input.release(event);
  }

  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    const { owner, geometry } = this.#host;
    const { itemLayout } = geometry;
    const { direction, arrangement, gap } = owner;
    const block = itemLayout.blockAt(point.y);
    if (!block) return null;
    const { branch, count } = block;
    const slot = itemLayout.slotAt(block, point);
    const nearest = clamp(slot, 0, count - 1);
    const rect = itemLayout.slotRect(block, nearest);
    const across = (point.x - rect.x) / rect.width;
    const isList = arrangement === 'list';
    const along = isList
      ? (point.y - rect.y) / rect.height
      : direction === 'rtl'
        ? 1 - across
        : across;
    if (allowsDropOn && slot < count && along > 0.25 && along < 0.75)
      return { branch, index: slot, isOn: true, indicator: rect };
    const isAfter = count > 0 && (slot >= count || along > 0.5);
    const edge = (length: number): number => (isAfter ? length + gap / 2 : -gap / 2) - 1;
    const indicator =
      isList || count === 0
        ? { ...rect, y: rect.y + edge(rect.height), height: 2 }
        : fromLeading({ ...rect, x: edge(rect.width), width: 2 }, rect, direction);
    return { branch, index: nearest + Number(isAfter), isOn: false, indicator };
  }

  actions(): ActionHandlers {
    const { owner, input, selection, tree, geometry } = this.#host;
    const { itemLayout } = geometry;
    const { itemSize, gap } = owner;
    const { cursor } = selection;
    if (itemLayout.itemCount === 0) return {};
    const right = owner.direction === 'rtl' ? -1 : 1;
    const page = Math.max(1, Math.floor(geometry.visibleRect.height / (itemSize.height + gap)));
    const below = (lines: number): number =>
      cursor < 0 ? input.rowFromCursor(Math.sign(lines)) : itemLayout.rowBelow(cursor, lines);
    const go = (row: number, gesture: Gesture) => (): void => input.goTo(row, gesture);
    const targets = {
      Left: input.rowFromCursor(-right),
      Right: input.rowFromCursor(right),
      Up: below(-1),
      Down: below(1),
      ToLineStart: 0,
      ToLineEnd: tree.count,
      ToDocumentStart: 0,
      ToDocumentEnd: tree.count,
    };
    const moves = Object.entries(targets).flatMap(([name, row]) => [
      [`move${name}`, go(row, 'replace')],
      [`select${name}`, go(row, 'extend')],
    ]);
    const shift = (step: number): (() => void) | undefined =>
      owner.allowsReordering ? () => input.shift(step) : undefined;
    return {
      ...(Object.fromEntries(moves) as ActionHandlers),
      pageUp: go(below(-page), 'replace'),
      pageDown: go(below(page), 'replace'),
      selectPageUp: go(below(-page), 'extend'),
      selectPageDown: go(below(page), 'extend'),
      moveWordLeft: go(targets.Left, 'point'),
      moveWordRight: go(targets.Right, 'point'),
      moveParagraphUp: go(targets.Up, 'point'),
      moveParagraphDown: go(targets.Down, 'point'),
      selectWordLeft: shift(-right),
      selectWordRight: shift(right),
      selectParagraphUp: shift(-itemLayout.perLine),
      selectParagraphDown: shift(itemLayout.perLine),
      insertNewline: cursor >= 0 && owner.action ? () => owner.sendAction() : undefined,
    };
  }
}
