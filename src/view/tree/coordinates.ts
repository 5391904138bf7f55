import { PralineError } from '../../core/errors.js';
import { intersectRects, roundedRectContains, type Point, type Rect } from '../../core/geometry.js';
import { compose, invert, mapPoint, mapRect, type Transform } from '../../core/transform.js';
import type { NodeOwner, TreeNode } from './tree-node.js';

/** From one view's coordinates to another's, where null is the window. */
export function transformBetween(from: TreeNode | null, to: TreeNode | null): Transform {
  // Going only as far as the nearest shared ancestor keeps huge scroll offsets out of the sum.
  let shared: TreeNode | null = null;
  if (from && to) {
    shared = from;
    while (shared && !to.isWithin(shared)) shared = shared.parent;
    if (!shared) {
      throw new PralineError(
        'unrelated-views',
        `Cannot convert between ${from.view} and ${to.view}, which share no ancestor. ` +
          'Add both to the same tree first.',
      );
    }
  }
  const up = from?.transformTo(shared);
  const down = to ? invert(to.transformTo(shared)) : undefined;
  return up && down ? compose(down, up) : ((up ?? down) as Transform);
}

interface HitTarget<View> extends NodeOwner {
  readonly ignoresMouse: boolean;
  readonly cornerRadius: number;
  hitTest(point: Point): View | null;
}

/** The deepest view at a point in a view's own coordinates. */
export function hitTest<View extends HitTarget<View>>(
  node: TreeNode<View>,
  point: Point,
): View | null {
  const { view } = node;
  if (node.isHidden || view.ignoresMouse) return null;
  const isInside = roundedRectContains(node.placement.bounds, view.cornerRadius, point);
  if (!isInside && node.clips) return null;
  for (const child of node.childrenIn({ x: point.x, y: point.y, width: 0, height: 0 }).reverse()) {
    const inner = mapPoint(invert(child.toParent), point);
    const hit = Number.isFinite(inner.x + inner.y) ? child.view.hitTest(inner) : null;
    if (hit) return hit;
  }
  return isInside ? view : null;
}

/** The part of a view's bounds that no ancestor clips away, in its own coordinates. */
export function visibleRect(node: TreeNode): Rect {
  let rect = node.placement.bounds;
  for (let above = node.parent; above; above = above.parent) {
    if (above.clips) {
      rect = intersectRects(rect, mapRect(invert(node.transformTo(above)), above.placement.bounds));
    }
  }
  return rect;
}
