import { ArrowDown, ArrowUp } from 'lucide';
import { fromLeading, insetRect, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Font } from '../../../text/font.js';
import { alignmentShare } from '../../../text/text-layout.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSort } from '../columns/column-sorting.js';
import type { Column } from '../columns/column.js';
import { CELL_PADDING, TITLE_FONT } from '../shared/shared-look.js';

const ARROW_SIZE = 12;
const ARROW_GAP = 4;
const RANK_WIDTH = 7;
const RANK_FONT: Font = Object.freeze({ size: 10, weight: 600 });

/** The width that a column needs for its title, with room for a sort arrow if it can have one. */
export function titleWidth<Item>(owner: View, column: Column<Item>, canSort: boolean): number {
  const arrow = canSort ? ARROW_GAP + ARROW_SIZE : 0;
  return owner.measureText(column.title, { font: TITLE_FONT }).width + 2 * CELL_PADDING + arrow;
}

/** A title, and on the side away from it the column's part in the sorting. */
export function drawTitle<Item>(
  context: DrawingContext,
  column: Column<Item>,
  rect: Rect,
  order: readonly ColumnSort[],
  isEnabled: boolean,
): void {
  const rank = order.findIndex((key) => key.column === column.id);
  const { alignment } = column;
  const inner = insetRect(rect, CELL_PADDING, 0);
  const side =
    alignmentShare(alignment, context.direction) === 1
      ? 'rtl'
      : alignment === 'center'
        ? context.direction
        : 'ltr';
  const slice = (x: number, width: number): Rect =>
    fromLeading({ ...inner, x, width: Math.max(0, width) }, inner, side);
  const rankWidth = order.length > 1 ? RANK_WIDTH : 0;
  const free = inner.width - (rank < 0 ? 0 : ARROW_SIZE + rankWidth);
  const color = !isEnabled ? 'disabledText' : rank < 0 ? 'secondaryText' : 'text';
  const style = { color, verticalAlignment: 'center' } as const;
  context.drawText(column.title, slice(0, rank < 0 ? free : free - ARROW_GAP), {
    ...style,
    font: TITLE_FONT,
    alignment,
  });
  if (rank < 0) return;
  context.drawIcon(order[rank].ascending ? ArrowUp : ArrowDown, slice(free, ARROW_SIZE), color);
  if (rankWidth > 0) {
    const options = { ...style, font: RANK_FONT, alignment: 'center', truncation: 'none' } as const;
    context.drawText(String(rank + 1), slice(free + ARROW_SIZE, rankWidth), options);
  }
}
