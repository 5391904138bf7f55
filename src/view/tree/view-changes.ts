// What has to be redone when one of a view's basic properties changes.
import type { Rect } from '../../core/geometry.js';
import type { GestureRecognizer } from '../../input/gestures/gesture-recognizer.js';
import type { TrackingArea } from '../../input/tracking-area.js';
import { usesBaselines, type LayoutStyle } from '../../layout/style.js';
import { applyFlexRect, setFrame } from './frames.js';
import { NODE, type NodeOwner, type TreeNode } from './tree-node.js';

interface ChangedView extends NodeOwner {
  readonly [NODE]: TreeNode;
  readonly scale: number;
  readonly rotation: number;
  readonly isFlipped: boolean;
  readonly trackingAreas: readonly TrackingArea[];
  readonly gestureRecognizers: readonly GestureRecognizer[];
}

export function ofLayout(view: ChangedView, previous: LayoutStyle): void {
  const node = view[NODE];
  const { stage } = node;
  const { layout } = view;
  node.copyProperties();
  if (layout.overflow !== previous.overflow) ofClipping(view);
  if (layout.display !== previous.display) ofHiding(view);
  if (!stage) return;
  stage.layout.styleDidChange(node);
  if (
    layout.direction !== previous.direction ||
    usesBaselines(layout) !== usesBaselines(previous)
  ) {
    stage.refresh(node);
  } else if (layout.flexDirection !== previous.flexDirection) {
    for (const child of node.children) stage.layout.styleDidChange(child);
  }
}

export function ofTheme(view: ChangedView): void {
  view[NODE].stage?.refresh(view[NODE]);
}

export function ofHiding(view: ChangedView): void {
  const node = view[NODE];
  node.alter(() => node.copyProperties());
  node.stage?.layout.styleDidChange(node);
  node.stage?.focus.dropIfGone();
}

export function ofClipping(view: ChangedView): void {
  // The extent that was drawn cannot be worked out any more if it was not kept.
  view[NODE].stage?.invalidateCanvas();
  view[NODE].alter(() => view[NODE].copyProperties());
  view.invalidateDisplay();
}

export function ofTransform(view: ChangedView): void {
  const node = view[NODE];
  node.alter(() => {
    node.placement.scale = view.scale;
    node.placement.rotation = view.rotation;
  });
}

export function ofFlipping(view: ChangedView): void {
  const node = view[NODE];
  node.alter(() => (node.placement.isFlipped = view.isFlipped));
  view.invalidateDisplay();
  view.invalidateLayout();
  for (const child of node.children) {
    child.forgetGeometry();
    applyFlexRect(child);
  }
}

export function ofAreas(view: ChangedView, previous: readonly TrackingArea[]): void {
  const settle = (): void => view[NODE].stage?.requestFrame();
  for (const area of previous) area.onChange = null;
  for (const area of view.trackingAreas) area.onChange = settle;
  settle();
}

export function ofRecognizers(view: ChangedView, previous: readonly GestureRecognizer[]): void {
  for (const recognizer of previous)
    if (!view.gestureRecognizers.includes(recognizer)) recognizer.cancel();
}

/** Gives a view a frame of its own, or with null returns it to its superview's flexbox. */
export function placeByHand(node: TreeNode, frame: Rect | null): void {
  const { stage, parent } = node;
  if (node.isPlacedByHand !== (frame !== null)) {
    node.isPlacedByHand = frame !== null;
    node.flexRect = null;
    stage?.layout.contentDidChange(node);
    if (parent) stage?.layout.childrenDidChange(parent);
  }
  if (frame) setFrame(node, frame);
}
