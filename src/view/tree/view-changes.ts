// What has to be redone when one of a view's basic properties changes.
import type { Rect } from '../../core/geometry.js';
import type { GestureRecognizer } from '../../input/gestures/gesture-recognizer.js';
import { ON_CHANGE } from '../../input/internal-keys.js';
import type { TrackingArea } from '../../input/tracking-area.js';
import { usesBaselines, type LayoutStyle } from '../../layout/style.js';
import { NODE } from '../internal-keys.js';
import { applyFlexRect, setFrame } from './frames.js';
import type { NodeOwner, TreeNode } from './tree-node.js';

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
  const { host } = node;
  const { layout } = view;
  node.copyProperties();
  if (layout.overflow !== previous.overflow) ofClipping(view);
  if (layout.display !== previous.display) ofHiding(view);
  if (!host) return;
  host.layout.styleDidChange(node);
  if (
    layout.direction !== previous.direction ||
    usesBaselines(layout) !== usesBaselines(previous)
  ) {
    host.refresh(node);
  } else if (layout.flexDirection !== previous.flexDirection) {
    for (const child of node.children) host.layout.styleDidChange(child);
  }
}

export function ofTheme(view: ChangedView): void {
  view[NODE].host?.refresh(view[NODE]);
}

export function ofHiding(view: ChangedView): void {
  const node = view[NODE];
  node.alter(() => node.copyProperties());
  node.host?.layout.styleDidChange(node);
  node.host?.focus.dropIfGone();
}

export function ofClipping(view: ChangedView): void {
  // The extent that was drawn cannot be worked out any more if it was not kept.
  view[NODE].host?.invalidateCanvas();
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
  const requestFrame = (): void => view[NODE].host?.requestFrame();
  for (const area of previous) area[ON_CHANGE] = null;
  for (const area of view.trackingAreas) area[ON_CHANGE] = requestFrame;
  requestFrame();
}

export function ofRecognizers(view: ChangedView, previous: readonly GestureRecognizer[]): void {
  for (const recognizer of previous)
    if (!view.gestureRecognizers.includes(recognizer)) recognizer.cancel();
}

/** Gives a view a frame of its own, or with null returns it to its superview's flexbox. */
export function placeByHand(node: TreeNode, frame: Rect | null): void {
  const { host, parent } = node;
  if (node.isPlacedByHand !== (frame !== null)) {
    node.isPlacedByHand = frame !== null;
    node.flexRect = null;
    host?.layout.contentDidChange(node);
    if (parent) host?.layout.childrenDidChange(parent);
  }
  if (frame) setFrame(node, frame);
}
