import type { LayoutStyle } from './style.js';
import { Edge, FlexDirection } from './yoga-enums.js';
import { setLength, yoga, type YogaNode } from './yoga.js';

/** A node whose minimum or maximum size is a percentage. */
export interface LimitedNode {
  readonly node: YogaNode;
  readonly parent: YogaNode;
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
  const direction = yoga.getFlexDirection(parent);
  const isRow = direction === FlexDirection.Row || direction === FlexDirection.RowReverse;
  const inner = (length: number, edges: number[]): number =>
    edges.reduce(
      (rest, edge) =>
        rest - yoga.getComputedPadding(parent, edge) - yoga.getComputedBorder(parent, edge),
      length,
    );
  const room = isRow
    ? inner(yoga.getComputedWidth(parent), [Edge.Left, Edge.Right])
    : inner(yoga.getComputedHeight(parent), [Edge.Top, Edge.Bottom]);
  const resolve = (limit: unknown, isMainAxis: boolean): number | `${number}%` | undefined => {
    if (!isMainAxis || typeof limit !== 'string') return limit as number | `${number}%` | undefined;
    return isResolved ? (parseFloat(limit) * room) / 100 : undefined;
  };
  setLength(node, 'MinWidth', resolve(style.minWidth, isRow));
  setLength(node, 'MaxWidth', resolve(style.maxWidth, isRow));
  setLength(node, 'MinHeight', resolve(style.minHeight, !isRow));
  setLength(node, 'MaxHeight', resolve(style.maxHeight, !isRow));
}
