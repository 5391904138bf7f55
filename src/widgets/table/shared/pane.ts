import { ZERO_RECT, type Point, type Rect } from '../../../core/geometry.js';
import { NODE } from '../../../view/internal-keys.js';
import { slideClip } from '../../../view/tree/clip-moves.js';
import { replaceChildren } from '../../../view/tree/hierarchy.js';
import { View } from '../../../view/tree/view.js';

/** Clips its subviews to a part of its superview, whose coordinates it shares. The pointer goes through it. */
export class Pane extends View {
  constructor() {
    super({ frame: ZERO_RECT, clipsToBounds: true });
  }

  cover(rect: Rect): void {
    slideClip(this, rect);
  }

  /** Only views that come or go are redrawn, so those that stay must not overlap. */
  setViews(views: readonly View[]): void {
    const { children } = this[NODE];
    const nodes = views.map((view) => view[NODE]);
    if (nodes.length !== children.length || nodes.some((node, at) => node !== children[at]))
      replaceChildren(this[NODE], nodes, false);
  }

  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    return hit === this ? null : hit;
  }
}
