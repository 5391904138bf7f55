import { insetRect, moveRect, unionRects, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { areaOfChange } from '../../../text/flow/line-change.js';
import type { PlacedLine } from '../../../text/flow/placed-line.js';
import { View } from '../../../view/tree/view.js';
import { drawLines, type Caret, type TextLook } from '../control/text-painter.js';

interface Picture {
  readonly line: PlacedLine;
  readonly look: TextLook;
  readonly width: number;
  readonly marks: string;
  readonly caret: Caret | null;
}

/** The ranges of a look that bear on one line, in that line's own offsets. */
function marksOn({ start, end }: PlacedLine, { bands, composition }: TextLook): string {
  let marks = '';
  if (bands.length === 0 && !composition) return marks;
  for (const band of composition ? [...bands, { ...composition, color: '' }] : bands)
    if (band.start <= end && band.end > start)
      marks += `${Math.max(band.start, start) - start} ${Math.min(band.end, end + 1) - start} ${band.color};`;
  return marks;
}

/** What differs between two pictures of a line that has the same place and no other marks. */
function differenceOf(before: Picture, { line, caret }: Picture): Rect | null {
  const ink = before.line.box === line.box ? null : areaOfChange(before.line.box, line.box);
  let area = ink && moveRect(ink, { x: line.origin, y: line.baseline });
  if (before.caret?.x === caret?.x && before.caret?.color === caret?.color) return area;
  if (before.caret) area = unionRects(area, insetRect(before.caret, -1, 0));
  return caret ? unionRects(area, insetRect(caret, -1, 0)) : area;
}

/** One line of a text view, in the coordinates of the surface. It repaints only what looks different. */
export class LineView extends View {
  #picture: Picture | null = null;

  constructor() {
    super({ frame: ZERO_RECT, ignoresMouse: true, isAccessibilityHidden: true });
  }

  show(line: PlacedLine, look: TextLook, width: number): void {
    const before = this.#picture;
    const marks = marksOn(line, look);
    const caret = look.caret?.y === line.top ? look.caret : null;
    const isStill = before?.line.box === line.box && before.line.top === line.top;
    const isBare = !marks && !caret && !before?.marks && !before?.caret;
    // A box keeps its origin, and a bare line is drawn the same whatever its offsets are.
    if (isStill && isBare && before.width === width && before.look.color === look.color) return;
    const after = (this.#picture = { line, look, width, marks, caret });
    const isInPlace =
      before?.width === width &&
      before.line.origin === line.origin &&
      before.line.top === line.top &&
      before.line.baseline === line.baseline &&
      before.line.box.descent === line.box.descent &&
      before.line.height === line.height;
    if (!isInPlace) this.bounds = this.frame = { x: 0, y: line.top, width, height: line.height };
    if (!isInPlace || before.marks !== marks || before.look.color !== look.color)
      return this.invalidateDisplay();
    if (before.line.box !== line.box && marks) return this.invalidateDisplay();
    const area = differenceOf(before, after);
    if (area) this.invalidateDisplay(area);
  }

  override draw(context: DrawingContext): void {
    if (this.#picture) drawLines(context, [this.#picture.line], this.#picture.look);
  }
}
