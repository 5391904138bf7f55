import { PNG } from 'pngjs';
import { intersectRects, ORIGIN, roundOut, type Rect } from '../core/geometry.js';

const MAGENTA = Buffer.from([255, 0, 255, 255]);

/** Paints over some rectangles of a PNG, given in its pixels. */
export function masked(png: Uint8Array, rects: readonly Rect[]): Uint8Array {
  if (rects.length === 0) return png;
  const image = PNG.sync.read(Buffer.from(png));
  for (const rect of rects) {
    const { x, y, width, height } = intersectRects(roundOut(rect), {
      ...ORIGIN,
      width: image.width,
      height: image.height,
    });
    for (let row = y; row < y + height && width > 0; row++)
      image.data.fill(MAGENTA, (row * image.width + x) * 4, (row * image.width + x + width) * 4);
  }
  return PNG.sync.write(image);
}
