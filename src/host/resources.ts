import { describe, messageOf, PralineError } from '../core/errors.js';
import { MAX_SURFACE_SIDE } from '../core/limits.js';
import type { ImageSource } from '../render/image.js';
import type { SurfaceFactory } from '../render/stamp.js';
import type { SystemTextMeasurer } from '../text/resolved-font.js';
import type { ChooseFilesOptions } from '../view/platform.js';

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

/** Goes through an `<img>`, which unlike `createImageBitmap` also reads SVG. */
export async function loadImage(document: Document, source: string | Blob): Promise<ImageSource> {
  const image = document.createElement('img');
  // WebGL refuses pixels from another origin that has not agreed to share them.
  image.crossOrigin = 'anonymous';
  try {
    image.src = typeof source === 'string' ? source : URL.createObjectURL(source);
    await image.decode();
    if (Math.max(image.naturalWidth, image.naturalHeight) > MAX_SURFACE_SIDE) {
      throw new Error(`It is over ${MAX_SURFACE_SIDE} pixels on a side.`);
    }
    return image;
  } catch (cause) {
    const name = describe((source as Partial<File> | null)?.name ?? source);
    const remedy =
      'Check that it is an image and, if it is on another origin, that CORS allows it.';
    throw new PralineError(
      'image-failed',
      `Cannot load the image ${name}: ${messageOf(cause)} ${remedy}`,
      { cause },
    );
  } finally {
    if (typeof source !== 'string') URL.revokeObjectURL(image.src);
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
