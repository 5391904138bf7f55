import { Edge, FlexDirection, type Node } from 'yoga-layout/load';
import type { LayoutStyle } from './style.js';

/** A node whose minimum or maximum size is a percentage. */
export interface LimitedNode {
  readonly node: Node;
  readonly parent: Node;
  readonly style: LayoutStyle;
  readonly depth: number;
}

/**
 * Along the main axis, Yoga 3.2 takes a percentage limit of the grandparent's size and not the
 * parent's. So the tree is laid out without those limits, and then, level by level, with each in
 * pixels. That is also how CSS treats a percentage of a size that depends on the content.
 */
export function calculateWithPercentLimits(
  nodes: readonly LimitedNode[],
  calculate: () => void,
): void {
  for (const limited of nodes) setLimits(limited, false);
  calculate();
  for (const depth of new Set(nodes.map((limited) => limited.depth).sort((a, b) => a - b))) {
    for (const limited of nodes) if (limited.depth === depth) setLimits(limited, true);
    calculate();
  }
}

function setLimits({ node, parent, style }: LimitedNode, isResolved: boolean): void {
  const isRow = [FlexDirection.Row, FlexDirection.RowReverse].includes(parent.getFlexDirection());
  const inner = (length: number, edges: Edge[]): number =>
    edges.reduce(
      (rest, edge) => rest - parent.getComputedPadding(edge) - parent.getComputedBorder(edge),
      length,
    );
  const room = isRow
    ? inner(parent.getComputedWidth(), [Edge.Left, Edge.Right])
    : inner(parent.getComputedHeight(), [Edge.Top, Edge.Bottom]);
  const resolve = (limit: unknown, isMainAxis: boolean): number | `${number}%` | undefined => {
    if (!isMainAxis || typeof limit !== 'string') return limit as number | `${number}%` | undefined;
    return isResolved ? (parseFloat(limit) * room) / 100 : undefined;
  };
  node.setMinWidth(resolve(style.minWidth, isRow));
  node.setMaxWidth(resolve(style.maxWidth, isRow));
  node.setMinHeight(resolve(style.minHeight, !isRow));
  node.setMaxHeight(resolve(style.maxHeight, !isRow));
}
