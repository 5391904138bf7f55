// Ways to move a view that clips, without redrawing what stays visible in it.
import { rectsEqual, subtractRect, type Rect } from '../../core/geometry.js';
import { NODE } from '../internal-keys.js';
import type { ViewNode } from './view-node.js';
import type { View } from './view.js';

const hasInk = ({ picture }: ViewNode): boolean =>
  Boolean(picture?.backdrop.bounds ?? picture?.content.bounds ?? picture?.outline.bounds);

function setOrigin(node: ViewNode, { x, y }: Rect): void {
  const { placement, picture } = node;
  placement.origin = { x, y };
  node.picture = picture && { ...picture, bounds: placement.bounds };
  node.forgetGeometry();
}

/**
 * Sets the bounds. Where only the subviews move, a frame can reuse their pixels. What shows within
 * `pinnedWidth` of the leading edge must stay in place sideways.
 */
export function scrollClip(view: View, bounds: Rect, pinnedWidth = 0): void {
  const node = view[NODE];
  const before = node.placement.bounds;
  if (hasInk(node) || before.width !== bounds.width || before.height !== bounds.height)
    return void (view.bounds = bounds);
  const by = { x: before.x - bounds.x, y: before.y - bounds.y };
  if (by.x === 0 && by.y === 0) return;
  node.host?.willScroll({ node, by, pinnedWidth });
  setOrigin(node, bounds);
}

/**
 * Gives a view that is placed by hand the same frame and bounds, so that its subviews stay where
 * they are. Only what it now hides or uncovers is redrawn.
 */
export function slideClip(view: View, rect: Rect): void {
  const node = view[NODE];
  const { placement, parent, host } = node;
  const before = placement.frame;
  if (rectsEqual(before, rect)) return;
  if (!host || !parent || !node.picture || hasInk(node)) {
    view.frame = rect;
    view.bounds = rect;
    return;
  }
  for (const piece of [...subtractRect(before, rect), ...subtractRect(rect, before)])
    host.willRedraw(parent, piece);
  placement.frame = rect;
  setOrigin(node, rect);
}
