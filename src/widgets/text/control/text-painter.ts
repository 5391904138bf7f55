import type { Color } from '../../../core/color-tokens.js';
import type { Rect, TextRange } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { PlacedLine } from '../../../text/flow/placed-line.js';
import type { Attachment } from '../../../text/rich/attributes.js';

/** A range with a colour behind it. */
export interface Band extends TextRange {
  readonly color: Color;
}

export interface Caret extends Rect {
  readonly color: Color;
}

export interface TextLook {
  readonly color: Color;
  /** Shows all of the text in `color`. */
  readonly isMuted: boolean;
  /** Back to front. */
  readonly bands: readonly Band[];
  readonly composition: TextRange | null;
  readonly caret: Caret | null;
  drawAttachment?(attachment: Attachment, rect: Rect, range: TextRange): void;
}

/** What a selected line feed takes up. */
const FEED_WIDTH = 4;

function drawBackground(context: DrawingContext, line: PlacedLine, bands: readonly Band[]): void {
  for (const fragment of line.box.fragments) {
    const { highlight } = fragment.attributes;
    if (highlight && !fragment.isHanging) context.fillRect(line.rectOf(fragment), highlight);
  }
  for (const band of bands) {
    for (const rect of line.rectsOf(band)) context.fillRect(rect, band.color);
    if (line.next > line.end && band.start <= line.end && band.end > line.end)
      context.fillRect(line.feedRect(FEED_WIDTH), band.color);
  }
}

function drawText(context: DrawingContext, line: PlacedLine, look: TextLook): void {
  const { baseline } = line;
  const rule = ({ x, width }: Rect, y: number, height: number, color: Color): void =>
    context.fillRect({ x, y: baseline + Math.round(y), width, height }, color);
  for (const fragment of line.box.fragments) {
    if (fragment.isHanging) continue;
    const { attributes, text, font } = fragment;
    const { attachment, link } = attributes;
    const rect = line.rectOf(fragment);
    const own = attributes.color ?? (link === undefined ? look.color : 'linkText');
    const color = look.isMuted ? look.color : own;
    const thickness = Math.max(1, Math.round(font.size / 14));
    if (attachment) look.drawAttachment?.(attachment, rect, line.rangeOf(fragment));
    if (text) context.drawShapedText(text, { x: rect.x, y: baseline }, color);
    if (attributes.isUnderlined ?? link !== undefined) rule(rect, font.size / 10, thickness, color);
    if (attributes.isStruckThrough) rule(rect, -font.size / 3, thickness, color);
  }
  for (const rect of look.composition ? line.rectsOf(look.composition) : [])
    rule(rect, 2, context.hairline, look.color);
  const { caret } = look;
  if (caret?.y === line.top)
    context.strokeLine(caret, { x: caret.x, y: caret.y + caret.height }, caret.color);
}

export function drawLines(
  context: DrawingContext,
  lines: readonly PlacedLine[],
  look: TextLook,
): void {
  for (const line of lines) drawBackground(context, line, look.bands);
  for (const line of lines) drawText(context, line, look);
}
