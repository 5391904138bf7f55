import { invalidValue } from '../../core/checks.js';
import { rectsEqual, ZERO_RECT, type Rect, type Size } from '../../core/geometry.js';
import type { LayoutEngine } from '../../layout/layout-engine.js';
import type { LayoutClient } from '../../layout/layout-node.js';
import { Dependencies } from '../../model/tracking.js';
import { applyFlexRect, setInsets } from '../tree/frames.js';
import type { ViewHost, ViewNode } from '../tree/view-node.js';
import type { Measurement } from '../tree/view.js';
import type { LayoutWatchdog } from './layout-watchdog.js';

/**
 * The key of a method that a view may have beside `measure`, which reads nothing observable. With
 * `isWidthSet` it need not work out a width. Null leaves the answer to `measure`.
 */
export const QUICK_MEASURE = Symbol('quick measure');

interface QuicklyMeasured {
  [QUICK_MEASURE]?(available: Size, isWidthSet: boolean): Measurement | null;
}

const NO_SIZE: Size = { width: 0, height: 0 };

export const isFlexItem = (node: ViewNode): boolean => node.parent !== null && !node.isPlacedByHand;

const recentRects = new Array<Rect>(256).fill(ZERO_RECT);

/** Views in like rows and boxes have equal frames, and come to share one frozen object. */
function sharedRect(rect: Rect): Rect {
  const slot =
    Math.imul(rect.x * 31 + rect.y * 17 + rect.width * 7 + rect.height, 0x9e3779b1) >>> 24;
  if (!rectsEqual(recentRects[slot], rect)) recentRects[slot] = Object.freeze(rect);
  return recentRects[slot];
}

/** Measures and places the views of one app for flexbox. */
export class FlexItems implements LayoutClient {
  readonly engine: LayoutEngine;
  readonly #stage: ViewHost;
  readonly #watchdog: LayoutWatchdog;

  constructor(stage: ViewHost, engine: LayoutEngine, watchdog: LayoutWatchdog) {
    this.#stage = stage;
    this.engine = engine;
    this.#watchdog = watchdog;
  }

  measure(node: ViewNode, available: Size, isWidthSet: boolean): Measurement {
    return this.#watchdog.call(node, () => this.#measure(node, available, isWidthSet)) ?? NO_SIZE;
  }

  place(node: ViewNode, rect: Rect): void {
    if (node.host !== this.#stage || !isFlexItem(node)) return;
    node.flexRect = sharedRect(rect);
    if (node.insets && node.layoutNode) setInsets(node, node.layoutNode.insets);
    applyFlexRect(node);
  }

  #measure(node: ViewNode, available: Size, isWidthSet: boolean): Measurement {
    const { width, height, baseline, isCentered } =
      (node.view as QuicklyMeasured)[QUICK_MEASURE]?.(available, isWidthSet) ??
      measureWatching(node, available);
    return {
      baseline: baseline === undefined ? undefined : this.#roundUp(baseline, node),
      width: this.#roundUp(width, node),
      height: this.#roundUp(height, node),
      isCentered,
    };
  }

  /** To device pixels, so that snapping never takes away room. */
  #roundUp(length: number, { view }: ViewNode): number {
    const { pixelRatio } = this.#stage;
    if (length >= 0 && length < Infinity)
      return Math.ceil(length * pixelRatio - 0.001) / pixelRatio;
    throw invalidValue(
      `Each side that ${view}.measure returns`,
      'a finite number, 0 or more',
      length,
    );
  }
}

/** The view is measured again once anything observable that it read has changed. */
function measureWatching(node: ViewNode, available: Size): Measurement {
  const { view } = node;
  const reads = (node.measuringReads ??= new Dependencies());
  return (
    reads.collect(
      () => view.measure?.(available),
      () => view.invalidateIntrinsicSize(),
    ) ?? NO_SIZE
  );
}
