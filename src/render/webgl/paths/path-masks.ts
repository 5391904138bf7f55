// How WebGL draws a path. Script flattens it into straight lines and writes a small record for
// each. The GPU draws one quad a record into a mask on a sheet, and the mask is then painted like
// any other quad: with a colour, with a gradient, or with a layer that it clips.

import type { TextureSource } from 'pixi.js';
import {
  insetRect,
  intersectRects,
  isEmpty,
  moveRect,
  quartersIn,
  rectEncloses,
  roundOut,
} from '../../../core/geometry.js';
import type { Point, Rect } from '../../../core/geometry.js';
import {
  isAxisAligned,
  keepsCircles,
  mapRect,
  scaleOf,
  type Transform,
} from '../../../core/transform.js';
import { MAX_SURFACE_SIDE } from '../../../core/limits.js';
import { boundsOf, type PathShape } from '../../display-list.js';
import type { Device } from '../device.js';
import type { MaskKind } from '../shaders.js';
import { Columns } from './columns.js';
import { isTangled, traceFill } from './fills.js';
import { Flattener, onGrid } from './flattener.js';
import { MaskCache, type Traced } from './mask-cache.js';
import { Sheet } from './sheet.js';
import { canTraceStroke, isDots, traceDots, traceStroke } from './strokes.js';

/** Where a path's mask is, for the frame being drawn. */
export interface PathMask {
  readonly kind: MaskKind;
  readonly texture: TextureSource;
  /** The parts of the texture that are not blank. */
  readonly rects: readonly Rect[];
  /** From the texture to device pixels. */
  readonly offset: Point;
}

/** A path within this distance of its own origin is taken for a mark that repeats, like a tick. */
const MARK: Rect = { x: -32, y: -32, width: 64, height: 64 };
const LARGEST_MARK_SCALE = 4;

/** A path of up to this many numbers moves in quarter pixels, so that equal ones can share masks. */
const SHORT_PATH = 64;

/** A path that is asked for a second time may be panned, so its mask gets this many pixels more on each side. */
const SPARE = 128;

/** Device pixels from which doubles no longer hold the grid. */
const FARTHEST = 2 ** 44;

/** Makes the masks of paths, and keeps them until their sheet is full. */
export class PathMasks {
  readonly #device: Device;
  readonly #flush: () => void;
  readonly #canFill: boolean;
  readonly #flattener = new Flattener();
  readonly #sheets = new Map<string, Sheet>();
  readonly #cache = new MaskCache();

  /** `flush` must draw everything that still refers to a mask. */
  constructor(device: Device, flush: () => void) {
    this.#device = device;
    this.#flush = flush;
    this.#canFill = device.sumFormat !== null;
  }

  /**
   * Whether a path is drawn here, and not through the atlas. The two smooth edges differently,
   * so this must not depend on the clip or on what was drawn before.
   */
  takes(shape: PathShape, transform: Transform): boolean {
    const { data, stroke } = shape;
    const { x, y, width, height } = data.bounds;
    const scale = scaleOf(transform);
    const isMark = scale <= LARGEST_MARK_SCALE && rectEncloses(MARK, data.bounds);
    if (isMark && isAxisAligned(transform)) return false;
    if (!((Math.abs(x) + Math.abs(y) + width + height) * scale < FARTHEST)) return false;
    if (!stroke) return this.#canFill && !isTangled(data);
    return keepsCircles(transform) && canTraceStroke(stroke, scale);
  }

  /** The mask of the part of a path that lies in `clip`, if any does. */
  maskFor(shape: PathShape, transform: Transform, clip: Rect): PathMask | null {
    const whole = insetRect(roundOut(mapRect(transform, boundsOf(shape))), -1);
    const shown = intersectRects(whole, clip);
    if (isEmpty(shown)) return null;
    const { a, b, c, d } = transform;
    const round = shape.data.length <= SHORT_PATH && isAxisAligned(transform) ? onQuarter : onGrid;
    const placed = { a, b, c, d, tx: round(transform.tx), ty: round(transform.ty) };
    let traced = this.#cache.find(shape, placed);
    if (!traced || !holds(traced, placed, shown)) {
      const isPanned = traced && Math.max(clip.width, clip.height) < MAX_SURFACE_SIDE - 2 * SPARE;
      const wanted = isPanned ? intersectRects(whole, insetRect(clip, -SPARE)) : shown;
      traced = this.#cache.add(this.#trace(shape, placed, wanted));
    }
    const { sheet, rects } = traced;
    return {
      kind: sheet === this.#sheets.get('edges') ? shape.fillRule : 'samples',
      texture: sheet.texture as TextureSource,
      rects,
      offset: { x: placed.tx - traced.transform.tx, y: placed.ty - traced.transform.ty },
    };
  }

  /** Draws the masks that have been asked for. */
  draw(): void {
    for (const sheet of this.#sheets.values()) sheet.draw();
  }

  /** Frees the sheets. Pixi calls this when a lost context is back. */
  contextChange(): void {
    for (const sheet of this.#sheets.values()) sheet.destroy();
    this.#sheets.clear();
  }

  #trace(shape: PathShape, placed: Transform, shown: Rect): Traced {
    const { data, stroke } = shape;
    const { a, b, c, d, tx, ty } = placed;
    const suitsDots = stroke ? stroke.dash.length === 0 : shape.fillRule === 'nonzero';
    const hasDots = suitsDots && keepsCircles(placed) && isDots(data, scaleOf(placed));
    const pipeline = stroke || hasDots ? 'segments' : 'edges';
    let sheet = this.#sheets.get(pipeline);
    if (!sheet)
      this.#sheets.set(pipeline, (sheet = new Sheet(this.#device, pipeline, this.#flush)));

    const { x, y } = sheet.allocate(shown);
    const area = { x, y, width: shown.width, height: shown.height };
    const transform = { a, b, c, d, tx: tx + (x - shown.x), ty: ty + (y - shown.y) };
    const columns = new Columns(area);
    const tracing = { sheet, area, transform, columns, flattener: this.#flattener };
    if (hasDots) traceDots(data, stroke, tracing);
    else if (stroke) traceStroke(data, stroke, tracing);
    else traceFill(data, tracing);

    return { shape, sheet, epoch: sheet.epoch, transform, area, rects: columns.toRects() };
  }
}

/** Whether a mask is still on its sheet, with all of the pixels in `shown`. */
function holds({ sheet, epoch, area, transform }: Traced, placed: Transform, shown: Rect): boolean {
  const back = { x: transform.tx - placed.tx, y: transform.ty - placed.ty };
  return epoch === sheet.epoch && rectEncloses(area, moveRect(shown, back));
}

function onQuarter(value: number): number {
  return quartersIn(value) / 4;
}
