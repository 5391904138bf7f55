import { invalidValue } from '../core/checks.js';
import { rectsEqual, ZERO_RECT, type Rect, type Size } from '../core/geometry.js';
import type { LayoutClient } from '../layout/layout-node.js';
import { Dependencies } from '../model/tracking.js';
import type { LayoutWatchdog } from './layout-watchdog.js';
import type { ViewNode } from './view-node.js';
import type { Measurement } from './view.js';

/**
 * The key of a method that a view may have beside `measure`. It returns the height that the view
 * has at every width, or null. Where flexbox sets the width, that saves working the width out.
 */
export const CONSTANT_HEIGHT = Symbol('constant height');

export interface ConstantHeight {
  [CONSTANT_HEIGHT]?(): number | null;
}

const NO_SIZE: Size = { width: 0, height: 0 };
const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export const isFlexItem = (node: ViewNode): boolean => node.parent !== null && !node.isPlacedByHand;

const recentRects = new Array<Rect>(256).fill(ZERO_RECT);

/** Views in like rows and boxes have equal frames, and come to share one frozen object. */
function sharedRect(rect: Rect): Rect {
  const slot =
    Math.imul(rect.x * 31 + rect.y * 17 + rect.width * 7 + rect.height, 0x9e3779b1) >>> 24;
  if (!rectsEqual(recentRects[slot], rect)) recentRects[slot] = Object.freeze(rect);
  return recentRects[slot];
}

/** A view as flexbox sees it: something to measure and to place. */
export class FlexItem implements LayoutClient {
  readonly #node: ViewNode;
  readonly #watchdog: LayoutWatchdog;

  constructor(node: ViewNode, watchdog: LayoutWatchdog) {
    this.#node = node;
    this.#watchdog = watchdog;
  }

  measure(available: Size, isWidthSet: boolean): Measurement {
    return this.#watchdog.call(this.#node, () => this.#measure(available, isWidthSet)) ?? NO_SIZE;
  }

  place(rect: Rect): void {
    const node = this.#node;
    // A callback may have taken the view away in the middle of the pass.
    if (!node.layoutNode || !isFlexItem(node)) return;
    node.flexRect = sharedRect(rect);
    if (node.insets) setInsets(node, node.layoutNode.insets);
    applyFlexRect(node);
  }

  #measure(available: Size, isWidthSet: boolean): Measurement {
    const node = this.#node;
    const { view } = node;
    const height = isWidthSet ? (view as ConstantHeight)[CONSTANT_HEIGHT]?.() : null;
    if (height) return { width: available.width, height: this.#roundUp(height) };
    const size: Measurement =
      (node.measuringReads ??= new Dependencies()).collect(
        () => view.measure?.(available),
        () => view.invalidateIntrinsicSize(),
      ) ?? NO_SIZE;
    return {
      baseline: size.baseline === undefined ? undefined : this.#roundUp(size.baseline),
      width: this.#roundUp(size.width),
      height: this.#roundUp(size.height),
      isCentered: size.isCentered,
    };
  }

  /** To device pixels, so that snapping never takes away room. */
  #roundUp(length: number): number {
    const { view, stage } = this.#node;
    const pixelRatio = stage?.pixelRatio ?? 1;
    if (length >= 0 && length < Infinity)
      return Math.ceil(length * pixelRatio - 0.001) / pixelRatio;
    throw invalidValue(
      `Each side that ${view}.measure returns`,
      'a finite number, 0 or more',
      length,
    );
  }
}

export function setInsets(node: ViewNode, insets: ViewNode['insets']): void {
  if (node.insets === insets || SIDES.every((side) => node.insets?.[side] === insets?.[side]))
    return;
  node.insets = insets;
  node.view.invalidateDisplay();
  node.view.invalidateLayout();
}

/** Flexbox runs top to bottom on screen, so in an unflipped superview y counts from the other edge. */
export function applyFlexRect(node: ViewNode): void {
  const { flexRect: rect, parent } = node;
  if (!rect || !parent || node.isPlacedByHand) return;
  const { isFlipped, frame } = parent.placement;
  setFrame(node, isFlipped ? rect : { ...rect, y: frame.height - rect.y - rect.height });
}

export function setFrame(node: ViewNode, frame: Rect): void {
  const { placement } = node;
  const before = placement.frame;
  if (rectsEqual(frame, before)) return;
  const isResized = frame.width !== before.width || frame.height !== before.height;
  node.alter(() => (placement.frame = Object.freeze(frame)));
  node.stage?.layout.frameDidChange(node, isResized);
  if (!isResized) return;
  node.forgetPicture();
  if (!placement.isFlipped) node.children.forEach(applyFlexRect);
}
