import { checkThat } from '../core/checks.js';
import type { Size } from '../core/geometry.js';
import { LivePicture } from './live-picture.js';

/** Pixels that are ready to draw. An `<img>` must have finished loading. */
export type ImageSource = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas;

/** Tags, unlike classes, also identify objects from another frame. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isCanvas(value: unknown): value is HTMLCanvasElement | OffscreenCanvas {
  return ['HTMLCanvasElement', 'OffscreenCanvas'].includes(tagOf(value));
}

export function isImageSource(value: unknown): value is ImageSource {
  return isCanvas(value) || ['ImageBitmap', 'HTMLImageElement'].includes(tagOf(value));
}

export const anImageSource = checkThat<ImageSource>(
  'an ImageBitmap, an <img> or a canvas',
  (value) => value instanceof LivePicture || isImageSource(value),
);

/** In the image's own pixels. A closed or unloaded image has no area. */
export function sizeOfImage(image: ImageSource | LivePicture): Size {
  return 'naturalWidth' in image
    ? { width: image.naturalWidth, height: image.naturalHeight }
    : { width: image.width, height: image.height };
}
