import { insetRect, ZERO_RECT } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { LineBox } from '../../text/flow/paragraph-layout.js';
import type { PlacedLine } from '../../text/flow/placed-line.js';
import { View } from '../../view/view.js';
import { drawLines, type TextLook } from './text-painter.js';
import type { TextView } from './text-view.js';

/** The part of a look that bears on one line, in that line's own offsets. */
function fingerprint({ start, end, top }: PlacedLine, look: TextLook): string {
  const bands = look.composition ? [...look.bands, { ...look.composition, color: '' }] : look.bands;
  const marks = bands
    .filter((band) => band.start <= end && band.end > start)
    .map((band) => [
      Math.max(band.start, start) - start,
      Math.min(band.end, end + 1) - start,
      band.color,
    ]);
  const caret = look.caret?.y === top ? [look.caret.x, look.caret.color] : [];
  return [top, look.color, caret, ...marks].join(' ');
}

/** One line, in the coordinates of the surface. */
class LineView extends View {
  #shown: { readonly line: PlacedLine; readonly look: TextLook; readonly print: string } | null =
    null;

  constructor() {
    super({ frame: ZERO_RECT, ignoresMouse: true, isAccessibilityHidden: true });
  }

  show(line: PlacedLine, look: TextLook, width: number): void {
    const print = fingerprint(line, look);
    const isSame = this.#shown?.line.box === line.box && this.#shown.print === print;
    this.#shown = { line, look, print };
    if (isSame) return;
    this.bounds = this.frame = { x: 0, y: line.top, width, height: line.height };
    this.invalidateDisplay();
  }

  override draw(context: DrawingContext): void {
    if (this.#shown) drawLines(context, [this.#shown.line], this.#shown.look);
  }
}

/** The document of a text view. Each line that shows is a subview, so that typing redraws just its own. */
export class TextSurface extends View {
  readonly #owner: TextView;
  #views = new Map<LineBox, LineView>();
  #placeholder = '';

  constructor(owner: TextView) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#owner = owner;
  }

  /** The lines find out for themselves which of them look different. */
  override invalidateDisplay(): void {
    this.invalidateLayout();
  }

  override layoutSubviews(): void {
    const { lines, look, placeholder } = this.#owner.picture;
    const before = this.#views;
    const boxes = new Set(lines.map(({ box }) => box));
    const spare = [...before].flatMap(([box, view]) => (boxes.has(box) ? [] : view));
    this.#views = new Map();
    for (const line of lines) {
      const view = before.get(line.box) ?? spare.shift() ?? new LineView();
      view.show(line, look, this.bounds.width);
      this.#views.set(line.box, view);
    }
    const views = [...this.#views.values()];
    const { subviews } = this;
    if (views.length !== subviews.length || views.some((view, index) => view !== subviews[index]))
      this.subviews = views;
    if (placeholder || this.#placeholder) super.invalidateDisplay();
    this.#placeholder = placeholder;
  }

  override draw(context: DrawingContext): void {
    const { textInset, font } = this.#owner;
    const rect = insetRect(this.bounds, textInset.x, textInset.y);
    if (this.#placeholder)
      context.drawText(this.#placeholder, rect, {
        font,
        color: 'placeholderText',
        maxLines: Infinity,
      });
  }
}
