import { describe, messageOf, PralineError } from '../core/errors.js';
import { MAX_SURFACE_SIDE } from '../core/limits.js';
import type { ImageSource } from '../render/image.js';
import type { SurfaceFactory } from '../render/stamp.js';
import type { SystemTextMeasurer } from '../text/resolved-font.js';
import type { ChooseFilesOptions } from '../view/app/platform.js';

export function surfaceFactory(document: Document): SurfaceFactory {
  return (width, height, settings) => {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', settings);
    if (context) return context;
    throw new PralineError('renderer-unavailable', 'The browser has no memory left for a canvas.');
  };
}

export function systemTextMeasurer(createSurface: SurfaceFactory): SystemTextMeasurer {
  let context: CanvasRenderingContext2D | undefined;
  return (text, cssFont) => {
    context ??= createSurface(1, 1);
    context.font = cssFont;
    return context.measureText(text).width;
  };
}

export async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function requireSize(width: number, height: number): void {
  if (Math.max(width, height) > MAX_SURFACE_SIDE)
    throw new Error(`It is over ${MAX_SURFACE_SIDE} pixels on a side.`);
}

/** Resolves to null if the browser cannot read it. The pixels are not decoded yet. */
function openImage(document: Document, url: string): Promise<HTMLImageElement | null> {
  const image = document.createElement('img');
  // WebGL refuses pixels from another origin that has not agreed to share them.
  image.crossOrigin = 'anonymous';
  return new Promise((resolve) => {
    image.onload = image.onerror = (event: Event | string) => {
      image.onload = image.onerror = null;
      resolve((event as Event).type === 'load' ? image : null);
    };
    image.src = url;
  });
}

/** An `<img>` comes first: it also reads SVG, and tells its size before a small file can fill the memory. */
async function decodeImage(document: Document, source: string | Blob): Promise<ImageSource> {
  const url = typeof source === 'string' ? source : URL.createObjectURL(source);
  try {
    const image = await openImage(document, url);
    if (image) {
      requireSize(image.naturalWidth, image.naturalHeight);
      await image.decode();
      return image;
    }
  } finally {
    if (url !== source) URL.revokeObjectURL(url);
  }
  if (typeof source === 'string') throw new Error('It is missing, or cannot be decoded.');
  // A content security policy may forbid `blob:` URLs, and this needs none.
  const bitmap = await createImageBitmap(source, { premultiplyAlpha: 'premultiply' });
  requireSize(bitmap.width, bitmap.height);
  return bitmap;
}

export async function loadImage(document: Document, source: string | Blob): Promise<ImageSource> {
  try {
    return await decodeImage(document, source);
  } catch (cause) {
    const name = describe((source as Partial<File> | null)?.name ?? source);
    const remedy =
      'Check that it is an image and, if it is on another origin, that CORS allows it.';
    throw new PralineError(
      'image-failed',
      `Cannot load the image ${name}: ${messageOf(cause)} ${remedy}`,
      { cause },
    );
  }
}

/** The element stays in `parent` while the picker is open, since Safari would otherwise collect it. */
export function chooseFiles(parent: HTMLElement, options: ChooseFilesOptions): Promise<File[]> {
  const input = Object.assign(parent.ownerDocument.createElement('input'), {
    type: 'file',
    hidden: true,
    accept: options.accept?.join(',') ?? '',
    multiple: options.allowsMultiple ?? false,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = (event: Event) => {
      // A dialog around the canvas must not take the picker's cancel event for its own.
      event.stopPropagation();
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    parent.append(input);
    input.click();
  });
}
