import {
  intersectRects,
  isEmpty,
  moveRect,
  ORIGIN,
  subtractRect,
  type Point,
  type Rect,
} from '../core/geometry.js';
import { Region } from '../core/region.js';
import { mapRect } from '../core/transform.js';
import type { ViewNode } from './view-node.js';

/** All that a view clips has moved, by this much of the window. */
export interface Scroll {
  readonly node: ViewNode;
  readonly by: Point;
}

/** In window coordinates. Where there is a scroll, they are what is wrong once the old pixels have moved with it. */
export interface Damages {
  readonly rects: readonly Rect[];
  readonly scroll: Scroll | null;
}

/** Collects the parts of the window that the next frame must redraw. */
export class Damage {
  #region = new Region();
  #scroll: Scroll | null = null;
  #isTotal = false;
  /** Views whose old place is in the region already, and whose new place is added at the end. */
  readonly #altered = new Set<ViewNode>();

  get isEmpty(): boolean {
    return !this.#isTotal && this.#region.rects.length + this.#altered.size === 0;
  }

  addEverything(): void {
    this.#isTotal = true;
  }

  /** Call before a view changes, while it still lies where it was drawn. */
  addView(node: ViewNode): void {
    if (this.#covers(node)) return;
    this.#altered.add(node);
    this.#addOld(node, shownExtent(node));
  }

  /** `part` is in the view's own coordinates. Should the view move, `addView` covers all of it. */
  addPart(node: ViewNode, part: Rect): void {
    if (!isEmpty(part) && !this.#covers(node))
      this.#addOld(node, shownExtent(node, mapRect(node.toParent, part)));
  }

  /** Call before all that a view clips moves. A frame follows one scroll, and redraws any other. */
  addScroll(node: ViewNode, step: Point): void {
    if (this.#covers(node) || (this.#scroll && this.#scroll.node !== node))
      return this.addView(node);
    const shown = shownExtent(node);
    if (!shown) return;
    const region = this.#region;
    for (const rect of region.rects) region.add(intersectRects(moveRect(rect, step), shown));
    for (const uncovered of subtractRect(shown, moveRect(shown, step))) region.add(uncovered);
    const { x, y } = this.#scroll?.by ?? ORIGIN;
    this.#scroll = { node, by: { x: x + step.x, y: y + step.y } };
  }

  /** Returns what has been collected, and starts afresh. */
  take(root: ViewNode): Damages {
    const region = this.#region;
    for (const node of this.#isTotal ? [] : this.#altered) {
      const isOwn = node.stage === root.stage && !this.#covers(node.parent);
      const rect = isOwn ? shownExtent(node) : null;
      if (rect) region.add(rect);
    }
    const damages = this.#isTotal
      ? { rects: [root.placement.frame], scroll: null }
      : { rects: region.rects, scroll: this.#covers(this.#scroll?.node) ? null : this.#scroll };
    this.#region = new Region();
    this.#scroll = null;
    this.#isTotal = false;
    this.#altered.clear();
    return damages;
  }

  /** Whether both the old and the new place of a view will be redrawn anyway. */
  #covers(node: ViewNode | null | undefined): boolean {
    if (this.#isTotal) return true;
    for (let above = node; above; above = above.parent) if (this.#altered.has(above)) return true;
    return false;
  }

  #addOld(node: ViewNode, rect: Rect | null): void {
    if (!rect) return;
    this.#region.add(rect);
    // The old pixels of a view that lies over or under a scroll move, though the view does not.
    const scroll = this.#scroll;
    if (scroll && !node.isWithin(scroll.node)) this.#region.add(moveRect(rect, scroll.by));
  }
}

/**
 * The part of a view's extent that its ancestors let show, in window coordinates. The view's own
 * `isHidden` is ignored, since that may be what is changing.
 */
export function shownExtent(node: ViewNode, extent: Rect = node.extent): Rect | null {
  let rect = extent;
  for (let above = node.parent; above; above = above.parent) {
    if (above.clips) rect = intersectRects(rect, above.placement.bounds);
    if (above.isHidden || isEmpty(rect)) return null;
    rect = mapRect(above.toParent, rect);
  }
  return rect;
}
