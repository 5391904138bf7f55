// Gives a view the frame and insets that flexbox or its user chose.
import { rectsEqual, type Rect } from '../../core/geometry.js';
import type { TreeNode } from './tree-node.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export function setInsets(node: TreeNode, insets: TreeNode['insets']): void {
  const before = node.insets;
  if (before === insets || SIDES.every((side) => before?.[side] === insets?.[side])) return;
  node.insets = insets;
  node.view.invalidateDisplay();
  node.view.invalidateLayout();
}

/** Flexbox runs top to bottom on screen, so in an unflipped superview y counts from the other edge. */
export function applyFlexRect(node: TreeNode): void {
  const { flexRect: rect, parent } = node;
  if (!rect || !parent || node.isPlacedByHand) return;
  const { isFlipped, frame } = parent.placement;
  setFrame(node, isFlipped ? rect : { ...rect, y: frame.height - rect.y - rect.height });
}

export function setFrame(node: TreeNode, frame: Rect): void {
  const { placement } = node;
  const before = placement.frame;
  if (rectsEqual(frame, before)) return;
  const isResized = frame.width !== before.width || frame.height !== before.height;
  node.alter(() => (placement.frame = Object.freeze(frame)));
  node.host?.layout.frameDidChange(node, isResized);
  if (!isResized) return;
  node.forgetPicture();
  if (!placement.isFlipped) node.children.forEach(applyFlexRect);
}
