import {
  insetRect,
  intersectRects,
  isEmpty,
  ORIGIN,
  rectEncloses,
  roundOut,
  unionRects,
  type Rect,
  type Size,
} from '../core/geometry.js';
import {
  compose,
  determinant,
  invert,
  mapRect,
  scaling,
  type Transform,
} from '../core/transform.js';
import { Dependencies } from '../model/tracking.js';
import { box, DisplayList, evenRadii } from '../render/display-list.js';
import type { DrawingContext } from '../render/drawing-context.js';
import { Recorder, type DrawingEnvironment } from '../render/recorder.js';
import type { Renderer } from '../render/renderer.js';
import { Damage, shownExtent } from './damage.js';
import type { Stage } from './stage.js';
import { resolveColor } from './theme.js';
import type { ViewNode } from './view-node.js';

/** Device pixels that snapping and anti-aliasing can add around anything drawn. */
const BLEED = 2;

const FOCUS_RING_WIDTH = 2;
const NOTHING = new DisplayList();

/** Records the views that are stale and in the damaged area, then redraws that area. */
export class PaintPass {
  readonly damage = new Damage();
  readonly #stage: Stage;
  readonly #renderer: Renderer;
  #area: Rect | null = null;

  constructor(stage: Stage, renderer: Renderer) {
    this.#stage = stage;
    this.#renderer = renderer;
  }

  /** `pixels` is the size of the canvas buffer. The views that record are added to `log`. Returns whether anything was drawn. */
  run(pixels: Size, log: ViewNode[]): boolean {
    const { root, pixelRatio, theme, window } = this.#stage;
    const toDevice = scaling(pixelRatio, pixelRatio);
    const inPixels = (rect: Rect): Rect =>
      intersectRects(insetRect(roundOut(mapRect(toDevice, rect)), -BLEED), {
        ...ORIGIN,
        ...pixels,
      });

    // A view that draws past its bounds widens the area, which can bring in more stale views.
    let recorded: Rect | null = null;
    this.#area = this.damage.take(root);
    while (this.#area && this.#area !== recorded) {
      recorded = this.#area;
      this.#record(root, toDevice, inPixels(recorded), log);
    }
    const clip = recorded && inPixels(recorded);
    if (!clip || isEmpty(clip)) return false;
    const base = resolveColor(theme, 'windowBackground', () => `The background of ${window}`);
    this.#renderer.frame(clip, base, () => this.#present(root, toDevice, clip));
    return true;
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
    for (const child of childrenShowing(node, transform, clip))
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
    // What lies within the last picture is in the area already, as far as it has changed.
    const hasGrown = !node.picture || !rectEncloses(node.picture.bounds, drawn);
    node.picture = { backdrop, content, outline, bounds: drawn };
    if (mayChangeExtent) node.forgetGeometry();
    const shown = hasGrown && overflows(drawn) ? shownExtent(node) : null;
    if (shown && this.#area && !rectEncloses(this.#area, shown))
      this.#area = unionRects(this.#area, shown);
  }

  #present(node: ViewNode, outer: Transform, outerClip: Rect): void {
    const { picture, view } = node;
    if (!picture) return;
    const renderer = this.#renderer;
    const transform = compose(outer, node.toParent);
    const drawInside = (clip: Rect): void => {
      renderer.play(picture.content, transform, clip);
      for (const child of childrenShowing(node, transform, clip))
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

function childrenShowing(node: ViewNode, transform: Transform, clip: Rect): readonly ViewNode[] {
  if (node.children.length === 0 || isEmpty(clip) || !determinant(transform)) return [];
  return node.childrenIn(mapRect(invert(transform), insetRect(clip, -BLEED)));
}
