import { ZERO_RECT } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { LineBox } from '../../text/flow/paragraph-layout.js';
import type { PlacedLine } from '../../text/flow/placed-line.js';
import { View } from '../../view/view.js';
import { LineView } from './line-view.js';
import type { TextScrollView } from './text-scroll-view.js';
import type { TextView } from './text-view.js';

/** The document of a text view. Each line that shows is a subview, so that typing redraws just its own. */
export class TextSurface extends View {
  readonly #owner: TextView;
  readonly #scrollView: TextScrollView;
  /** What the subviews show, in their order. */
  #boxes: readonly LineBox[] = [];
  #views: readonly LineView[] = [];
  #placeholder = '';
  #isLayingOut = false;

  constructor(owner: TextView, scrollView: TextScrollView) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#owner = owner;
    this.#scrollView = scrollView;
  }

  /** The lines find out for themselves which of them look different. */
  override invalidateDisplay(): void {
    if (!this.#isLayingOut) this.invalidateLayout();
  }

  override layoutSubviews(): void {
    // Asking for the lines may settle the layout, which must not ask for this to run again.
    this.#isLayingOut = true;
    try {
      const lines = this.#scrollView.textLayout.visibleLines;
      const look = this.#owner.lookFor({
        start: lines[0]?.start ?? 0,
        end: lines.at(-1)?.end ?? 0,
      });
      const placeholder = this.#owner.visiblePlaceholder;
      const { width } = this.bounds;
      this.#assignViews(lines);
      lines.forEach((line, index) => this.#views[index].show(line, look, width));
      if (placeholder || this.#placeholder) super.invalidateDisplay();
      this.#placeholder = placeholder;
    } finally {
      this.#isLayingOut = false;
    }
  }

  override draw(context: DrawingContext): void {
    if (!this.#placeholder) return;
    context.drawText(this.#placeholder, this.#scrollView.textRect, {
      font: this.#owner.font,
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
