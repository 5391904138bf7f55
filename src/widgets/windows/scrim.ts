import {
  rectContains,
  rectsEqual,
  subtractRect,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { View } from '../../view/tree/view.js';

/** Dims the window under a sheet, and keeps the pointer from it. A drag on it moves that window. */
export class Scrim extends View {
  #hole: Rect = ZERO_RECT;

  constructor() {
    super({ frame: ZERO_RECT, cursor: 'default' });
  }

  /** A part that is left clear and usable. */
  set hole(hole: Rect) {
    if (!rectsEqual(hole, this.#hole)) this.invalidateDisplay();
    this.#hole = hole;
  }

  override draw(context: DrawingContext): void {
    const { bounds, cornerRadius: radius } = this;
    for (const piece of subtractRect(bounds, this.#hole)) {
      context.withClip(piece, () => context.fillRect(bounds, 'scrim', { radius }));
    }
  }

  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    return hit === this && rectContains(this.#hole, point) ? null : hit;
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (this.hitTest(event.locationIn(this)) === this) this.superview?.window?.performDrag(event);
    else super.mouseDown(event);
  }
}
