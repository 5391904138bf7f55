import { IDENTITY, mapRect, type Transform } from '../../core/transform.js';
import { box, DisplayList, evenRadii, type Effect } from '../../render/display-list.js';
import type { ViewNode } from '../tree/view-node.js';

function addGroup(
  into: DisplayList,
  list: DisplayList,
  transform: Transform,
  effect: Effect,
): void {
  if (list.bounds)
    into.add({
      kind: 'group',
      bounds: mapRect(transform, list.bounds),
      transform,
      list,
      ...effect,
    });
}

/** How a view and its subviews last looked, in the view's own coordinates. It outlasts changes to them. */
export function snapshot(node: ViewNode): DisplayList {
  const [whole, inside] = [new DisplayList(), new DisplayList()];
  const { picture, view, placement } = node;
  if (!picture) return whole;
  const plain: Effect = { clip: null, opacity: 1 };
  addGroup(inside, picture.content, IDENTITY, plain);
  for (const child of node.childrenIn(placement.bounds)) {
    addGroup(inside, snapshot(child), child.toParent, { clip: null, opacity: child.view.opacity });
  }
  const clip = node.clips
    ? box(placement.bounds, evenRadii(placement.bounds, view.cornerRadius))
    : null;
  addGroup(whole, picture.backdrop, IDENTITY, plain);
  addGroup(whole, inside, IDENTITY, { clip, opacity: 1 });
  addGroup(whole, picture.outline, IDENTITY, plain);
  return whole;
}
