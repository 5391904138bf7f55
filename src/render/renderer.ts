// Drawing has two steps. A view's `draw` calls a `Recorder`, which checks each call and adds it to
// a `DisplayList`. Then the `Renderer` plays lists onto a `Backend`, for just the areas that have
// changed. It snaps shapes to pixels and turns text into sprites from an atlas, so both back ends
// (`webgl/` and `canvas/`) get the same simple commands.
import { alphaOf } from '../core/color.js';
import {
  insetRect,
  intersectRects,
  isEmpty,
  rectEncloses,
  rectsTouch,
  roundEdge,
  roundOut,
  roundRect,
  type Rect,
  type Size,
} from '../core/geometry.js';
import {
  compose,
  determinant,
  invert,
  isAxisAligned,
  mapRect,
  scaleOf,
  unmapRect,
  type Transform,
} from '../core/transform.js';
import type { Backend, FramePlan } from './backend.js';
import {
  box,
  isPlainRect,
  rimOf,
  type BoxShape,
  type DisplayList,
  type Effect,
  type Operation,
  type Paint,
  type Shape,
} from './display-list.js';
import { iconStamp } from './icon.js';
import { SpritePainter } from './sprite-painter.js';
import type { SurfaceFactory } from './stamp.js';

/** Device pixels that snapping and anti-aliasing can add around anything drawn. */
export const BLEED = 2;

/**
 * Plays display lists onto a back end. Transforms lead to device pixels and stay doubles up to
 * here; clips are rectangles of whole device pixels. Both back ends get the same snapped shapes.
 */
export class Renderer {
  readonly #backend: Backend;
  readonly #sprites: SpritePainter;

  constructor(backend: Backend, createSurface: SurfaceFactory) {
    this.#backend = backend;
    this.#sprites = new SpritePainter(backend, createSurface);
  }

  get kind(): Backend['kind'] {
    return this.#backend.kind;
  }

  get canShift(): boolean {
    return this.#backend.canShift;
  }

  get drawCalls(): number {
    return this.#backend.drawCalls;
  }

  get atlasBytes(): number {
    return this.#sprites.cache.bytes;
  }

  resize(size: Size): void {
    this.#backend.resize(size);
  }

  /** Calls `draw` for each area of the plan. */
  frame(plan: FramePlan, draw: (area: Rect) => void): void {
    this.#sprites.cache.beginFrame();
    this.#backend.beginFrame(plan, this.#sprites.cache);
    for (const area of plan.areas) draw(area);
    this.#backend.flush();
  }

  play({ operations }: DisplayList, transform: Transform, clip: Rect): void {
    if (operations.length === 0 || !determinant(transform)) return;
    const shown = unmapRect(transform, clip, BLEED);
    for (const operation of operations) {
      if (!rectsTouch(operation.bounds, shown)) continue;
      switch (operation.kind) {
        case 'shape':
          this.#drawShape(operation.shape, operation.paint, transform, clip);
          break;
        case 'text': {
          const { line, origin, isYUp, color } = operation;
          this.#sprites.drawLine(line, origin, isYUp, transform, color, clip);
          break;
        }
        case 'icon': {
          const { a, b, c, d, tx, ty } = compose(transform, operation.placement);
          const snapped = { a, b, c, d, tx: roundEdge(tx), ty: roundEdge(ty) };
          this.#sprites.drawStamp(iconStamp(operation.icon), snapped, operation.color, clip);
          break;
        }
        case 'group':
          this.#playGroup(operation, transform, clip);
      }
    }
  }

  /**
   * Runs `draw` under an effect. `bounds` enclose the content, and like the effect's clip lie
   * under `transform`. A level rectangular clip is free; any other effect costs a layer.
   */
  group(
    effect: Effect,
    bounds: Rect,
    transform: Transform,
    clip: Rect,
    draw: (clip: Rect) => void,
  ): void {
    const { opacity } = effect;
    let shape = effect.clip;
    if (shape?.kind === 'box' && isAxisAligned(transform)) {
      clip = intersectRects(clip, roundRect(mapRect(transform, shape.rect)));
      if (isPlainRect(shape)) shape = null;
    }
    if (isEmpty(clip) || opacity === 0) return;
    if (!shape && opacity === 1) return draw(clip);

    const area = intersectRects(clip, insetRect(roundOut(mapRect(transform, bounds)), -1));
    if (isEmpty(area)) return;
    this.#backend.beginLayer(area);
    draw(area);
    this.#backend.endLayer({ clip: shape && snapShape(shape, transform), opacity }, transform);
  }

  destroy(): void {
    this.#backend.destroy();
  }

  #playGroup(group: Operation & { kind: 'group' }, transform: Transform, clip: Rect): void {
    const inner = compose(transform, group.transform);
    if (!group.clip && group.opacity === 1) return this.play(group.list, inner, clip);
    this.group(group, group.bounds, transform, clip, (area) => this.play(group.list, inner, area));
  }

  #drawShape(shape: Shape, paint: Paint, transform: Transform, clip: Rect): void {
    if (typeof paint === 'number') {
      if (alphaOf(paint) === 0) return;
      if (shape.kind === 'box' && isPlainRect(shape) && isAxisAligned(transform)) {
        const rect = intersectRects(clip, pixelsOf(shape.rect, transform));
        if (!isEmpty(rect)) this.#backend.fillRect(rect, paint);
        return;
      }
      if (shape.kind === 'box' && isClearOfRim(shape, transform, clip)) {
        if (shape.border === 0) this.#backend.fillRect(clip, paint);
        return;
      }
    }
    this.#backend.drawShape(snapShape(shape, transform), paint, transform, clip);
  }
}

/** The pixels whose centres a level rectangle covers, but never less than one each way. */
function pixelsOf(rect: Rect, transform: Transform): Rect {
  const { x, y, width, height } = roundRect(mapRect(transform, rect));
  return { x, y, width: width || 1, height: height || 1 };
}

/** Whether a redrawn area lies so far inside a box that its corners and border do not matter. */
function isClearOfRim(shape: BoxShape, transform: Transform, clip: Rect): boolean {
  if (shape.blur > 0 || !isAxisAligned(transform)) return false;
  const { width, height } = shape.rect;
  if (width * height * Math.abs(determinant(transform)) < clip.width * clip.height) return false;
  const area = insetRect(clip, -BLEED);
  const isWithin = (dx: number, dy: number): boolean =>
    rectEncloses(mapRect(transform, insetRect(shape.rect, dx, dy)), area);
  // Between two corners, only the border is in the way.
  return isWithin(shape.border, rimOf(shape)) || isWithin(rimOf(shape), shape.border);
}

/** The rectangle that a transform maps to `pixelsOf`. The usual case is worked out without objects. */
function snapRect(rect: Rect, transform: Transform): Rect {
  const { a, d, tx, ty } = transform;
  if (!(a > 0 && d > 0)) return mapRect(invert(transform), pixelsOf(rect, transform));
  const left = a * rect.x + tx;
  const top = d * rect.y + ty;
  return {
    x: (roundEdge(left) - tx) / a,
    y: (roundEdge(top) - ty) / d,
    width: (roundEdge(left + a * rect.width) - roundEdge(left) || 1) / a,
    height: (roundEdge(top + d * rect.height) - roundEdge(top) || 1) / d,
  };
}

/** Moves a level box's edges, and the inner edge of its border, onto pixel boundaries. */
function snapShape(shape: Shape, transform: Transform): Shape {
  if (shape.kind !== 'box' || shape.blur > 0 || !isAxisAligned(transform)) return shape;
  const scale = scaleOf(transform);
  const rect = snapRect(shape.rect, transform);
  const border = shape.border && Math.max(1, Math.floor(shape.border * scale + 0.01)) / scale;
  return box(rect, shape.radii, border);
}
