import { ZERO_RECT, type Rect, type TextRange } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { LineBox } from '../../../text/flow/paragraph-layout.js';
import type { PlacedLine } from '../../../text/flow/placed-line.js';
import type { Font } from '../../../text/font.js';
import { View } from '../../../view/tree/view.js';
import type { TextLook } from '../control/text-painter.js';
import { LineView } from './line-view.js';

export interface SurfaceStyle {
  /** How the lines that show are to look. */
  lookFor(shown: TextRange): TextLook;
  /** Empty while there is text. */
  placeholder(): string;
  font(): Font;
}

interface SurfaceGeometry {
  lines(): readonly PlacedLine[];
  textRect(): Rect;
}

/**
 * The document of a text view. Each line that shows is a subview, so that typing redraws just its
 * own. After `invalidateLayout`, the lines find out for themselves which of them look different.
 */
export class TextSurface extends View {
  readonly #style: SurfaceStyle;
  readonly #geometry: SurfaceGeometry;
  /** What the subviews show, in their order. */
  #boxes: readonly LineBox[] = [];
  #views: readonly LineView[] = [];
  #placeholder = '';

  constructor(style: SurfaceStyle, geometry: SurfaceGeometry) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#style = style;
    this.#geometry = geometry;
  }

  override layoutSubviews(): void {
    const lines = this.#geometry.lines();
    const look = this.#style.lookFor({ start: lines[0]?.start ?? 0, end: lines.at(-1)?.end ?? 0 });
    const placeholder = this.#style.placeholder();
    const { width } = this.bounds;
    this.#assignViews(lines);
    lines.forEach((line, index) => this.#views[index].show(line, look, width));
    if (placeholder || this.#placeholder) this.invalidateDisplay();
    this.#placeholder = placeholder;
  }

  override draw(context: DrawingContext): void {
    if (!this.#placeholder) return;
    context.drawText(this.#placeholder, this.#geometry.textRect(), {
      font: this.#style.font(),
      color: 'placeholderText',
      maxLines: Infinity,
    });
  }

  /** A line that still shows keeps its view, and with that its recording. */
  #assignViews(lines: readonly PlacedLine[]): void {
    const [before, views] = [this.#boxes, this.#views];
    const boxes = (this.#boxes = lines.map(({ box }) => box));
    // Typing mostly replaces lines where they stand.
    const staysPut = (box: LineBox, index: number): boolean =>
      box === before[index] || !before.includes(box);
    if (boxes.length === before.length && boxes.every(staysPut)) return;
    const spare = views.filter((_, index) => !boxes.includes(before[index]));
    // Setting the subviews would redraw them all.
    for (const view of spare) view.removeFromSuperview();
    this.#views = boxes.map((box) => views[before.indexOf(box)] ?? spare.shift() ?? new LineView());
    for (const [index, view] of this.#views.entries())
      if (!view.superview) this.insertSubview(view, index);
  }
}
