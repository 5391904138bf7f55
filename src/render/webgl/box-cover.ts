import { insetRect, intersectRects, rectFromEdges, type Rect } from '../../core/geometry.js';
import { BOX, LINE, MOVE } from '../../core/path-data.js';
import { compose, determinant, scaleOf, type Transform } from '../../core/transform.js';
import { box, evenRadii, type BoxShape, type PathShape } from '../display-list.js';
import type { Cover } from './batch.js';
import { Coverage } from './shaders.js';

/** A box that looks like a path when it is drawn under `transform` with `opacity`. */
export interface PlacedBox {
  readonly shape: BoxShape;
  readonly transform: Transform;
  readonly opacity: number;
}

/** The general shader is costly, so a rounded path of more device pixels than this is not drawn as a box. */
const LARGEST_AREA = 64 * 64;

/** Rows of device pixels in each of the quads that follow a long slanted box. */
const STEP = 24;

/** One line, one circle or one rounded rectangle is a box, which takes a single quad. Null for any other path. */
export function boxOfPath({ data, stroke }: PathShape, transform: Transform): PlacedBox | null {
  const { commands, length, bounds } = data;
  if (stroke?.dash.length) return null;
  const scale = scaleOf(transform);
  if (stroke && length === 6 && commands[0] === MOVE && commands[3] === LINE) {
    const dx = commands[4] - commands[1];
    const dy = commands[5] - commands[2];
    const span = Math.sqrt(dx * dx + dy * dy);
    if (span === 0) return null;
    // A line thinner than a pixel is drawn one pixel wide, and fainter.
    const height = Math.max(stroke.width, 1 / scale);
    const cap = stroke.cap === 'butt' ? 0 : stroke.width / 2;
    const rect = { x: -cap, y: -height / 2, width: span + 2 * cap, height };
    const [a, b] = [dx / span, dy / span];
    return {
      shape: box(rect, evenRadii(rect, stroke.cap === 'round' ? cap : 0)),
      transform: compose(transform, { a, b, c: -b, d: a, tx: commands[1], ty: commands[2] }),
      opacity: stroke.width / height,
    };
  }
  if (length !== 7 || commands[0] !== BOX || commands[5] !== commands[6]) return null;
  const radius = commands[5];
  const side = Math.min(bounds.width, bounds.height);
  const half = stroke ? stroke.width / 2 : 0;
  const rect = stroke ? insetRect(bounds, -half) : bounds;
  const isFit = side * scale >= 2 && rect.width * rect.height * scale * scale <= LARGEST_AREA;
  if (!isFit || radius === 0) return null;
  const border = 2 * half < side ? 2 * half : 0;
  return { shape: box(rect, evenRadii(rect, radius + half), border), transform, opacity: 1 };
}

export function boxCover({ rect, radii, border, blur }: BoxShape, transform: Transform): Cover {
  const { a, b, c, d, tx, ty } = transform;
  const scale = scaleOf(transform);
  const x = rect.x + rect.width / 2;
  const y = rect.y + rect.height / 2;
  // The inverse of the transform, but in device pixels from the middle of the box.
  const unit = scale / determinant(transform);
  const middleX = a * x + c * y + tx;
  const middleY = b * x + d * y + ty;
  const toPlace = {
    a: d * unit,
    b: -b * unit,
    c: -c * unit,
    d: a * unit,
    tx: (c * middleY - d * middleX) * unit,
    ty: (b * middleX - a * middleY) * unit,
  };
  const stretch = Math.sqrt(Math.sqrt((a * a + b * b) / (c * c + d * d)));
  const halfWidth = (rect.width * scale) / 2;
  const halfHeight = (rect.height * scale) / 2;
  const most = Math.min(halfWidth, halfHeight);
  return {
    kind: blur > 0 ? Coverage.shadow : Coverage.box,
    toPlace,
    box: [halfWidth, halfHeight, (blur / 2 || border) * scale, stretch],
    radii: [
      fitRadius(radii[0], blur, scale, most),
      fitRadius(radii[1], blur, scale, most),
      fitRadius(radii[2], blur, scale, most),
      fitRadius(radii[3], blur, scale, most),
    ],
  };
}

/** Blurring rounds corners further, which a larger radius imitates well. */
function fitRadius(radius: number, blur: number, scale: number, most: number): number {
  return Math.min((blur ? Math.hypot(radius, 0.9 * blur) : radius) * scale, most);
}

/** The parts of `rect` that a slanted box without blur can reach. For a long thin box that is a staircase. */
export function stepsAlong({ toPlace, box: [, halfHeight] }: Cover, rect: Rect): Rect[] {
  const { b, d, ty } = toPlace;
  const reach = (halfHeight + 2 * (Math.abs(b) + Math.abs(d))) / Math.abs(b);
  if (!(reach * 4 < rect.width)) return [rect];
  const steps = [];
  for (let top = rect.y; top < rect.y + rect.height; top += STEP) {
    const [from, to] = [-(d * top + ty) / b, -(d * (top + STEP) + ty) / b];
    const left = Math.floor(Math.min(from, to) - reach);
    const right = Math.ceil(Math.max(from, to) + reach);
    steps.push(intersectRects(rect, rectFromEdges(left, top, right, top + STEP)));
  }
  return steps;
}
