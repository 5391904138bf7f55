import { insetRect, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Font } from '../../../text/font.js';

export const CELL_PADDING = 8;
export const GROUP_HEIGHT = 26;
export const TITLE_FONT: Font = Object.freeze({ size: 12, weight: 600 });

/** The header of a section. It is opaque, since rows pass under it. */
export function drawGroupHeader(
  context: DrawingContext,
  rect: Rect,
  title: string,
  padding = CELL_PADDING,
): void {
  const { hairline } = context;
  context.fillRect(rect, 'windowBackground');
  context.fillRect({ ...rect, y: rect.y - hairline, height: hairline }, 'separator');
  context.fillRect({ ...rect, y: rect.y + rect.height - hairline, height: hairline }, 'separator');
  context.drawText(title, insetRect(rect, padding, 0), {
    font: TITLE_FONT,
    verticalAlignment: 'center',
  });
}

/** Marks the row that a menu is for, or that the keys are on while it is not selected. */
export function drawRing(context: DrawingContext, rect: Rect, radius = 4): void {
  context.strokeRect(rect, 'focusRing', { width: 2, radius });
}
