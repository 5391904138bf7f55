import {
  insetRect,
  intersectRects,
  moveRect,
  ORIGIN,
  ZERO_RECT,
  rectEncloses,
  roundOut,
  unionRects,
  type Point,
  type Rect,
  type Size,
} from '../core/geometry.js';
import {
  compose,
  determinant,
  IDENTITY,
  mapRect,
  scaling,
  type Transform,
} from '../core/transform.js';
import { areaOf, Region, subtractRects } from '../core/region.js';
import { Dependencies } from '../model/tracking.js';
import type { Shift } from '../render/backend.js';
import { box, DisplayList, evenRadii } from '../render/display-list.js';
import type { DrawingContext } from '../render/drawing-context.js';
import { Recorder, type DrawingEnvironment } from '../render/recorder.js';
import { BLEED, type Renderer } from '../render/renderer.js';
import { Damage, shownExtent, type Scroll } from './damage.js';
import { planShift } from './scroll-shift.js';
import type { Stage } from './stage.js';
import { resolveColor } from './theme.js';
import type { ViewNode } from './view-node.js';

/** Moving pixels is not free, so a scroll that keeps less of its viewport than this is redrawn. */
const LEAST_SHIFTED_SHARE = 0.4;

const FOCUS_RING_WIDTH = 2;
const NOTHING = new DisplayList();

/** Records the views that are stale and in the damaged region, then redraws that region. */
export class PaintPass {
  readonly damage = new Damage();
  readonly #stage: Stage;
  readonly #renderer: Renderer;
  /** What the present frame redraws, in device pixels. */
  #region = new Region();
  #toDevice = IDENTITY;
  #canvas = ZERO_RECT;
  #isRunning = false;

  constructor(stage: Stage, renderer: Renderer) {
    this.#stage = stage;
    this.#renderer = renderer;
  }

  /** `pixels` is the size of the canvas buffer. The views that record are added to `log`. Returns whether anything was drawn. */
  run(pixels: Size, log: ViewNode[]): boolean {
    this.#isRunning = true;
    try {
      return this.#paint(pixels, log);
    } finally {
      this.#isRunning = false;
    }
  }

  willScroll(node: ViewNode, by: Point): void {
    // A scroll made by a `draw` shows in a part of this very frame, whose pixels must not move again.
    if (this.#isRunning) this.damage.addView(node);
    else this.damage.addScroll(node, by);
  }

  #paint(pixels: Size, log: ViewNode[]): boolean {
    const { root, pixelRatio, theme, window } = this.#stage;
    const toDevice = (this.#toDevice = scaling(pixelRatio, pixelRatio));
    this.#canvas = { ...ORIGIN, ...pixels };
    const region = (this.#region = new Region());
    const { rects, scroll } = this.damage.take(root);
    for (const rect of rects) this.#include(rect);
    const shift = scroll && this.#shiftFor(scroll);

    // A view that draws past its bounds widens the region, which can bring in more stale views.
    for (let recorded: readonly Rect[] = []; recorded !== region.rects;) {
      const fresh = region.rects.filter((rect) => !recorded.includes(rect));
      recorded = region.rects;
      for (const rect of fresh) this.#record(root, toDevice, rect, log);
    }
    const areas = region.pieces;
    if (areas.length === 0) return false;
    const base = resolveColor(theme, 'windowBackground', () => `The background of ${window}`);
    const background = (base | 0xff) >>> 0;
    this.#renderer.frame({ areas, shift, background }, (clip) =>
      this.#present(root, toDevice, clip),
    );
    return true;
  }

  /** `rect` is in window coordinates. */
  #include(rect: Rect): void {
    const pixels = insetRect(roundOut(mapRect(this.#toDevice, rect)), -BLEED);
    this.#region.add(intersectRects(pixels, this.#canvas));
  }

  /** Adds to the region what a shift spoils or, if none is worth making, all that has scrolled. */
  #shiftFor(scroll: Scroll): Shift | null {
    const { node } = scroll;
    if (node.stage !== this.#stage) return null;
    const plan = this.#renderer.canShift ? planShift(scroll, this.#toDevice, this.#canvas) : null;
    if (plan) {
      const { viewport, by, spoilt } = plan;
      for (const rect of spoilt) this.#region.add(rect);
      const area = intersectRects(viewport, moveRect(viewport, by));
      const saved = subtractRects(area, this.#region.rects).map(areaOf);
      if (saved.reduce((a, b) => a + b, 0) > areaOf(viewport) * LEAST_SHIFTED_SHARE)
        return { area, by };
    }
    const shown = shownExtent(node);
    if (shown) this.#include(shown);
    return null;
  }

  #record(node: ViewNode, outer: Transform, clip: Rect, log: ViewNode[]): void {
    if (node.stage !== this.#stage || node.view.opacity === 0) return;
    if (node.isPictureStale) {
      log.push(node);
      this.#recordPicture(node);
    }
    if (node.children.length === 0) return;
    const transform = compose(outer, node.toParent);
    if (node.clips)
      clip = intersectRects(clip, roundOut(mapRect(transform, node.placement.bounds)));
    for (const child of node.childrenUnder(clip, transform))
      this.#record(child, transform, clip, log);
  }

  #recordPicture(node: ViewNode): void {
    const { view } = node;
    const stage = this.#stage;
    const { bounds } = node.placement;
    const radius = view.cornerRadius;
    const environment: DrawingEnvironment = {
      owner: view,
      pixelRatio: stage.pixelRatio,
      direction: node.direction,
      isYUp: !node.placement.isFlipped,
      resolveFont: (font) => stage.resolveFont(view.theme, font),
      resolveColor: (color, what) => resolveColor(view.theme, color, what),
    };
    const record = (draw: (context: DrawingContext) => void): DisplayList => {
      const list = new DisplayList();
      stage.guard(() => draw(new Recorder(list, environment)));
      return list.bounds ? list : NOTHING;
    };

    // Cleared first, so that a view can ask for another frame while it draws.
    node.isPictureStale = false;
    const { background, borderColor } = view;
    const backdrop = background
      ? record((c) => c.fillRect(bounds, background, { radius }))
      : NOTHING;
    const content = record((context) =>
      (node.drawingReads ??= new Dependencies()).collect(
        () => view.draw(context),
        () => (view.invalidateDisplay(), view.invalidateSemantics()),
      ),
    );
    node.keptParts?.endDrawing();
    const hasRing = view.isFirstResponder && view.window?.isKey;
    const drawOutline = (context: DrawingContext): void => {
      if (borderColor) context.strokeRect(bounds, borderColor, { radius, width: view.borderWidth });
      const ring = hasRing ? view.focusRing(stage.focus.isVisible) : null;
      if (ring) {
        const style = { radius: ring.radius, width: FOCUS_RING_WIDTH };
        context.strokeRect(ring, ring.color ?? 'focusRing', style);
      }
    };
    const outline = borderColor || hasRing ? record(drawOutline) : NOTHING;

    const drawn = unionRects(
      outline.bounds,
      unionRects(node.clips ? null : content.bounds, bounds),
    );
    const overflows = (rect: Rect): boolean =>
      rect.width > bounds.width || rect.height > bounds.height;
    const mayChangeExtent = overflows(drawn) || node.picture !== null;
    // What lies within the last picture is in the region already, as far as it has changed.
    const hasGrown = !node.picture || !rectEncloses(node.picture.bounds, drawn);
    node.picture = { backdrop, content, outline, bounds: drawn };
    if (mayChangeExtent) node.forgetGeometry();
    const shown = hasGrown && overflows(drawn) ? shownExtent(node) : null;
    if (shown) this.#include(shown);
  }

  #present(node: ViewNode, outer: Transform, outerClip: Rect): void {
    const { picture, view } = node;
    if (!picture) return;
    const renderer = this.#renderer;
    const transform = compose(outer, node.toParent);
    const drawInside = (clip: Rect): void => {
      renderer.play(picture.content, transform, clip);
      for (const child of node.childrenUnder(clip, transform))
        this.#present(child, transform, clip);
    };
    const drawAll = (clip: Rect): void => {
      renderer.play(picture.backdrop, transform, clip);
      if (node.clips) {
        const { bounds } = node.placement;
        const shape = box(bounds, evenRadii(bounds, view.cornerRadius));
        renderer.group({ clip: shape, opacity: 1 }, bounds, transform, clip, drawInside);
      } else {
        drawInside(clip);
      }
      renderer.play(picture.outline, transform, clip);
    };
    if (!determinant(transform)) return;
    if (view.opacity === 1) drawAll(outerClip);
    else
      renderer.group({ clip: null, opacity: view.opacity }, node.extent, outer, outerClip, drawAll);
  }
}
