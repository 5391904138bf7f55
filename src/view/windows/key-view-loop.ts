import type { NodeOwner, TreeNode } from '../tree/tree-node.js';

export interface TabStop<View> extends NodeOwner {
  readonly isTabStop: boolean;
  readonly nextKeyView: View | null;
  isDescendantOf(ancestor: View): boolean;
}

/**
 * The views that Tab visits, and `current` even if it is not one of them. They come in tree order,
 * except that a view's `nextKeyView` is moved up to follow it.
 */
export function keyViewLoop<View extends TabStop<View>>(
  tops: readonly TreeNode<View>[],
  current: View | null,
): View[] {
  const stops = new Set<View>();
  const collect = ({ view, isHidden, children, window }: TreeNode<View>): void => {
    if (isHidden ? current?.isDescendantOf(view) : view === current) stops.add(current as View);
    else if (!isHidden && view.isTabStop) stops.add(view);
    if (!isHidden) for (const child of children) if (child.window === window) collect(child);
  };
  tops.forEach(collect);

  const followers = new Set([...stops].map((view) => view.nextKeyView));
  const reachable = new Set<View>();
  const walk = (first: View, into: Set<View>): void => {
    for (
      let view: View | null = first;
      view && stops.has(view) && !into.has(view);
      view = view.nextKeyView
    ) {
      into.add(view);
    }
  };
  for (const view of stops) if (!followers.has(view)) walk(view, reachable);

  // A ring of views has no head, so it starts at its first in tree order.
  const ordered = new Set<View>();
  for (const view of stops) if (!followers.has(view) || !reachable.has(view)) walk(view, ordered);
  return [...ordered];
}
