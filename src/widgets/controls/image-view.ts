import { checkThat, oneOf } from '../../core/checks.js';
import { aColor, type Color } from '../../core/color-tokens.js';
import { defineProperties } from '../../core/configurable.js';
import { centerOf, intersectRects, isEmpty, type Rect, type Size } from '../../core/geometry.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { isIcon, type Icon } from '../../render/icon.js';
import { isImageSource, sizeOfImage, type ImageSource } from '../../render/image.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import {
  View,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/tree/view.js';

export type ImageContent = string | URL | Blob | ImageSource | Icon | null;

export interface ImageViewNotifications extends ViewNotifications {
  /** An image given as a URL or a blob has arrived. A failure goes to the app's `onError`. */
  load: undefined;
}

export type ImageViewOptions = ViewOptions & LiveOptionsOf<ImageView, 'image' | 'fit' | 'color'>;

const ICON_SIZE: Size = { width: 16, height: 16 };

const needsLoading = (value: unknown): value is string | URL | Blob =>
  typeof value === 'string' || value instanceof URL || value instanceof Blob;

const anImage = checkThat<ImageContent>(
  'a URL, a Blob, an ImageBitmap, an <img>, a canvas, an icon or null',
  (value) => value === null || needsLoading(value) || isImageSource(value) || isIcon(value),
);

/** Shows a picture or an icon. Without an `accessibilityLabel` it counts as decoration. */
export class ImageView extends View {
  /** @internal */ static override readonly name: string = 'ImageView';

  declare readonly notifications: ImageViewNotifications;

  declare image: ImageContent;
  /** As CSS's `object-fit`. `'contain'` by default. */
  declare fit: 'contain' | 'cover' | 'fill' | 'none';
  /** Of an icon. */
  declare color: Color;

  #loaded: ImageSource | null = null;
  #requested: ImageContent = null;

  static {
    defineProperties(this, {
      image: { initial: null, check: anImage, affects: 'size', didChange: (view) => view.#load() },
      fit: {
        initial: 'contain',
        check: oneOf('contain', 'cover', 'fill', 'none'),
        affects: 'display',
      },
      color: { initial: 'text', check: aColor, affects: 'display' },
    });
  }

  constructor(options: ImageViewOptions = {}) {
    super();
    this.whileInWindow(() => this.#load());
    this.configure(options, ImageView);
  }

  override measure(available: Size): Measurement {
    const pixels = this.#pixels;
    if (!pixels) return isIcon(this.image) ? ICON_SIZE : { width: 0, height: 0 };
    const size = sizeOfImage(pixels);
    if (isEmpty(size)) return size;
    const fits = Math.min(available.width / size.width, available.height / size.height);
    // A side that the layout names sets the scale, up as well as down.
    const { width, height } = this.layout;
    const named = width
      ? available.width / size.width
      : height
        ? available.height / size.height
        : Infinity;
    const scale = named < Infinity ? named : Math.min(1, fits);
    return { width: size.width * scale, height: size.height * scale };
  }

  override draw(context: DrawingContext): void {
    const { image, contentRect } = this;
    if (isIcon(image)) return context.drawIcon(image, contentRect, this.color);
    const pixels = this.#pixels;
    const size = pixels && sizeOfImage(pixels);
    if (!pixels || !size || isEmpty(size) || isEmpty(contentRect)) return;

    const whole = this.#fitted(size, contentRect);
    const shown = intersectRects(whole, contentRect);
    const [scaleX, scaleY] = [size.width / whole.width, size.height / whole.height];
    const source = {
      x: (shown.x - whole.x) * scaleX,
      y: (shown.y - whole.y) * scaleY,
      width: shown.width * scaleX,
      height: shown.height * scaleY,
    };
    // A picture that stops short of the view's corners needs less rounding, or none.
    const gap = Math.max(this.bounds.width - shown.width, this.bounds.height - shown.height) / 2;
    context.drawImage(pixels, shown, { source, radius: Math.max(0, this.cornerRadius - gap) });
  }

  override semantics(): Semantics | null {
    return this.accessibilityLabel ? { role: 'img' } : null;
  }

  get #pixels(): ImageSource | null {
    return isImageSource(this.image) ? this.image : this.#loaded;
  }

  #fitted(size: Size, room: Rect): Rect {
    if (this.fit === 'fill') return room;
    const scales = [room.width / size.width, room.height / size.height];
    const scale = { contain: Math.min(...scales), cover: Math.max(...scales), none: 1 }[this.fit];
    const [width, height] = [size.width * scale, size.height * scale];
    const { x, y } = centerOf(room);
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  #load(): void {
    const { image } = this;
    const app = this.window?.app;
    if (image === this.#requested) return;
    this.#loaded = this.#requested = null;
    const isPending = isImageSource(image) && 'complete' in image && !image.complete;
    if (!app || !(needsLoading(image) || isPending)) return;
    this.#requested = image;
    const loading = needsLoading(image)
      ? app.loadImage(image)
      : (image as HTMLImageElement).decode().then(() => null);
    const finish = (loaded: ImageSource | null): void => {
      if (this.#requested !== image) return;
      this.#loaded = loaded;
      this.invalidateIntrinsicSize();
      this.invalidateDisplay();
      this.emit('load', undefined);
    };
    app.waitFor(loading.then(finish, (error: unknown) => this.window && this.reportError(error)));
  }
}
