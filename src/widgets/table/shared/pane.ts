import { ZERO_RECT, type Point, type Rect } from '../../../core/geometry.js';
import { View } from '../../../view/view.js';

/** Clips its subviews to a part of its superview, whose coordinates it shares. The pointer goes through it. */
export class Pane extends View {
  constructor() {
    super({ frame: ZERO_RECT, clipsToBounds: true });
  }

  cover(rect: Rect): void {
    this.frame = rect;
    this.bounds = rect;
  }

  /** Setting the same subviews again would redraw them. */
  hold(views: readonly View[]): void {
    const { subviews } = this;
    if (views.length !== subviews.length || views.some((view, at) => view !== subviews[at]))
      this.subviews = views;
  }

  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    return hit === this ? null : hit;
  }
}
