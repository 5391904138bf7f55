import { intersectRects, isEmpty, unionRects, type Rect } from '../core/geometry.js';
import { mapRect } from '../core/transform.js';
import type { ViewNode } from './view-node.js';

/** Collects the part of the window that the next frame must redraw. */
export class Damage {
  #area: Rect | null = null;
  #isTotal = false;
  /** Views whose old place is in the area already, and whose new place is added at the end. */
  readonly #altered = new Set<ViewNode>();

  get isEmpty(): boolean {
    return !this.#isTotal && !this.#area && this.#altered.size === 0;
  }

  addEverything(): void {
    this.#isTotal = true;
  }

  /** Call before a view changes, while it still lies where it was drawn. */
  addView(node: ViewNode): void {
    if (this.#isTotal || this.#altered.has(node)) return;
    this.#altered.add(node);
    this.#add(node);
  }

  /** `part` is in the view's own coordinates. Should the view move, `addView` covers all of it. */
  addPart(node: ViewNode, part: Rect): void {
    if (!this.#isTotal && !isEmpty(part)) this.#add(node, mapRect(node.toParent, part));
  }

  /** Returns what has been collected, in window coordinates, and starts afresh. */
  take(root: ViewNode): Rect | null {
    if (!this.#isTotal) {
      for (const node of this.#altered) if (node.stage === root.stage) this.#add(node);
    }
    const area = this.#isTotal ? root.placement.frame : this.#area;
    this.#area = null;
    this.#isTotal = false;
    this.#altered.clear();
    return area;
  }

  #add(node: ViewNode, extent?: Rect): void {
    const rect = shownExtent(node, extent);
    if (rect) this.#area = unionRects(this.#area, rect);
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
