import { determinant, scaleOf, type Transform } from '../../core/transform.js';
import type { BoxShape } from '../display-list.js';
import type { Cover } from './batch.js';
import { Coverage } from './shaders.js';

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
