import {
  fromLeading,
  intersectRects,
  isEmpty,
  moveRect,
  subtractRect,
  type Rect,
} from '../../core/geometry.js';
import { Region } from '../../core/region.js';
import { mapRect, type Transform } from '../../core/transform.js';
import type { Shift } from '../../render/backend.js';
import type { Scroll as NodeScroll } from '../tree/node-host.js';
import type { ViewNode } from '../tree/view-node.js';

export type Scroll = NodeScroll<ViewNode>;

export interface Damages {
  /** In window coordinates. With what the scrolls uncover, they are what is wrong once the old pixels have moved. */
  readonly rects: readonly Rect[];
  /** They do not overlap. */
  readonly scrolls: readonly Scroll[];
  /** Views that will tell what has changed in them when they have drawn. */
  readonly revised: readonly ViewNode[];
}

/** Collects the parts of the window that the next frame must redraw. */
export class Damage {
  #region = new Region();
  /** Each with where its view shows. */
  readonly #scrolls = new Map<ViewNode, Scroll & { readonly shown: Rect }>();
  #isTotal = false;
  /** Views whose old place is in the region already, and whose new place is added at the end. */
  readonly #altered = new Set<ViewNode>();
  readonly #revised = new Set<ViewNode>();

  get isEmpty(): boolean {
    const count = this.#region.rects.length + this.#altered.size + this.#revised.size;
    return !this.#isTotal && count + this.#scrolls.size === 0;
  }

  addEverything(): void {
    this.#isTotal = true;
  }

  /** Call before a view changes, while it still lies where it was drawn. */
  addView(node: ViewNode): void {
    if (this.#covers(node)) return;
    this.#altered.add(node);
    this.#addOld(node, shownExtent(node));
    // If the view is one of those that are pinned, its old pixels are not where the scroll has put it.
    for (const scroll of this.#scrolls.values()) {
      if (scroll.pinnedWidth > 0 && scroll.by.x !== 0 && node.isWithin(scroll.node))
        this.#region.add(shiftsOf(scroll, scroll.node.transformTo(null), scroll.shown)[1].area);
    }
  }

  /** `part` is in the view's own coordinates. Should the view move, `addView` covers all of it. */
  addPart(node: ViewNode, part: Rect): void {
    if (!isEmpty(part) && !this.#covers(node))
      this.#addOld(node, shownExtent(node, mapRect(node.toParent, part)));
  }

  addRevised(node: ViewNode): void {
    this.#revised.add(node);
  }

  /** Call before all that a view clips moves. Of scrolls that overlap, all but the first are redrawn. */
  addScroll(step: Scroll): void {
    const { node, by, pinnedWidth } = step;
    const shown = this.#covers(node) ? null : shownExtent(node);
    if (!shown) return;
    for (const other of this.#scrolls.values()) {
      const isAtOdds =
        other.node === node
          ? other.pinnedWidth !== pinnedWidth
          : !isEmpty(intersectRects(other.shown, shown));
      if (isAtOdds) return this.addView(node);
    }
    const [region, toWindow] = [this.#region, node.transformTo(null)];
    const earlier = this.#scrolls.get(node);
    // What was out of sight between two steps may have changed unseen, though both together do not uncover it.
    if (earlier) this.#addUncovered(shiftsOf(earlier, toWindow, shown));
    const { rects } = region;
    const shifts = earlier || rects.length > 0 ? shiftsOf(step, toWindow, shown) : [];
    for (const { area, by } of shifts)
      for (const rect of rects) region.add(intersectRects(moveRect(rect, by), area));
    if (earlier) this.#addUncovered(shifts);
    const before = earlier?.by;
    const total = before ? { x: before.x + by.x, y: before.y + by.y } : by;
    this.#scrolls.set(node, { node, by: total, pinnedWidth, shown });
  }

  /** Returns what has been collected, and starts afresh. */
  take(root: ViewNode): Damages {
    const region = this.#region;
    for (const node of this.#isTotal ? [] : this.#altered) {
      const isOwn = node.host === root.host && !this.#covers(node.parent);
      const rect = isOwn ? shownExtent(node) : null;
      if (rect) region.add(rect);
    }
    const damages = {
      rects: this.#isTotal ? [root.placement.frame] : region.rects,
      scrolls: [...this.#scrolls.values()].filter(({ node }) => !this.#covers(node)),
      revised: [...this.#revised],
    };
    this.#region = new Region();
    this.#isTotal = false;
    this.#scrolls.clear();
    this.#altered.clear();
    this.#revised.clear();
    return damages;
  }

  /** Whether both the old and the new place of a view will be redrawn anyway. */
  #covers(node: ViewNode | null): boolean {
    if (this.#isTotal) return true;
    for (let above = node; above; above = above.parent) if (this.#altered.has(above)) return true;
    return false;
  }

  #addUncovered(shifts: readonly Shift[]): void {
    for (const { area, by } of shifts)
      for (const rect of subtractRect(area, moveRect(area, by))) this.#region.add(rect);
  }

  #addOld(node: ViewNode, rect: Rect | null): void {
    if (!rect) return;
    this.#region.add(rect);
    // The old pixels of a view that lies over or under a scroll move, though the view does not.
    for (const scroll of this.#scrolls.values()) {
      if (node.isWithin(scroll.node)) continue;
      for (const { area, by } of shiftsOf(scroll, scroll.node.transformTo(null), scroll.shown))
        this.#region.add(intersectRects(moveRect(rect, by), area));
    }
  }
}

/**
 * How a scroll moves the picture: one shift, or two if the second is of a part that is pinned.
 * `transform` leads from the scrolled view to the coordinates of `viewport` and of the result.
 */
export function shiftsOf(
  { node, by: { x, y }, pinnedWidth }: Scroll,
  transform: Transform,
  viewport: Rect,
): Shift[] {
  const { a, b, c, d } = transform;
  const by = { x: a * x + c * y, y: b * x + d * y };
  if (pinnedWidth === 0 || x === 0) return [{ area: viewport, by }];
  const { bounds } = node.placement;
  const areaOf = (start: number, width: number): Rect => {
    const strip = fromLeading({ ...bounds, x: start, width }, bounds, node.direction);
    return intersectRects(mapRect(transform, strip), viewport);
  };
  return [
    { area: areaOf(pinnedWidth, bounds.width - pinnedWidth), by },
    { area: areaOf(0, pinnedWidth), by: { x: c * y, y: d * y } },
  ];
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
