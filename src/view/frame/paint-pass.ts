import {
  insetRect,
  intersectRects,
  moveRect,
  ORIGIN,
  ZERO_RECT,
  rectEncloses,
  rectsEqual,
  roundOut,
  roundRect,
  subtractRect,
  unionRects,
  type Rect,
  type Size,
} from '../../core/geometry.js';
import { areaOf, Region, subtractRects } from '../../core/region.js';
import {
  compose,
  determinant,
  IDENTITY,
  isAxisAligned,
  mapRect,
  scaling,
  type Transform,
} from '../../core/transform.js';
import { Dependencies } from '../../model/tracking.js';
import type { Shift } from '../../render/backend.js';
import { box, DisplayList, evenRadii } from '../../render/display-list.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { Recorder, type DrawingEnvironment } from '../../render/recorder.js';
import { BLEED, type Renderer } from '../../render/renderer.js';
import { resolveColor } from '../theme/theme.js';
import type { Picture } from '../tree/tree-node.js';
import type { ViewHost, ViewNode } from '../tree/view-node.js';
import { Damage, shownExtent, type Scroll } from './damage.js';
import { joinShifts, planShifts } from './scroll-shift.js';

/** Moving pixels is not free, so a scroll that keeps less of its viewport than this is redrawn. */
const LEAST_SHIFTED_SHARE = 0.4;

/** Changed parts that lie far apart, such as cells, are each redrawn alone up to this many. */
const MOST_AREAS = 64;

const FOCUS_RING_WIDTH = 2;
const NOTHING = new DisplayList();

type PaintHost = ViewHost & { readonly focus: { readonly isVisible: boolean } };

/** Records the views that are stale and in the damaged region, then redraws that region. */
export class PaintPass {
  readonly damage = new Damage();
  readonly #stage: PaintHost;
  readonly #renderer: Renderer;
  /** What the present frame redraws, in device pixels. */
  #region = new Region();
  #toDevice = IDENTITY;
  #canvas = ZERO_RECT;
  #isRunning = false;

  constructor(stage: PaintHost, renderer: Renderer) {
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

  willScroll(scroll: Scroll): void {
    // A scroll made by a `draw` shows in a part of this very frame, whose pixels must not move again.
    if (this.#isRunning) this.damage.addView(scroll.node);
    else this.damage.addScroll(scroll);
  }

  #paint(pixels: Size, log: ViewNode[]): boolean {
    const { root, pixelRatio, theme } = this.#stage;
    const toDevice = (this.#toDevice = scaling(pixelRatio, pixelRatio));
    this.#canvas = { ...ORIGIN, ...pixels };
    const region = (this.#region = new Region(MOST_AREAS));
    const { rects, scrolls, revised } = this.damage.take(root);
    for (const rect of rects) this.#include(rect);
    for (const node of revised) if (node.host === this.#stage) this.#revise(node, log);
    const shifts = joinShifts(scrolls.flatMap((scroll) => this.#shiftsFor(scroll)));

    // Where only parts have changed, all else that shows there has been recorded before.
    let recorded = rects.length + scrolls.length === 0 ? region.rects : [];
    // A view that draws past its bounds widens the region, which can bring in more stale views.
    while (recorded !== region.rects) {
      const fresh = region.rects.filter((rect) => !recorded.includes(rect));
      recorded = region.rects;
      for (const rect of fresh) this.#record(root, toDevice, rect, log);
    }
    const areas = region.pieces;
    if (areas.length === 0) return false;
    const base = resolveColor(theme, 'windowBackground', () => 'The background of the window');
    const background = (base | 0xff) >>> 0;
    this.#renderer.frame({ areas, shifts, background }, (clip) =>
      this.#present(root, toDevice, clip),
    );
    return true;
  }

  /** `rect` is in window coordinates. */
  #include(rect: Rect): void {
    this.#region.add(this.#pixelsOf(rect));
  }

  #pixelsOf(rect: Rect, transform: Transform = this.#toDevice, limit: Rect = this.#canvas): Rect {
    return intersectRects(insetRect(roundOut(mapRect(transform, rect)), -BLEED), limit);
  }

  /** Records a view that draws in parts, since only that tells what to redraw. */
  #revise(node: ViewNode, log: ViewNode[]): void {
    const { picture, keptParts } = node;
    if (node.isHidden || !shownExtent(node)) return void (node.isPictureStale = true);
    if (node.isPictureStale || !picture) return this.#recordPicture(node, log);
    log.push(node);
    const content = this.#stage.guard(() => keptParts?.patch(picture.content)) ?? NOTHING;
    node.picture = { ...picture, content };
    this.#includeChanges(node);
  }

  /** A part's clip lies on whole pixels, so that a change to one cell leaves its neighbours alone. */
  #includeChanges(node: ViewNode): void {
    const changes = node.keptParts?.takeChanges();
    if (!changes?.length) return;
    const shown = shownExtent(node);
    if (!shown) return;
    const transform = compose(this.#toDevice, node.transformTo(null));
    const limit = this.#pixelsOf(shown);
    for (const { rect, clip } of changes) {
      let pixels = this.#pixelsOf(rect, transform, limit);
      if (clip && isAxisAligned(transform))
        pixels = intersectRects(pixels, roundRect(mapRect(transform, clip)));
      this.#region.add(pixels);
    }
  }

  /** Adds to the region what the shifts uncover and spoil or, where none is worth making, all that has scrolled. */
  #shiftsFor(scroll: Scroll): Shift[] {
    const { node } = scroll;
    if (node.host !== this.#stage) return [];
    const region = this.#region;
    const plans = this.#renderer.canShift ? planShifts(scroll, this.#toDevice, this.#canvas) : null;
    const shown = plans ? null : shownExtent(node);
    if (shown) this.#include(shown);
    return (plans ?? []).flatMap(({ viewport, by, spoilt }) => {
      const area = intersectRects(viewport, moveRect(viewport, by));
      for (const rect of [...subtractRect(viewport, area), ...spoilt]) region.add(rect);
      const saved = subtractRects(area, region.rects).reduce((sum, rect) => sum + areaOf(rect), 0);
      if (saved > areaOf(viewport) * LEAST_SHIFTED_SHARE) return { area, by };
      region.add(viewport);
      return [];
    });
  }

  #record(node: ViewNode, outer: Transform, clip: Rect, log: ViewNode[]): void {
    if (node.host !== this.#stage || node.view.opacity === 0) return;
    if (node.isPictureStale) this.#recordPicture(node, log);
    if (node.children.length === 0) return;
    const transform = compose(outer, node.toParent);
    if (node.clips)
      clip = intersectRects(clip, roundOut(mapRect(transform, node.placement.bounds)));
    for (const child of node.childrenUnder(clip, transform))
      this.#record(child, transform, clip, log);
  }

  #recordPicture(node: ViewNode, log: ViewNode[]): void {
    log.push(node);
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
    const mayChangeExtent = !rectsEqual(drawn, node.picture?.bounds ?? bounds);
    // What lies within the last picture is in the region already, as far as it has changed.
    const hasGrown = !node.picture || !rectEncloses(node.picture.bounds, drawn);
    node.picture = { backdrop, content, outline, bounds: drawn };
    if (mayChangeExtent) node.forgetGeometry();
    const shown = hasGrown && overflows(drawn) ? shownExtent(node) : null;
    if (shown) this.#include(shown);
    this.#includeChanges(node);
  }

  #present(node: ViewNode, outer: Transform, clip: Rect): void {
    const { picture } = node;
    const transform = compose(outer, node.toParent);
    if (!picture || !determinant(transform)) return;
    const { opacity } = node.view;
    if (opacity === 1) return this.#presentWhole(node, picture, transform, clip);
    this.#renderer.group({ clip: null, opacity }, node.extent, outer, clip, (area) =>
      this.#presentWhole(node, picture, transform, area),
    );
  }

  #presentWhole(node: ViewNode, picture: Picture, transform: Transform, clip: Rect): void {
    const renderer = this.#renderer;
    renderer.play(picture.backdrop, transform, clip);
    if (node.clips) {
      const { bounds } = node.placement;
      const shape = box(bounds, evenRadii(bounds, node.view.cornerRadius));
      renderer.group({ clip: shape, opacity: 1 }, bounds, transform, clip, (area) =>
        this.#presentInside(node, picture, transform, area),
      );
    } else {
      this.#presentInside(node, picture, transform, clip);
    }
    renderer.play(picture.outline, transform, clip);
  }

  #presentInside(node: ViewNode, picture: Picture, transform: Transform, clip: Rect): void {
    this.#renderer.play(picture.content, transform, clip);
    const children = node.childrenUnder(clip, transform);
    for (let at = 0; at < children.length; at++) this.#present(children[at], transform, clip);
  }
}
