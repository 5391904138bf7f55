import { ZERO_RECT } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { PlacedLine } from '../../text/flow/placed-line.js';
import { View } from '../../view/view.js';
import { drawLines, type Caret, type TextLook } from './text-painter.js';

/** The ranges of a look that bear on one line, in that line's own offsets. */
function marksOn({ start, end }: PlacedLine, { bands, composition }: TextLook): string {
  let marks = '';
  for (const band of composition ? [...bands, { ...composition, color: '' }] : bands)
    if (band.start <= end && band.end > start)
      marks += `${Math.max(band.start, start) - start} ${Math.min(band.end, end + 1) - start} ${band.color};`;
  return marks;
}

/** One line of a text view, in the coordinates of the surface. It redraws only if it looks different. */
export class LineView extends View {
  #line: PlacedLine | null = null;
  #look: TextLook | null = null;
  #marks = '';
  #caret: Caret | null = null;
  #width = 0;

  constructor() {
    super({ frame: ZERO_RECT, ignoresMouse: true, isAccessibilityHidden: true });
  }

  show(line: PlacedLine, look: TextLook, width: number): void {
    const before = this.#line;
    const marks = marksOn(line, look);
    const caret = look.caret?.y === line.top ? look.caret : null;
    const isInPlace =
      before?.top === line.top && before.height === line.height && width === this.#width;
    const isSame =
      isInPlace &&
      before.box === line.box &&
      marks === this.#marks &&
      look.color === this.#look?.color &&
      caret?.x === this.#caret?.x &&
      caret?.color === this.#caret?.color;
    this.#line = line;
    this.#look = look;
    this.#marks = marks;
    this.#caret = caret;
    this.#width = width;
    if (!isInPlace) this.bounds = this.frame = { x: 0, y: line.top, width, height: line.height };
    if (!isSame) this.invalidateDisplay();
  }

  override draw(context: DrawingContext): void {
    if (this.#line && this.#look) drawLines(context, [this.#line], this.#look);
  }
}
